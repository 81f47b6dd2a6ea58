# The languages on XLM-R, and `xx`. Files are named from this folder.

da: {train: ../assets/ud/da_ddt/train.conllu, dev: ../assets/ud/da_ddt/dev.conllu}
de: {train: ../assets/ud/de_gsd/train.conllu, dev: ../assets/ud/de_gsd/dev.conllu}
el: {train: ../assets/ud/el_gud/train.conllu, dev: ../assets/ud/el_gud/dev.conllu}
es: {train: ../assets/ud/es_gsd/train.conllu, dev: ../assets/ud/es_gsd/dev.conllu}
fa: {train: ../assets/ud/fa_perdt/train.conllu, dev: ../assets/ud/fa_perdt/dev.conllu}
fi: {train: ../assets/ud/fi_tdt/train.conllu, dev: ../assets/ud/fi_tdt/dev.conllu}
fr: {train: ../assets/ud/fr_gsd/train.conllu, dev: ../assets/ud/fr_gsd/dev.conllu}
he: {train: ../assets/ud/he_iahltwiki/train.conllu, dev: ../assets/ud/he_iahltwiki/dev.conllu}
hr: {train: ../assets/ud/hr_set/train.conllu, dev: ../assets/ud/hr_set/dev.conllu}
id: {train: ../assets/ud/id_csui/train.conllu, dev: ../assets/ud/id_csui/dev.conllu}
it: {train: ../assets/ud/it_markit/train.conllu, dev: ../assets/ud/it_markit/dev.conllu}
ja: {train: ../assets/ud/ja_gsd/train.conllu, dev: ../assets/ud/ja_gsd/dev.conllu}
ko: {train: ../assets/ud/ko_gsd/train.conllu, dev: ../assets/ud/ko_gsd/dev.conllu}
nl: {train: ../assets/ud/nl_alpino/train.conllu, dev: ../assets/ud/nl_alpino/dev.conllu}
pt: {train: ../assets/ud/pt_bosque/train.conllu, dev: ../assets/ud/pt_bosque/dev.conllu}
ro: {train: ../assets/ud/ro_rrt/train.conllu, dev: ../assets/ud/ro_rrt/dev.conllu}
ru: {train: ../assets/ud/ru_taiga/train.conllu, dev: ../assets/ud/ru_taiga/dev.conllu}
sk: {train: ../assets/ud/sk_snk/train.conllu, dev: ../assets/ud/sk_snk/dev.conllu}
sv: {train: ../assets/ud/sv_talbanken/train.conllu, dev: ../assets/ud/sv_talbanken/dev.conllu}
th: {train: ../assets/ud/th_tud/train.conllu, dev: ../assets/ud/th_tud/dev.conllu, weight: 1.3}
tr: {train: ../assets/ud/tr_boun/train.conllu, dev: ../assets/ud/tr_boun/dev.conllu, weight: 1.3}
uk: {train: ../assets/ud/uk_parlamint/train.conllu, dev: ../assets/ud/uk_parlamint/dev.conllu}
vi: {train: ../assets/ud/vi_vtb/train.conllu, dev: ../assets/ud/vi_vtb/dev.conllu, weight: 1.3}

# For any other language. Czech is left out of training, so that it can stand for those.
xx: {train: pooled, dev: ../assets/ud_extra/cs_cac/train.conllu, weight: 0.7}

# These get no pipeline of their own.
en_ewt: {lang: en, train: ../assets/en_ewt/en_ewt-ud-train.conllu, weight: 0.5}
fa_seraji: {lang: fa, train: ../assets/ud_extra/fa_seraji/train.conllu, weight: 0.5}
fr_rhapsodie: {lang: fr, train: ../assets/ud_extra/fr_rhapsodie/train.conllu, weight: 0.5}
he_iahltknesset: {lang: he, train: ../assets/ud_extra/he_iahltknesset/train.conllu, weight: 0.5}
id_gsd: {lang: id, train: ../assets/ud_extra/id_gsd/train.conllu, weight: 0.5}
it_parlamint: {lang: it, train: ../assets/ud_extra/it_parlamint/train.conllu, weight: 0.5}
ro_simonero: {lang: ro, train: ../assets/ud_extra/ro_simonero/train.conllu, weight: 0.5}
ru_gsd: {lang: ru, train: ../assets/ud_extra/ru_gsd/train.conllu, weight: 0.5}
tr_kenet: {lang: tr, train: ../assets/ud_extra/tr_kenet/train.conllu, weight: 0.5}
zh_cfl: {lang: zh, train: ../assets/ud_extra/zh_cfl/train.conllu, weight: 0.5}
zh_gsdsimp: {lang: zh, train: ../assets/ud/zh_gsdsimp/train.conllu, weight: 0.5}
zh_hk: {lang: zh, train: ../assets/ud_extra/zh_hk/train.conllu, weight: 0.5}
