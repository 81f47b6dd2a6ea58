import pickle
import subprocess
import sys
import unicodedata

import pytest
import spacy
from helpers import arcs, treebank
from hypothesis import given
from hypothesis import strategies as st
from spacy.vocab import Vocab

from spacy_depkit import extract_facts
from spacy_depkit.formats.reader import read_conllu
from spacy_depkit.lang.en.tokens import TOKEN_RULES
from spacy_depkit.segmentation.adaptation.adapt import adapt_tokenizer
from spacy_depkit.segmentation.tokenizer import build_tokenizer, rules_of

# A bar is a boundary that the text does not show.
EXAMPLES = """
Voters re-elected the mayor|.
She e-mailed the report|, and we PRE-ORDERED a non-EU book|.
a well|-|known over|-|the|-|counter drug for mid-2020
Call 555-0142|, 1-800-555-0199 or (|202|) 555-0175|.
500|-|1000 people in 1914|-|1918
We DO|N'T accept cheques|.
WE CAN|NOT ACCEPT CHEQUES|, can|NOT|, CA|N’T and WO|NT|.
The firm did|n´t sell|, is|n`t selling and wo|nʼt|.
LT. COL. ORTIZ DID|N'T|.
THEY|'RE sure she|`s in|, I|´M not|, We|ʼLl see
should|n't|'ve or do|n't|/|wo|n't
It ranked No. 2 in Fig. 3 with approx. 40 tonnes|.
See vol. IV|, pp. 3|-|4 and No.|7|.
Lund et al. reported to Lt. Col. Ortiz|.
She said no|.
She said no|. 20 people agreed|.
No|. I ate a fig|. We sat in the sun|.
The firm moved to the U.S. Its founder stayed|.
It opens at 9 a.m. It closes at 5|pm|.
Is it Acme Inc.|? Or the U.S.|?! It is Acme Inc.|.
pens|, ink|, etc.|, and (|paper etc.|)
Great|!!! Really|?! Well|... ==== <<|news|>> --> **|bold|**
and|/|or b/c
"|Ann|"|<|ann@example.com|> at https://example.com/a-b?c=(d)e #news
the café|. A naïve|-|looking RÉSUMÉ|.
Nice 👍🏽|🇯🇵|🇩🇪 ❤️ 👩‍💻|, 1️⃣ and 👨‍👩‍👧|.
Thanks|!|🙏🏾 See you|😀|soon
[|the guide|]|(|https://example.org/guide|) Source|:|https://example.org/news|.
Open http://localhost:8080/admin|, or (|https://example.org/wiki/Mercury_(planet)|)|.
It grew quickly|.|[12] Its pressure|.|¹ Its price|,|[3]|[4] too
I rang twice|!|Nobody came|. Is it open|?|We left in 2019|.|The end
We spend on R&D|. It costs 30|€|. It takes 400V|.
5|%|—|an acre left|—|20 “|so|”|—|and then
M2M and B2G raised 5|M
It works|，|but is it ready|？|Yes|, at a price|（|with tax|）
The Rt. Hon. member took one tab. daily
""".strip().splitlines()
SAMPLE = "No. 2 DON´T sell\0the cafe\u0301.\u200b Ever!!"


@pytest.fixture(scope="module")
def unadapted():
    """The English rules, with nothing learned from a treebank."""
    nlp = spacy.blank("en")
    rules = rules_of(nlp.tokenizer)
    for change in TOKEN_RULES:
        rules = change.apply(rules)
    return build_tokenizer(rules, nlp.vocab)


def words(doc):
    return [token.text for token in doc if not token.is_space]


@pytest.mark.parametrize("example", EXAMPLES)
@pytest.mark.parametrize("form", ["NFC", "NFD"])
def test_words(english, unadapted, example, form):
    example = unicodedata.normalize(form, example)
    for tokenizer in english.tokenizer, unadapted:
        assert words(tokenizer(example.replace("|", ""))) == example.replace("|", " ").split()


PIECES = [*"aeN2 \n.-!'´`ʼ\0\u200b\u0301\u0323\u1100\u1161\u0958\u2adc\U0001d15e", "No. 2", "n't"]


@given(st.lists(st.sampled_from(PIECES)).map("".join) | st.text())
def test_the_text_never_changes(english, text):
    assert english.make_doc(text).text == text


@pytest.mark.parametrize(
    "text",
    [
        "We DON'T accept cheques.",
        "WE CANNOT ACCEPT CHEQUES.",
        *(f"The firm didn{apostrophe}t sell the ship." for apostrophe in "’´`ʼ"),
    ],
)
def test_negation_is_kept(english, text):
    assert [fact.negated for fact in extract_facts(english(text))] == [True]


@pytest.mark.parametrize("apostrophe", "´`ʼ")
def test_any_apostrophe_gives_the_same_arcs_and_norms(english, apostrophe):
    text = "The firm didn't sell Ann's ship, and WE WON'T."
    docs = english(text), english(text.replace("'", apostrophe))
    plain, odd = ([(t.norm_, t.head.i, t.dep_) for t in doc] for doc in docs)
    assert odd == plain


def test_decomposed_text_has_the_same_arcs(english):
    text = "Zoë didn't like the café. Her fiancé re-read the résumé."
    composed, decomposed = (english(unicodedata.normalize(f, text)) for f in ("NFC", "NFD"))
    assert decomposed._.dep_heads == composed._.dep_heads
    assert decomposed._.dep_labels == composed._.dep_labels


@pytest.mark.parametrize("separator", ["\0", "\u200b", " \u200b\0 "])
def test_separators_are_whitespace(english, separator):
    expected = arcs(english("Dogs chase cats."))
    with english.memory_zone():
        assert arcs(english(f"Dogs{separator}chase cats.{separator * 3}")) == expected


def test_joiners_are_not_separators(english):
    assert words(english.make_doc("می\u200cروم")) == ["می\u200cروم"]
    assert not any(token.is_space for token in english.make_doc("👩\u200d🔬"))


def test_copies_tokenize_alike(english):
    blank = spacy.blank("en", config={"nlp": {"tokenizer": english.config["nlp"]["tokenizer"]}})
    blank.tokenizer.from_bytes(english.tokenizer.to_bytes())
    expected = ["No.", "2", "DO", "N´T", "sell", "the", "cafe\u0301", ".", "Ever", "!!"]
    for tokenizer in blank.tokenizer, pickle.loads(pickle.dumps(english.tokenizer)):
        assert words(tokenizer(SAMPLE)) == expected


def test_it_loads_without_an_import_and_runs_in_spawned_processes(english, tmp_path):
    nlp = spacy.blank("en", config={"nlp": {"tokenizer": english.config["nlp"]["tokenizer"]}})
    nlp.tokenizer.from_bytes(english.tokenizer.to_bytes(exclude=["vocab"]))
    nlp.to_disk(tmp_path)
    script = f"""
import multiprocessing, spacy
multiprocessing.set_start_method("spawn")
(doc,) = spacy.load({str(tmp_path)!r}).pipe([{SAMPLE!a}], n_process=2)
print(ascii([token.text for token in doc if not token.is_space]))
"""
    output = subprocess.check_output([sys.executable, "-c", script], text=True)
    assert output.strip() == ascii(words(english.make_doc(SAMPLE)))


def test_the_bundled_tokenizer_is_what_adapting_gives(english):
    nlp = spacy.blank("en")
    adapt_tokenizer(nlp, *(read_conllu(treebank("en_ewt", split)) for split in ("train", "dev")))
    saved = [pipeline.tokenizer.to_bytes(exclude=["vocab"]) for pipeline in (nlp, english)]
    assert saved[0] == saved[1]


@pytest.mark.parametrize("unit", ["😀", "(", "─", "'s"])
def test_the_rules_read_a_long_run_only_a_few_times(english, unit):
    tokenizer, read = build_tokenizer(rules_of(english.tokenizer), Vocab()), []
    search = tokenizer.suffix_search
    tokenizer.suffix_search = lambda text: read.append(len(text)) or search(text)
    doc = tokenizer(text := f"Nice {unit * 4000} x{'=' * 4000}y")
    assert doc.text == text and [token.text for token in doc[1:4001]] == [unit] * 4000
    assert sum(read) < 30 * len(text)


def test_long_lines_and_addresses_stay_whole(english):
    words = ["=" * 500, "https://example.org/" + "%E4%BD%A0" * 60, "Done", "!" * 300]
    assert [token.text for token in english.make_doc("{} {} {}{}".format(*words))] == words


@pytest.mark.parametrize("line_break", ["\n", "\r\n"])
def test_list_markers_are_whole_but_not_a_number_that_is_wrapped(english, line_break):
    lines = ["To do", "1. Pay", "2. Go", "", "(a) He was", "7. Then he left"]
    expected = "To do 1. Pay 2. Go (a) He was 7 . Then he left"
    assert words(english.make_doc(line_break.join(lines))) == expected.split()
