"""Accuracy against speed along a cascade's dial. The plot needs `pip install matplotlib`."""

import time
from pathlib import Path
from typing import NamedTuple

import common
import numpy as np
import spacy
import typer
from spacy.language import Language

from spacy_depkit.cli.options import load_pipeline
from spacy_depkit.confidence.measures import calibration_error
from spacy_depkit.evaluation.arcs import judge
from spacy_depkit.formats.examples import bare_doc
from spacy_depkit.formats.reader import read_conllu
from spacy_depkit.formats.sentence import Sentence
from spacy_depkit.formats.writer import with_parse
from spacy_depkit.training.assembly import find_scorer
from spacy_depkit.training.cascade import find_reviser

EFFORTS = (0.1, 0.2, 0.5, 0.75)


class Run(NamedTuple):
    """Each array has a value for each word."""

    is_right: np.ndarray
    confidence: np.ndarray
    is_revised: np.ndarray
    words_per_second: float

    @property
    def point(self) -> tuple[float, float]:
        return self.words_per_second, 100 * self.is_right.mean()


def run(nlp: Language, test: list[Sentence]) -> Run:
    list(nlp.pipe(bare_doc(nlp.vocab, [sentence]) for sentence in test[:20]))
    docs, start = [bare_doc(nlp.vocab, [sentence]) for sentence in test], time.perf_counter()
    docs = list(nlp.pipe(docs, batch_size=256))
    seconds = time.perf_counter() - start
    arcs, reviser = judge(test, list(map(with_parse, test, docs))), find_reviser(nlp)
    is_revised = [bool(reviser) and t._.dep_parser == reviser.name for doc in docs for t in doc]
    return Run(arcs.is_right, arcs.confidence, np.array(is_revised), len(is_revised) / seconds)


def at_random(small: Run, large: Run, lengths: list[int], share: float) -> float:
    """The LAS, over 20 draws, if sentences were handed over by chance."""
    draws = np.random.default_rng(0).random((20, len(lengths))).repeat(lengths, axis=1) < share
    return 100 * np.where(draws, large.is_right, small.is_right).mean()


def draw(path: Path, alone: dict[str, Run], dial: dict[float, Run], control: list[float]) -> None:
    from matplotlib.figure import Figure
    from matplotlib.ticker import LogLocator

    axes = Figure((7, 3.8), layout="constrained").subplots()
    ends = alone["en"].point, alone["trf"].point
    line = [ends[0], *(result.point for result in dial.values()), ends[1]]
    speeds, scores = zip(*line, strict=True)
    axes.plot(speeds, scores, ".-", color="C0", label="cascade, by effort")
    by_chance = [scores[0], *control, scores[-1]]
    axes.plot(speeds, by_chance, "--", color="grey", label="sentences chosen at random")
    for name, result in (*alone.items(), *dial.items()):
        axes.annotate(name, result.point, xytext=(4, 5), textcoords="offset points")
    axes.plot(*zip(*(result.point for result in alone.values()), strict=True), "o", color="C1")
    axes.set(xscale="log", xlabel="words a second, on one thread", ylabel="LAS on EWT test")
    axes.margins(0.1)
    axes.xaxis.set_major_locator(LogLocator(subs=(1, 2, 5)))
    axes.xaxis.set_major_formatter("{x:,.0f}")
    axes.xaxis.set_minor_formatter("")
    axes.legend(frameon=False, loc="lower left")
    axes.figure.savefig(path, dpi=110)


def main(test: Path, spacy_pipeline: Path, plot: Path | None = None) -> None:
    """On gold words and sentences, one sentence to a Doc."""
    sentences, cascade = read_conllu(test), load_pipeline("cascade")
    alone = {"spaCy": run(spacy.load(spacy_pipeline), sentences)}
    alone |= {"en": run(load_pipeline(None), sentences)}
    alone |= {"trf": run(load_pipeline("trf"), sentences)}
    small, large, peer = alone["en"], alone["trf"], alone["spaCy"].words_per_second
    reviser, lengths = find_reviser(cascade), [len(sentence.words) for sentence in sentences]
    dial, control, rows = {}, [], []
    for effort in sorted({*EFFORTS, reviser.effort}):
        reviser.effort = effort
        is_right, confidence, is_revised, speed = dial[effort] = run(cascade, sentences)
        control.append(at_random(small, large, lengths, is_revised.mean()))
        gains = [r.is_right.mean() - small.is_right.mean() for r in (dial[effort], large)]
        kept = confidence >= find_scorer(cascade).threshold(0.98)
        groups = (slice(None), ~is_revised, is_revised)
        errors = (calibration_error(is_right[group], confidence[group]) for group in groups)
        row = [effort, f"{is_revised.mean():.0%}", f"{100 * is_right.mean():.2f}"]
        row += [f"{control[-1]:.2f}", f"{gains[0] / gains[1]:.0%}"]
        row += [f"{speed / peer:.2f}", " / ".join(f"{e:.3f}" for e in errors)]
        rows.append([*row, f"{kept.mean():.0%}, at {is_right[kept].mean():.1%}"])
    for name, result in alone.items():
        speed, las = result.point
        print(f"{name}: {speed:.0f} words a second, {speed / peer:.2f} of spaCy's, LAS {las:.2f}")
    header = ["effort", "words revised", "LAS", "at random", "gap closed", "speed"]
    common.markdown([*header, "ECE: all / kept / revised", "kept for 98%"], rows)
    if plot:
        draw(plot, alone, dial, control)


if __name__ == "__main__":
    typer.run(main)
