import json

from spacy.lang.en import English
from spacy.tokens import Doc
from spacy.vocab import Vocab

from spacy_depkit.display.formats import Output
from spacy_depkit.formats.reader import stream_conllu
from spacy_depkit.formats.sentence import ParsedSentence
from spacy_depkit.formats.writer import text_sentences, with_parse


def dogs_barked():
    tags = {"lemmas": ["dog", "bark"], "tags": ["NNS", "VBD"], "pos": ["NOUN", "VERB"]}
    return Doc(Vocab(), ["Dogs", "barked"], heads=[1, 1], deps=["nsubj", "ROOT"], **tags)


def test_lemmas_and_xpos_fill_only_blanks():
    lines = ["1\tDogs\tDOG" + "\t_" * 7, "2\tbarked\t_\t_\tOWN" + "\t_" * 5]
    (sentence,) = stream_conllu(lines, "text")
    words = with_parse(sentence, dogs_barked()).words
    assert [(w["lemma"], w["xpos"]) for w in words] == [("DOG", "NNS"), ("bark", "OWN")]
    assert sentence.serialize().splitlines() == [*lines, ""]


def test_json_tokens_have_lemma_and_xpos():
    ((sentence, _),) = text_sentences(dogs_barked())
    (line,) = Output("jsonl").text_of([ParsedSentence(sentence, None)])
    tokens = json.loads(line)["tokens"]
    assert [(t["lemma"], t["xpos"]) for t in tokens] == [("dog", "NNS"), ("bark", "VBD")]


def test_a_word_that_hangs_from_whitespace_gets_the_word_above():
    words, spaces = ["Dogs", "\n", "bark", "."], [False] * 4
    doc = Doc(
        English().vocab, words, spaces, heads=[1, 2, 2, 2], deps=["nsubj", "dep", "ROOT", "punct"]
    )
    ((sentence, _),) = text_sentences(doc)
    assert sentence.text == "Dogs bark."
    found = [(word["head"], word["misc"]) for word in sentence.words]
    assert found == [("2", "_"), ("0", "SpaceAfter=No"), ("2", "_")]
