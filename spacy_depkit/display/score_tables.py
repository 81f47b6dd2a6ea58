"""The scores as titled tables, for the terminal and the report alike."""

from typing import Any, NamedTuple

from .text import table

PARSING = {
    "uas": "UAS",
    "las": "LAS",
    "label_accuracy": "Label accuracy",
    "exact_match": "Exact match",
    "root_accuracy": "Root accuracy",
    "non_root_uas": "UAS, not the root",
    "crossing_las": "LAS, crossing arcs",
}
TAGGING = {"upos": "UPOS", "xpos": "XPOS", "features": "Features", "lemmas": "Lemmas"}
RAW_TEXT = {"words": "Words", "sentences": "Sentences", **TAGGING, "uas": "UAS", "las": "LAS"}
CONFIDENCE = {
    "ece": "ECE",
    "rmse": "RMSE to bin midpoints",
    "brier": "Brier score",
    "auroc": "AUROC",
    "auc_pr": "Area under precision-recall",
    "kept_at_95": "Kept at 95% precision",
    "kept_at_98": "Kept at 98% precision",
}
COMPARED = {
    "raw_ece": "raw ECE",
    "raw_rmse": "raw RMSE",
    "ece": "ECE",
    "brier": "Brier",
    "auroc": "AUROC",
    "auc_pr": "AUC-PR",
    "kept_at_98": "kept at 98%",
}


class Section(NamedTuple):
    title: str
    rows: list[list[str]]
    has_header: bool = False

    def as_text(self) -> str:
        return f"{self.title}\n{table(self.rows, '<' + '>' * (len(self.rows[0]) - 1))}"


def figure(value: float | None, decimals: int = 2) -> str:
    return "-" if value is None else f"{value:.{decimals}f}"


def percentage_rows(scores: dict[str, Any], names: dict[str, str]) -> list[list[str]]:
    return [[name, figure(scores[key])] for key, name in names.items() if key in scores]


def raw_text_sections(scores: dict[str, Any]) -> list[Section]:
    f1 = Section("From raw text, F1", percentage_rows(scores, RAW_TEXT))
    return [f1, *confidence_sections(scores)]


def summary_sections(scores: dict[str, Any]) -> list[Section]:
    parsing = [["Words", str(scores["words"])], ["Sentences", str(scores["sentences"])]]
    parsing += percentage_rows(scores, PARSING)
    parsing += [[f"LAS, arc length {n}", figure(las)] for n, las in scores["las_by_length"].items()]
    sections = [Section("Parsing", parsing)]
    if tagging := percentage_rows(scores, TAGGING):
        sections.append(Section("Tagging", tagging))
    return sections + confidence_sections(scores)


def confidence_sections(scores: dict[str, Any]) -> list[Section]:
    if "ece" not in scores:
        return []
    confidence = [[name, figure(scores[key], 4)] for key, name in CONFIDENCE.items()]
    tops = scores.get("precision_at_top", {}).items()
    confidence += [[f"Precision of the top {n}", figure(value, 4)] for n, value in tops]
    sections = [Section("Confidence", confidence)]
    if found := scores.get("thresholds"):
        rows = [[figure(value, 4) for value in row.values()] for row in found]
        sections.append(Section("Thresholds", [list(found[0]), *rows], True))
    return sections


def detail_sections(scores: dict[str, Any]) -> list[Section]:
    labels = [
        [
            label,
            str(row["gold"]),
            str(row["predicted"]),
            figure(row["precision"]),
            figure(row["recall"]),
        ]
        for label, row in scores["per_label"].items()
    ]
    confusions = [
        [row["gold"], row["predicted"], str(row["count"])] for row in scores["confusions"]
    ]
    return [
        Section("By label", [["label", "gold", "predicted", "precision", "recall"], *labels], True),
        Section("Label confusions", [["gold", "predicted", "count"], *confusions], True),
    ]


def comparison_section(results: dict[str, dict[str, Any]]) -> Section:
    rows = [
        [
            name,
            *(figure(scores[key], 4) for key in COMPARED),
            figure(scores["microseconds_per_word"], 1),
        ]
        for name, scores in results.items()
    ]
    return Section("Confidence methods", [["method", *COMPARED.values(), "µs a word"], *rows], True)
