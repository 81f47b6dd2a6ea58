import numpy as np
import spacy
from helpers import DEV, TRAIN, conllu

from spacy_depkit.formats.reader import read_conllu
from spacy_depkit.training.calibrate import parse_both_ways
from spacy_depkit.training.corpus import create_conllu_corpus
from spacy_depkit.training.grafting import create_grafting_batcher
from spacy_depkit.util.folds import contiguous_folds, source_of


def test_all_views_of_a_sentence_share_a_fold_and_count_once(english, tmp_path):
    text = conllu(*(f"Talk/0/root de/4/case le/4/det item{i}/1/obl" for i in range(12)))
    (path := tmp_path / "dev.conllu").write_text(
        text.replace("2\tde", "2-3\tdu" + "\t_" * 8 + "\n2\tde")
    )
    examples = parse_both_ways(english, read_conllu(path))
    batch, outcomes, _, is_last_parse = english.get_pipe("depkit_confidence").held_out(examples)
    assert english.vocab.strings["du"] in batch.forms
    for i in range(12):
        views = batch.forms == english.vocab.strings[f"item{i}"]
        assert views.sum() == 2 and len(set(outcomes.folds[views])) == 1
        assert np.isclose(outcomes.weights[views].sum(), 1)
        assert is_last_parse[views].tolist() == [False, True]
    assert len(set(outcomes.folds)) == 4


def test_grafting_keeps_a_docs_source():
    examples = list(create_conllu_corpus(TRAIN)(spacy.blank("xx")))
    (grafted,) = create_grafting_batcher(lambda batch: [list(batch)], 1.0)(examples)
    assert [e.text for e in grafted] != [e.text for e in examples]
    assert list(map(source_of, grafted)) == list(map(source_of, examples))
    others = create_conllu_corpus(DEV)(spacy.blank("xx"))
    assert not set(map(source_of, others)) & set(map(source_of, examples))


def test_neighbours_share_a_contiguous_fold():
    assert contiguous_folds([9, 2, 7, 4, 9, 4], 2).tolist() == [0, 0, 1, 1, 0, 1]
