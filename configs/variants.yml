# What differs between the shipped configs. `<<` takes over the values of an earlier block.

graph: &graph
  about: The graph parser.
  components:
    depkit_graph_parser: &graph_parser
      factory: depkit_graph_parser
      decoder: mst
      max_length: 200
      tag_weight: 0.4
      model: &biaffine
        "@architectures": spacy-depkit.Biaffine.v1
        arc_width: 128
        label_width: 128
        tok2vec: &bilstm
          "@architectures": spacy-depkit.BiLSTMTok2Vec.v2
          width: 256
          depth: 3
          embed_width: 96
          embed_rows: 32000
  dropout: 0.3
  epochs: 40
  steps: 15000
  eval_frequency: 1000
  batch_words: 600
  grafting: 0.8
  optimizer: &adam
    "@optimizers": Adam.v1
    beta1: 0.9
    beta2: 0.95
    L2: 0.1
    L2_is_weight_decay: true
    grad_clip: 1.0
    use_averages: false
  rate: 0.008
  warmup: 30

transition: &transition
  <<: *graph
  about: The transition parser.
  components:
    depkit_transition_parser: &transition_parser
      factory: depkit_transition_parser
      system: arc-hybrid
      oracle: auto
      beam_width: 1
      max_length: 2000
      model: &moves
        "@architectures": spacy-depkit.Transition.v1
        state_width: 128
        label_width: 128
        tok2vec: &dense_bilstm {<<: *bilstm, "@architectures": spacy-depkit.BiLSTMTok2Vec.v1}
  epochs: 80
  steps: 6000
  eval_frequency: 500
  batch_words: 1500
  optimizer: {<<: *adam, beta2: 0.99}
  rate: 0.005

vectors:
  <<: *transition
  about: The graph parser on static vectors. Name a pipeline that has some with --paths.vectors.
  components:
    depkit_graph_parser:
      <<: *graph_parser
      tag_weight: 1.0
      model:
        <<: *biaffine
        tok2vec: {<<: *bilstm, "@architectures": spacy-depkit.StaticBiLSTMTok2Vec.v1}

student:
  about: "The student of `depkit distill`: the graph parser with a large vocabulary and 8-bit products."
  components:
    depkit_graph_parser:
      <<: *graph_parser
      tag_weight: 0.3
      product_bits: 8
      model:
        <<: *biaffine
        arc_width: 96
        label_width: 64
        tok2vec: {<<: *bilstm, width: 192, embed_width: 128, embed_rows: 68000}
  dropout: 0.04
  epochs: 30
  steps: 16000
  eval_frequency: 2000
  batch_words: 2000
  optimizer: {"@optimizers": spacy-depkit.SOAP.v1, beta1: 0.9, beta2: 0.97, L2: 0.04, grad_clip: 1.0}
  rate: 0.01
  warmup: 100

transformer_graph: &transformer
  about: The graph parser on a pretrained encoder, which `--encoder` names.
  encoder: FacebookAI/roberta-base
  components:
    depkit_graph_parser: &wide_graph_parser
      <<: *graph_parser
      product_bits: 8
      model: &wide_biaffine
        <<: *biaffine
        arc_width: 256
        label_width: 256
        tok2vec: &pretrained
          "@architectures": spacy-depkit.TransformerTok2Vec.v2
          name: ${paths.encoder}
          layers: null
          adapter_rank: 16
          learn_rate_factor: null
          include_base: false
  stock_tokens: 0.2
  dropout: 0.1
  epochs: 25
  steps: 2600
  eval_frequency: 650
  batch_words: 450
  optimizer: {<<: *adam, beta2: 0.99, L2: 0.01}
  rate: 0.0015
  warmup: 60

transformer_transition:
  <<: *transformer
  about: The transition parser on a pretrained encoder, which `--encoder` names.
  components:
    depkit_transition_parser:
      <<: *transition_parser
      tag_weight: 0.4
      product_bits: 8
      model: {<<: *moves, state_width: 256, label_width: 256, tok2vec: *pretrained}

joint:
  <<: *transformer
  about: The graph parser on a pretrained encoder that learns a long list of `--treebanks`.
  encoder: FacebookAI/xlm-roberta-base
  components:
    depkit_graph_parser:
      <<: *wide_graph_parser
      model: {<<: *wide_biaffine, tok2vec: {<<: *pretrained, adapter_rank: 32}}
  stock_tokens: 0.0
  steps: 11000
  eval_frequency: 1000
  batch_words: 800
  rate: 0.0012
  warmup: 150

linear_graph: &linear
  about: A sparse linear graph parser, which trains in minutes.
  components:
    depkit_graph_parser: &linear_graph_parser
      factory: depkit_graph_parser
      decoder: sibling
      learner: passive-aggressive
      max_length: 200
      model: {"@architectures": spacy-depkit.LinearGraph.v1, hash_bits: 22}
  dropout: 0.1
  epochs: 10
  steps: 180
  eval_frequency: 90
  batch_words: 4000

linear_transition: &linear_transition
  <<: *linear
  about: A sparse linear transition parser, which trains in minutes.
  components:
    depkit_transition_parser: &linear_transition_parser
      factory: depkit_transition_parser
      system: arc-hybrid
      learner: beam-perceptron
      beam_width: 8
      model: {"@architectures": spacy-depkit.LinearTransition.v1, hash_bits: 22}
  steps: 400
  eval_frequency: 200

stacked:
  <<: *linear_transition
  about: Two linear parsers, of which the second has the first one's arcs as features.
  components:
    depkit_graph_parser: {<<: *linear_graph_parser, stacked_on: null}
    depkit_transition_parser: {<<: *linear_transition_parser, stacked_on: depkit_graph_parser}

accurate:
  <<: *transition
  about: Parsers that make different mistakes, and their vote. The first sets sentences and tags.
  components:
    depkit_graph_parser:
      <<: *graph_parser
      tag_weight: 1.0
      model: {<<: *biaffine, tok2vec: *dense_bilstm}
    depkit_transition_parser: {<<: *transition_parser, beam_width: 8, set_tree: false}
    depkit_linear_parser: {<<: *linear_graph_parser, max_updates: 480, set_tree: false}
    depkit_voter: {factory: depkit_voter}
  steps: 7000
  eval_frequency: 1000
