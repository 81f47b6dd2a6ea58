import conllu
import pytest
from helpers import treebank_folder

from spacy_depkit.formats.reader import read_conllu

PASSIVE = """( (S (NP-SBJ-1 (DT The) (NN fence))
     (VP (VBD was) (VP (VBN painted) (NP (-NONE- *-1))
        (PP (IN by) (NP-LGS (NP (NNP Ann) (POS 's)) (NN son))) (NP-TMP=2 (NN today))))
     (. .)) )
"""


def arcs_of(text):
    return [
        " ".join(f"{w['form']}/{w['head']}/{w['deprel']}" for w in s) for s in conllu.parse(text)
    ]


@pytest.mark.parametrize(
    ("tree", "expected"),
    [
        (
            PASSIVE,
            "The/2/det fence/4/nsubj:pass was/4/aux:pass painted/0/root by/8/case "
            "Ann/8/nmod:poss 's/6/case son/4/obl:agent today/4/obl ./4/punct",
        ),
        (
            "(ROOT (S (NP-SBJ (NNS Figs) (, ,) (NNS nuts) (CC and) (NNS oats))"
            " (VP (VBP are) (ADJP-PRD (JJ dry)))))",
            "Figs/7/nsubj ,/3/punct nuts/1/conj and/5/cc oats/1/conj are/7/cop dry/0/root",
        ),
        (
            "(S (NP-SBJ (PRP We)) (VP (VBD hoped) (S (NP-SBJ (-NONE- *)) (VP (TO to)"
            " (VP (VB become) (NP-PRD (NNS cooks)))))))",
            "We/2/nsubj hoped/0/root to/4/mark become/2/xcomp cooks/4/xcomp",
        ),
        (
            "(NP (NP (NNS Dogs)) (SBAR (WHNP-1 (WDT that)) (S (NP-SBJ (-NONE- *T*-1))"
            " (VP (VBP have) (VP (VBN eaten))))))",
            "Dogs/0/root that/4/nsubj have/4/aux eaten/1/acl:relcl",
        ),
        ("(NP (-LRB- -LRB-) (CD 1\\/2) (-RRB- -RRB-))", "(/2/punct 1/2/0/root )/2/punct"),
        ("(S (-NONE- *)) (UH Hi)", "Hi/0/root"),
    ],
)
def test_english_rules(depkit, tree, expected):
    assert arcs_of(depkit("convert", stdin=tree.encode()).out) == [expected]


def test_a_users_table(depkit, tmp_path):
    (rules := tmp_path / "heads.txt").write_text("# Mine\nIP right VP\nPP left P\n* right\n")
    tree = "(IP (NP-SBJ (PN 他)) (VP (PP-DIR (P 往) (NP (NN 家))) (VV 走)))"
    out = depkit("convert", "--head-rules", rules, stdin=tree.encode("utf-16")).out
    assert [word["head"] for word in conllu.parse(out)[0]] == [4, 4, 2, 0]
    rules.write_text("IP right VP\nPP P\n")
    assert f"{rules}, line 2" in depkit("convert", "--head-rules", rules, fails=True).error


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (PASSIVE + "(S (NP (NN a)\n(VP (VB b)))\n" + PASSIVE, "line 5: unbalanced"),
        (PASSIVE + "(S (NN a))\n)", "line 6: unbalanced"),
        (PASSIVE + "(S (NN a (VB b)))", "line 5: 'a' stands beside"),
        ("plain text", "line 1: 'plain' is outside"),
        ("(S (NN))", "line 1: (NN) needs"),
        ("(S " * 5000, "line 1: unbalanced"),
    ],
    ids=range(6),
)
def test_broken_brackets_get_file_and_line_and_leave_no_output(depkit, tmp_path, text, cause):
    (path := tmp_path / "a.mrg").write_text(text)
    error = depkit("convert", path, "--output", tmp_path / "out", fails=True).error
    assert f"{path}, {cause}" in error
    assert list(tmp_path.iterdir()) == [path]


def test_a_real_treebank_becomes_sound_trees(depkit, tmp_path):
    depkit("convert", treebank_folder("en_brackets"), "--output", tmp_path / "out.conllu")
    labels = [w["deprel"] for s in read_conllu(tmp_path / "out.conllu") for w in s.words]
    assert labels.count("root") > 700 and labels.count("dep") < 0.03 * len(labels)
