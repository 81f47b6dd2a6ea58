"""spaCy's training loop, with a progress bar and a learning rate that is fitted to the corpus."""

from collections.abc import Callable, Iterator
from typing import Any

from spacy.language import Language
from spacy.schemas import ConfigSchemaTraining
from spacy.training import loop
from spacy.util import registry, resolve_dot_names

from ..progress import progress_bar, tell

LOGGED_SCORES = {"dep_uas": "UAS", "dep_las": "LAS", "dep_ece": "ECE", "dep_auroc": "AUROC"}


def resolve_training(nlp: Language) -> dict[str, Any]:
    training = nlp.config.interpolate()["training"]
    return registry.resolve(training, schema=ConfigSchemaTraining)


def improve(nlp: Language, on_best: Callable[[], None]) -> None:
    """Train, and call `on_best` with the weights in place whenever the dev score is a new best."""
    settings = resolve_training(nlp)
    names = [settings["train_corpus"], settings["dev_corpus"]]
    train_corpus, dev_corpus = resolve_dot_names(nlp.config.interpolate(), names)
    if settings["max_epochs"] > 0:
        examples = list(train_corpus(nlp))
        train_corpus = lambda _: examples  # noqa: E731
        steps = settings["max_epochs"] * sum(1 for _ in settings["batcher"](examples))
        nlp.config["training"]["max_steps"] = min(steps, settings["max_steps"] or steps)
        settings = resolve_training(nlp)
    dev_examples = list(dev_corpus(nlp))
    evaluate = loop.create_evaluation_callback(
        nlp, lambda _: dev_examples, settings["score_weights"]
    )
    best = None
    for info in checkpoints(nlp, settings, train_corpus, evaluate):
        tell(describe(info))
        if best is None or info["score"] > best:
            best = info["score"]
            loop.update_meta(settings, nlp, info)
            with nlp.use_params(settings["optimizer"].averages):
                on_best()


def checkpoints(
    nlp: Language, settings: dict[str, Any], train_corpus: Callable, evaluate: Callable
) -> Iterator[dict[str, Any]]:
    """Run the steps, and yield spaCy's report on each one that is evaluated. The last always is."""
    same_names = "dropout", "accumulate_gradient", "patience", "max_steps", "eval_frequency"
    steps = loop.train_while_improving(
        nlp,
        settings["optimizer"],
        loop.create_train_batches(nlp, train_corpus, settings["batcher"], settings["max_epochs"]),
        evaluate,
        exclude=settings["frozen_components"],
        annotating_components=settings["annotating_components"],
        before_update=settings["before_update"],
        **{name: settings[name] for name in same_names},
    )
    info = None
    total = settings["max_steps"] + 1 if settings["max_steps"] else None
    for _, info, _ in progress_bar(steps, "Training", "steps", total):
        # spaCy also evaluates before anything is learned, which is no model worth keeping.
        if info["score"] is not None and info["step"] > 0:
            yield info
    if info and (info["score"] is None or info["step"] == 0):
        with nlp.use_params(settings["optimizer"].averages):
            score, other_scores = evaluate()
        yield info | {"score": score, "other_scores": other_scores}


def describe(info: dict[str, Any]) -> str:
    found = {label: info["other_scores"].get(key) for key, label in LOGGED_SCORES.items()}
    scores = "  ".join(
        f"{label} {value:.4f}" for label, value in found.items() if value is not None
    )
    return f"step {info['step']:>5}  epoch {info['epoch'] + 1:>3}  dev {scores}"
