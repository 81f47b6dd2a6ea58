"""`marginal`: the arc's exact probability over all trees."""

from ..protocol import Batch, Estimates, Estimator, estimators


@estimators.register("marginal")
class Marginal(Estimator):
    requires = frozenset({"marginal", "label_probability"})

    def predict(self, batch: Batch) -> Estimates:
        values = batch.parse.values
        return Estimates(values["marginal"], values["marginal"] * values["label_probability"])
