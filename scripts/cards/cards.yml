# The model cards. `tests` names each pipeline of a card, and its test set. The first holds the card.

en:
  title: English, small and fast
  about: |-
    Words, sentences, tags, features, lemmas, Universal Dependencies trees and calibrated confidence.
    `spacy_depkit.load()` opens it.
  training: |-
    The parser learned from EWT's training set and from the text below, model-labelled: first all of it by a teacher that
    knew EWT alone, and then a third by [`trf`](../en_ewt_trf/README.md). Its weights are an average of checkpoints from both stages.
    The workflow distils in one stage, which gives about the same scores. The scorer learned where the parser disagrees with `trf`,
    on text that was left out of the second stage. EWT's dev set chose the average and the threshold for sentence starts, and
    calibrated the confidence. The text lacks any paragraph that shares eight words in a row with EWT.
  limits: &web_text |-
    EWT is web text: blogs, newsgroups, e-mail, reviews, and questions and answers.
  workflow: pretrained
  sources: [ewt, masc, news, english_text]
  tests: {en: en_ewt/en_ewt-ud-test.conllu}

trf:
  title: English on RoBERTa
  about: |-
    What [`en`](../en_ewt/README.md) gives, from the lower nine layers of RoBERTa. `spacy_depkit.load("trf")` opens it.
  base: &roberta {name: FacebookAI/roberta-base, author: "Liu and others, 2019", license: MIT, download: 500 MB}
  training: |-
    The parser learned from EWT's training set. Its low-rank adapters are also those of
    [`en_clearnlp_trf`](../en_clearnlp_trf/README.md), and learned from that one's trees too. EWT's dev set fitted the confidence.

    `depkit_second_parser` is a link to the parser of `en`. It changes no arc, but an arc that it disagrees with
    gets less confidence.
  limits: *web_text
  workflow: pretrained
  sources: [ewt, masc, news, english_text]
  tests: {trf: en_ewt/en_ewt-ud-test.conllu}

cascade:
  title: The English cascade
  about: |-
    [`en`](../en_ewt/README.md) parses every sentence, and [`trf`](../en_ewt_trf/README.md) parses again those with
    most expected errors. `spacy_depkit.load("cascade")` opens it. The scores are for the default effort.
  base: *roberta
  training: |-
    This folder has links to those two parsers, and the confidence that was fitted for the pair on EWT's dev set.
  limits: *web_text
  workflow: pretrained
  sources: [ewt, masc, news, english_text]
  tests: {cascade: en_ewt/en_ewt-ud-test.conllu}

en_clearnlp:
  title: English in spaCy's labels, small and fast
  about: |-
    Trees with the tokens and labels of `en_core_web_*`, and calibrated confidence.
    `spacy_depkit.replace_parser(nlp)` puts it in such a pipeline, and `load("en_clearnlp")` opens it alone.
  training: |-
    The parser learned from the same trees as [`en_clearnlp_trf`](../en_clearnlp_trf/README.md), and from the text
    below as model-labelled by that one, less any paragraph that shares eight words in a row with MASC's dev or test set.
    The scorer learned where the two disagree on a part of that text which the parser never saw. MASC's dev set chose
    the checkpoint and calibrated the confidence.
  limits: &masc |-
    MASC has 18 genres, but no news. Nobody checked its converted arcs. Where spaCy's tokens differ from
    MASC's, the scores count the arcs as wrong, while confidence takes the tokens as given.
  workflow: pretrained
  sources: [masc, news, ewt, english_text]
  tests: {en_clearnlp: en_masc/test.conllu}

en_clearnlp_trf:
  title: English in spaCy's labels, on RoBERTa
  about: |-
    What [`en_clearnlp`](../en_clearnlp/README.md) gives, from the lower nine layers of RoBERTa.
    `spacy_depkit.replace_parser(nlp, "en_clearnlp_trf")` puts it in one of spaCy's English pipelines.
  base: *roberta
  training: |-
    The parser learned from MASC's training set, and from Wikinews as model-labelled by `en_core_web_trf`. The parts of speech,
    features and lemmas of both are model-labelled by a parser of EWT. Its low-rank adapters are also those of
    [`trf`](../en_ewt_trf/README.md), and learned from EWT too. MASC's dev set fitted the confidence.
  limits: *masc
  workflow: pretrained
  sources: [masc, news, ewt, english_text]
  tests: {en_clearnlp_trf: en_masc/test.conllu}

zh:
  title: Chinese, small and fast
  about: |-
    Words, sentences, tags, Universal Dependencies trees and calibrated confidence, in simplified or traditional script.
    `spacy_depkit.load("zh")` opens it.
  training: |-
    The segmenter and the parser learned from GSDSimp's training set, and from the text below as model-labelled by
    [`zh_trf`](../zh_trf/README.md). GSDSimp's dev set chose the checkpoint and calibrated the confidence, from raw text.
  limits: &gsdsimp |-
    GSDSimp is from Wikipedia, and cuts words finely: 北京大学 is two.
  workflow: pretrained-chinese
  sources: [gsdsimp, chinese_text]
  tests: {zh: ud/zh_gsdsimp/test.conllu}

zh_trf:
  title: Chinese on BERT
  about: |-
    Words, sentences, tags, Universal Dependencies trees and calibrated confidence, in simplified or traditional script,
    from the lower nine layers of Chinese BERT. `spacy_depkit.load("zh_trf")` opens it.
  base: {name: google-bert/bert-base-chinese, author: "Devlin and others, 2019", license: Apache 2.0, download: 410 MB}
  training: |-
    The segmenter and the parser learned from GSDSimp's training set. Its dev set chose the checkpoint and calibrated the
    confidence, from raw text.
  limits: *gsdsimp
  workflow: pretrained-chinese
  sources: [gsdsimp]
  tests: {zh_trf: ud/zh_gsdsimp/test.conllu}

languages:
  title: Twenty-three languages, and `xx`, on XLM-R
  about: |-
    Words, sentences, tags, features, lemmas, trees in each treebank's own labels, and calibrated confidence.
    `spacy_depkit.load("de")` opens one by its name. `xx` is for XLM-R's other languages, and its folder holds the
    weights that all share.
  base: {name: FacebookAI/xlm-roberta-base, author: "Conneau and others, 2020", license: MIT, download: 1.1 GB}
  training: |-
    One set of low-rank adapters and one parser learned from the treebanks below, but for Czech, whose sentences
    calibrated `xx`. Each language's dev set chose between rules and a learned segmenter, and corrected the shared calibration.
    `xx` is scored on Hungarian-Szeged, of which it has seen nothing, without the subtypes of its labels.

    Only Japanese and Portuguese had 100,000 training words or about that. Danish, German, Hebrew, Dutch, Slovak,
    Swedish and Turkish had 10,000 or fewer in their own treebank, and the other languages 13,000 to 62,000.
  limits: |-
    Each language follows the conventions of one treebank. With little data, rare labels and irregular lemmas are often wrong.
    `xx` gives no lemmas and no subtypes, and needs spaces between words.
  workflow: pretrained-languages
  sources: [treebanks, gsdsimp, ewt]
  tests:
    xx: hu_szeged/hu_szeged-ud-test.conllu
    da: ud/da_ddt/test.conllu
    de: ud/de_gsd/test.conllu
    el: ud/el_gud/test.conllu
    es: ud/es_gsd/test.conllu
    fa: ud/fa_perdt/test.conllu
    fi: ud/fi_tdt/test.conllu
    fr: ud/fr_gsd/test.conllu
    he: ud/he_iahltwiki/test.conllu
    hr: ud/hr_set/test.conllu
    id: ud/id_csui/test.conllu
    it: ud/it_markit/test.conllu
    ja: ud/ja_gsd/test.conllu
    ko: ud/ko_gsd/test.conllu
    nl: ud/nl_alpino/test.conllu
    pt: ud/pt_bosque/test.conllu
    ro: ud/ro_rrt/test.conllu
    ru: ud/ru_taiga/test.conllu
    sk: ud/sk_snk/test.conllu
    sv: ud/sv_talbanken/test.conllu
    th: ud/th_tud/test.conllu
    tr: ud/tr_boun/test.conllu
    uk: ud/uk_parlamint/test.conllu
    vi: ud/vi_vtb/test.conllu
