"""`likelihood`: the probability of the choices that built the arc."""

from ..protocol import Batch, Estimates, Estimator, estimators


@estimators.register("likelihood")
class Likelihood(Estimator):
    requires = frozenset({"head_probability", "label_probability"})

    def predict(self, batch: Batch) -> Estimates:
        values = batch.parse.values
        head = values["head_probability"]
        return Estimates(head, head * values["label_probability"])
