# The two English teachers, on one RoBERTa. Files are named from this folder.

en_trf:
  lang: en
  train: ../assets/en_ewt/en_ewt-ud-train.conllu
  dev: ../assets/en_ewt/en_ewt-ud-dev.conllu

# MASC has no news, so news that en_core_web_trf has labelled is added to it.
en_clearnlp_trf:
  lang: en
  train: ../corpus/clearnlp.conllu
  dev: ../assets/en_masc/dev.conllu
  adapt_tokenizer: false
