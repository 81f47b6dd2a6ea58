"""Check that an installed copy parses English and Chinese, and replaces en_core_web_sm's parser."""

import spacy
from spacy.language import Language

import spacy_depkit


def check(nlp: Language, text: str, subject: str, label: str) -> None:
    doc = nlp(text)
    arcs = {(token.text, token.dep_): token._.dep_confidence for token in doc}
    if arcs.get((subject, "nsubj"), 0) < 0.5 or label not in {token.dep_ for token in doc}:
        raise SystemExit(f"The parse is wrong: {arcs!a}")


if __name__ == "__main__":
    english = "The committee rejected the proposal."
    check(spacy_depkit.load(), english, "committee", "obj")
    check(spacy_depkit.load("zh"), "微软收购了这家公司。", "微软", "obj")
    check(spacy_depkit.replace_parser(spacy.load("en_core_web_sm")), english, "committee", "dobj")
    print(f"{spacy_depkit.__file__} parses.")
