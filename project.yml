title: "spacy-depkit"
description: >
  Train, calibrate, evaluate and package a dependency parser on a Universal Dependencies treebank.
  Set any variable on the command line: `spacy project run all . --vars.lang hu`.

vars:
  lang: "en"
  # The repository's name, and what its files' names start with.
  treebank: "UD_English-EWT"
  prefix: "en_ewt"
  tag: "r2.16"
  # The folder with the three files. Name your own, and there are no assets to fetch.
  source: "assets/${vars.treebank}"
  config: "graph"
  method: "logistic"
  encoder: "FacebookAI/roberta-base"
  encoder_steps: 4550
  # For distillation: a pipeline, and a file or folder of text with a paragraph on each line.
  teacher: "trf"
  text: "assets/text"
  # For one encoder on several treebanks: their list.
  treebanks: "treebanks/multilingual.yml"
  # For adapting: a pipeline, and what the page for corrections has downloaded.
  model: "en"
  corrected: "assets/corrected.conllu"
  # For the sentiment experiment: Chinese reviews, in the columns `label` and `review`.
  reviews: "assets/ChnSentiCorp_htl_all.csv"
  package_version: "0.1.0"

directories: ["assets", "corpus", "metrics", "packages", "training"]

assets:
  - dest: "assets/${vars.treebank}"
    git:
      repo: "https://github.com/UniversalDependencies/${vars.treebank}"
      branch: "${vars.tag}"
      path: ""

workflows:
  all: [convert, train, calibrate, evaluate, package]
  transition: [convert, train-transition, evaluate-transition]
  student: [convert, distill, evaluate-student]
  transformer: [convert, train-transformer, evaluate-transformer]
  review: [select]
  adapt: [adapt-pipeline]
  sentiment: [classify-reviews]
  demo: [demo-train, demo-evaluate]
  treebanks: [train-treebanks]
  pretrained: [label-news, train-english, distill-english, distill-clearnlp, bundle-english]
  pretrained-languages: [train-treebanks, bundle-languages]
  pretrained-chinese: [tune-chinese, distill-chinese]

# On Windows, quotes would reach a command as part of its argument. So a path that may hold spaces
# comes last, and its script joins the parts.
commands:
  - name: convert
    help: "Check the treebank, and write it as clean CoNLL-U and in spaCy's binary format"
    script:
      - "python scripts/convert.py ${vars.lang} corpus/${vars.prefix} ${vars.source}/${vars.prefix}-ud"
    deps:
      - "${vars.source}/${vars.prefix}-ud-train.conllu"
      - "${vars.source}/${vars.prefix}-ud-dev.conllu"
      - "${vars.source}/${vars.prefix}-ud-test.conllu"
    outputs:
      - "corpus/${vars.prefix}"

  - name: train
    help: "Train the parser of configs/CONFIG.cfg"
    script:
      - >-
        python scripts/depkit.py train
        corpus/${vars.prefix}/train.conllu corpus/${vars.prefix}/dev.conllu
        --lang ${vars.lang} --config configs/${vars.config}.cfg
        --output training/${vars.prefix}/${vars.config}
    deps:
      - "corpus/${vars.prefix}"
      - "configs/${vars.config}.cfg"
    outputs:
      - "training/${vars.prefix}/${vars.config}"

  - name: calibrate
    help: "Fit confidence on the dev set with the chosen method"
    script:
      - >-
        python scripts/depkit.py calibrate
        training/${vars.prefix}/${vars.config} corpus/${vars.prefix}/dev.conllu
        --method ${vars.method} --output training/${vars.prefix}/${vars.config}-calibrated
    deps:
      - "corpus/${vars.prefix}"
      - "training/${vars.prefix}/${vars.config}"
    outputs:
      - "training/${vars.prefix}/${vars.config}-calibrated"

  - name: evaluate
    help: "Score the calibrated pipeline on the test set"
    script:
      - >-
        python scripts/depkit.py evaluate corpus/${vars.prefix}/test.conllu
        --model training/${vars.prefix}/${vars.config}-calibrated
        --json metrics/${vars.prefix}-${vars.config}.json
        --report metrics/${vars.prefix}-${vars.config}.html
    deps:
      - "corpus/${vars.prefix}"
      - "training/${vars.prefix}/${vars.config}-calibrated"
    outputs:
      - "metrics/${vars.prefix}-${vars.config}.json"
      - "metrics/${vars.prefix}-${vars.config}.html"

  - name: package
    help: "Build an installable package of the calibrated pipeline (needs `pip install build`)"
    script:
      - >-
        python -m spacy package training/${vars.prefix}/${vars.config}-calibrated packages
        --name depkit_${vars.prefix} --version ${vars.package_version} --build wheel --force
    deps:
      - "training/${vars.prefix}/${vars.config}-calibrated"
    outputs_no_cache:
      - "packages/${vars.lang}_depkit_${vars.prefix}-${vars.package_version}"

  - name: train-transition
    help: "Train and calibrate the transition parser"
    script:
      - >-
        python scripts/depkit.py train
        corpus/${vars.prefix}/train.conllu corpus/${vars.prefix}/dev.conllu
        --lang ${vars.lang} --config configs/transition.cfg
        --output training/${vars.prefix}/transition
    deps:
      - "corpus/${vars.prefix}"
      - "configs/transition.cfg"
    outputs:
      - "training/${vars.prefix}/transition"

  - name: evaluate-transition
    help: "Score the transition parser on the test set"
    script:
      - >-
        python scripts/depkit.py evaluate corpus/${vars.prefix}/test.conllu
        --model training/${vars.prefix}/transition --json metrics/${vars.prefix}-transition.json
    deps:
      - "corpus/${vars.prefix}"
      - "training/${vars.prefix}/transition"
    outputs:
      - "metrics/${vars.prefix}-transition.json"

  - name: train-transformer
    help: "Tune and calibrate a parser on a pretrained encoder, or go on with that after a stop"
    script:
      - >-
        python scripts/depkit.py train
        corpus/${vars.prefix}/train.conllu corpus/${vars.prefix}/dev.conllu
        --lang ${vars.lang} --encoder ${vars.encoder} --resume
        --training.max_steps ${vars.encoder_steps} --output training/${vars.prefix}/transformer
    deps:
      - "corpus/${vars.prefix}"
      - "configs/transformer_graph.cfg"
    outputs:
      - "training/${vars.prefix}/transformer"

  - name: evaluate-transformer
    help: "Score that parser on the test set, from gold words and from raw text"
    script:
      - >-
        python scripts/depkit.py evaluate corpus/${vars.prefix}/test.conllu
        --model training/${vars.prefix}/transformer --json metrics/${vars.prefix}-transformer.json
      - >-
        python scripts/depkit.py evaluate corpus/${vars.prefix}/test.conllu --raw
        --model training/${vars.prefix}/transformer --json metrics/${vars.prefix}-transformer-raw.json
    deps:
      - "corpus/${vars.prefix}"
      - "training/${vars.prefix}/transformer"
    outputs:
      - "metrics/${vars.prefix}-transformer.json"
      - "metrics/${vars.prefix}-transformer-raw.json"

  - name: distill
    help: "Have the teacher label the text and train a small parser, or go on with that after a stop"
    script:
      - >-
        python scripts/depkit.py distill
        corpus/${vars.prefix}/train.conllu corpus/${vars.prefix}/dev.conllu
        --lang ${vars.lang} --teacher ${vars.teacher} --text ${vars.text} --paragraph-per-line
        --labelled corpus/${vars.prefix}-labelled --resume --output training/${vars.prefix}/student
    deps:
      - "corpus/${vars.prefix}"
      - "${vars.text}"
      - "configs/student.cfg"
    outputs:
      - "training/${vars.prefix}/student"

  - name: evaluate-student
    help: "Score the student on the test set"
    script:
      - >-
        python scripts/depkit.py evaluate corpus/${vars.prefix}/test.conllu
        --model training/${vars.prefix}/student --json metrics/${vars.prefix}-student.json
    deps:
      - "corpus/${vars.prefix}"
      - "training/${vars.prefix}/student"
    outputs:
      - "metrics/${vars.prefix}-student.json"

  - name: select
    help: "Write the page on which to correct the text's most doubtful sentences"
    script:
      - >-
        python scripts/depkit.py select --model ${vars.model} --paragraph-per-line --count 150
        --output corpus/review.html ${vars.text}
    deps:
      - "${vars.text}"
    outputs:
      - "corpus/review.html"

  - name: adapt-pipeline
    help: "Fine-tune and recalibrate the pipeline on the corrected sentences"
    script:
      - >-
        python scripts/depkit.py adapt --model ${vars.model} --output training/adapted
        ${vars.corrected}
    deps:
      - "${vars.corrected}"
    outputs:
      - "training/adapted"

  - name: classify-reviews
    help: "Compare words alone, all pairs and confident pairs as features for sentiment"
    script:
      - "python benchmarks/sentiment.py zh ${vars.reviews}"
    deps:
      - "${vars.reviews}"

  - name: demo-train
    help: "Train on the small model-labelled sample, offline"
    script:
      - >-
        python scripts/depkit.py train
        assets/sample/en_sample-ud-train.conllu assets/sample/en_sample-ud-dev.conllu
        --lang en --output training/demo
        --training.batcher.batcher.size 100 --training.max_epochs 60 --training.eval_frequency 60
    deps:
      - "assets/sample"
    outputs:
      - "training/demo"

  - name: demo-evaluate
    help: "Score the demo pipeline on the sample's test sentences"
    script:
      - >-
        python scripts/depkit.py evaluate assets/sample/en_sample-ud-test.conllu
        --model training/demo --json metrics/demo.json --report metrics/demo.html
    deps:
      - "assets/sample"
      - "training/demo"
    outputs:
      - "metrics/demo.json"
      - "metrics/demo.html"

  - name: train-treebanks
    help: "Tune XLM-R on a list of treebanks, for a pipeline each, or go on with that after a stop"
    script:
      - >-
        python scripts/depkit.py train --config joint --resume --output training/treebanks
        --treebanks ${vars.treebanks}
    deps:
      - "${vars.treebanks}"
      - "configs/joint.cfg"
    outputs:
      - "training/treebanks"

  # The rest rebuilds the bundled pipelines, from the data that their cards list, in `assets`.
  - name: bundle-languages
    help: "Put those pipelines into the package"
    script:
      - "python scripts/bundle.py languages training/treebanks"
    deps:
      - "training/treebanks"

  - name: tune-chinese
    help: "Tune Chinese BERT, and bundle it as `zh_trf`"
    script:
      - >-
        python scripts/depkit.py train
        assets/ud/zh_gsdsimp/train.conllu assets/ud/zh_gsdsimp/dev.conllu --lang zh
        --encoder google-bert/bert-base-chinese --resume --output training/zh_trf
      - "python scripts/bundle.py zh_trf training/zh_trf"
    deps:
      - "assets/ud/zh_gsdsimp"

  - name: distill-chinese
    help: "Distil and bundle `zh`"
    script:
      - >-
        python scripts/depkit.py distill
        assets/ud/zh_gsdsimp/train.conllu assets/ud/zh_gsdsimp/dev.conllu --lang zh
        --teacher zh_trf --text assets/zh_text --paragraph-per-line --resume --output training/zh
        --components.depkit_graph_parser.model.tok2vec.embed_rows 40000
      - "python scripts/bundle.py zh training/zh"
    deps:
      - "assets/zh_text"

  - name: label-news
    help: "Have en_core_web_trf label news, and give that and MASC the tags and lemmas of `trf`"
    script:
      - >-
        python scripts/depkit.py parse assets/en_text/wikinews-news.txt.gz --paragraph-per-line
        --model en_core_web_trf --output corpus/news.conllu
      - >-
        python scripts/fill_tags.py trf corpus/clearnlp.conllu
        assets/en_masc/train.conllu corpus/news.conllu
    deps:
      - "assets/en_masc"
    outputs:
      - "corpus/clearnlp.conllu"

  - name: train-english
    help: "Tune RoBERTa on EWT and MASC, for the two English teachers"
    script:
      - >-
        python scripts/depkit.py train --treebanks treebanks/english.yml --config joint
        --encoder FacebookAI/roberta-base --resume --output training/english
        --training.max_steps 5500 --corpora.train.stock_tokens 0.2
    deps:
      - "corpus/clearnlp.conllu"
    outputs:
      - "training/english"

  - name: distill-english
    help: "Distil `en`"
    script:
      - >-
        python scripts/depkit.py distill
        assets/en_ewt/en_ewt-ud-train.conllu assets/en_ewt/en_ewt-ud-dev.conllu --lang en
        --teacher training/english/en_trf --text assets/en_text --paragraph-per-line
        --resume --output training/en --training.max_steps 30000
    deps:
      - "training/english"
    outputs:
      - "training/en"

  - name: distill-clearnlp
    help: "Distil `en_clearnlp`"
    script:
      - >-
        python scripts/depkit.py distill corpus/clearnlp.conllu assets/en_masc/dev.conllu --lang en
        --teacher training/english/en_clearnlp_trf --text assets/en_text --paragraph-per-line
        --no-adapt-tokenizer --resume --output training/en_clearnlp --training.max_steps 30000
    deps:
      - "training/english"
    outputs:
      - "training/en_clearnlp"

  - name: bundle-english
    help: "Bundle the students, the teachers and the cascade"
    script:
      - "python scripts/bundle.py en training/en"
      - "python scripts/bundle.py en_clearnlp training/en_clearnlp"
      - >-
        python scripts/depkit.py calibrate training/english/en_trf
        assets/en_ewt/en_ewt-ud-dev.conllu --second-opinion en --output training/trf
      - "python scripts/bundle.py trf training/trf"
      - "python scripts/bundle.py en_clearnlp_trf training/english/en_clearnlp_trf"
      - >-
        python scripts/depkit.py calibrate en assets/en_ewt/en_ewt-ud-dev.conllu --revised-by trf
        --output training/cascade
      - "python scripts/bundle.py cascade training/cascade"
    deps:
      - "training/en"
      - "training/en_clearnlp"
