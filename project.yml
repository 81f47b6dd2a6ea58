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
  # For adapting: a pipeline, and what the page for corrections has downloaded.
  model: "en"
  corrected: "assets/corrected.conllu"
  # For the sentiment experiment: the treebank's path up to "-train.conllu", and the reviews.
  chinese: "assets/zh_gsd/zh_gsd-ud"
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
  pretrained: [convert, distill, evaluate-student, bundle]
  pretrained-trf: [convert, train-transformer, bundle-trf, bundle-cascade]
  student: [convert, distill, evaluate-student]
  transformer: [convert, train-transformer, evaluate-transformer]
  review: [select]
  adapt: [adapt-pipeline]
  sentiment: [train-chinese, classify-reviews]
  demo: [demo-train, demo-evaluate]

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

  - name: bundle-trf
    help: "Give that parser the small one as a second opinion, and make it the package's `trf`"
    script:
      - >-
        python scripts/depkit.py calibrate training/en_ewt/transformer corpus/en_ewt/dev.conllu
        --second-opinion en --output training/en_ewt/trf
      - >-
        python scripts/depkit.py evaluate corpus/en_ewt/test.conllu
        --model training/en_ewt/trf --json metrics/en_ewt-trf.json
      - "python scripts/bundle.py trf training/en_ewt/trf metrics/en_ewt-trf.json"
    deps:
      - "training/en_ewt/transformer"
      - "spacy_depkit/pretrained/en_ewt"

  - name: bundle-cascade
    help: "Calibrate the cascade of the package's two parsers, and make it the package's `cascade`"
    script:
      - >-
        python scripts/depkit.py calibrate en corpus/en_ewt/dev.conllu --revised-by trf
        --output training/en_ewt/cascade
      - >-
        python scripts/depkit.py evaluate corpus/en_ewt/test.conllu
        --model training/en_ewt/cascade --json metrics/en_ewt-cascade.json
      - "python scripts/bundle.py cascade training/en_ewt/cascade metrics/en_ewt-cascade.json"
    deps:
      - "corpus/en_ewt"
      - "spacy_depkit/pretrained"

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

  - name: bundle
    help: "Make that student the package's default pipeline, with its model card"
    script:
      - "python scripts/bundle.py en training/en_ewt/student metrics/en_ewt-student.json"
    deps:
      - "training/en_ewt/student"
      - "metrics/en_ewt-student.json"
    outputs:
      - "spacy_depkit/pretrained/en_ewt"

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

  - name: train-chinese
    help: "Train a greedy linear parser for Chinese text (needs `pip install jieba`)"
    script:
      - "python scripts/convert.py zh corpus/chinese ${vars.chinese}"
      - >-
        python scripts/depkit.py train corpus/chinese/train.conllu corpus/chinese/dev.conllu
        --lang zh --nlp.tokenizer.segmenter jieba --config configs/linear_transition.cfg
        --components.depkit_transition_parser.learner confidence-weighted
        --components.depkit_transition_parser.beam_width 1 --output training/chinese
    deps:
      - "${vars.chinese}-train.conllu"
      - "${vars.chinese}-dev.conllu"
      - "configs/linear_transition.cfg"
    outputs:
      - "training/chinese"

  - name: classify-reviews
    help: "Compare words alone, all pairs and confident pairs as features for sentiment"
    script:
      - "python benchmarks/sentiment.py training/chinese ${vars.reviews}"
    deps:
      - "${vars.reviews}"
      - "training/chinese"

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
