"""`depkit evaluate`"""

from functools import partial
from pathlib import Path
from typing import Annotated, Any

import typer
from spacy.language import Language

from ..corpora.outputs import refuse_to_overwrite
from ..corpora.streams import parse_stream
from ..display.report import raw_text_page, report_page
from ..display.score_tables import detail_sections, raw_text_sections, summary_sections
from ..evaluation.arcs import judge
from ..evaluation.raw_text import raw_documents, raw_scores
from ..evaluation.scores import all_scores, threshold_scores
from ..evaluation.tags import tag_scores, without_tags
from ..formats.inputs import Item, Paragraph
from ..formats.reader import read_conllu, read_predictions
from ..formats.sentence import Sentence
from ..formats.text_files import STANDARD_INPUT
from ..training.assembly import find_scorer
from ..util.errors import DepkitError
from ..util.terminal import progress_bar
from .options import (
    Effort,
    Encoding,
    JsonFile,
    Model,
    SkipInvalid,
    load_pipeline,
    write_json,
    write_output,
)
from .thresholds import Unfamiliar


def evaluate(
    gold: Annotated[Path, typer.Argument(help="CoNLL-U with the right trees.")],
    model: Model = None,
    effort: Effort = None,
    predicted: Annotated[
        Path | None, typer.Option(metavar="FILE", help="Score this CoNLL-U, in place of a model.")
    ] = None,
    json_file: JsonFile = None,
    report: Annotated[
        Path | None, typer.Option(metavar="FILE", help="Also write an HTML page with charts.")
    ] = None,
    punct: Annotated[bool, typer.Option(help="Count punctuation.")] = True,
    subtypes: Annotated[
        bool | None, typer.Option(help="Tell nmod:poss from nmod. Default: yes, unless --raw.")
    ] = None,
    raw: Annotated[
        bool, typer.Option("--raw", help="Start from the raw text, and give F1 as udeval does.")
    ] = False,
    unfamiliar: Unfamiliar = False,
    encoding: Encoding = None,
    skip_invalid: SkipInvalid = False,
) -> None:
    """Score trees, tags and confidence on the gold file's own words, or from its raw text."""
    if predicted and (model or effort is not None or skip_invalid):
        raise DepkitError("--predicted goes with neither --model, --effort nor --skip-invalid.")
    if raw and not punct:
        raise DepkitError("--raw counts every word, so it does not go with --no-punct.")
    refuse_to_overwrite([gold, predicted], [json_file, report])
    truth = read_conllu(gold, encoding, skip_invalid=skip_invalid)
    if predicted:
        guesses, scorer = read_predictions(predicted, encoding), None
    else:
        nlp = load_pipeline(model, effort)
        guesses, scorer = predict(nlp, truth, raw), find_scorer(nlp)
    subtypes = not raw if subtypes is None else subtypes
    counted = f"punctuation {'in' if punct else 'out'}, subtypes {'in' if subtypes else 'out'}"
    description = f"{predicted or model or 'en'} on {gold.name}, {counted}."
    scores: dict[str, Any]
    table = scorer.precision_table if scorer else None
    table = table.for_unfamiliar_text() if table and unfamiliar else table
    if raw:
        scores = raw_scores(truth, guesses, table, subtypes=subtypes)
        sections, page = raw_text_sections(scores), partial(raw_text_page, description, scores)
    else:
        arcs = judge(truth, guesses, punctuation=punct, subtypes=subtypes)
        scores = all_scores(arcs) | tag_scores(truth, guesses)
        if table:
            scores["thresholds"] = threshold_scores(arcs.is_right, arcs.confidence, table)
        sections = summary_sections(scores) + detail_sections(scores)
        page = partial(report_page, description, scores, arcs, guesses)
    if json_file:
        write_json(json_file, scores)
    if report:
        write_output(report, [page()])
    if STANDARD_INPUT not in (json_file, report):
        write_output(None, ["\n".join(section.as_text() for section in sections)])


def predict(nlp: Language, truth: list[Sentence], from_raw_text: bool) -> list[Sentence]:
    items: list[Item] = [
        *(map(Paragraph, raw_documents(truth)) if from_raw_text else map(without_tags, truth))
    ]
    counted = progress_bar(items, "Parsing", "documents" if from_raw_text else "sentences")
    results = parse_stream(nlp, counted, sentence_confidence=False)
    return [parsed.sentence for parsed in results]
