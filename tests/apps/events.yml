# Sentences written for these tests. Their trees, events and facts are model-labelled.

- text: Acme sold Beta to Gamma for $2 billion.
  ud: >-
    Acme/PROPN.NNP/2/nsubj sold/VERB.VBD/2/ROOT Beta/PROPN.NNP/2/obj to/ADP.IN/5/case
    Gamma/PROPN.NNP/2/obl for/ADP.IN/7/case $~/SYM.$/2/obl 2/NUM.CD/9/compound
    billion/NUM.CD/7/nummod ./PUNCT../2/punct
  clearnlp: >-
    Acme/PROPN.NNP/2/nsubj sold/VERB.VBD/2/ROOT Beta/PROPN.NNP/2/dobj to/ADP.IN/2/dative
    Gamma/PROPN.NNP/4/pobj for/ADP.IN/2/prep $~/SYM.$/9/quantmod 2/NUM.CD/9/compound
    billion/NUM.CD/6/pobj ./PUNCT../2/punct
  events:
    - sell | subject Acme | object Beta | to Gamma | for $2 billion (past)
  facts:
    - Acme | sold | Beta
    - Acme | sold | to | Gamma
    - Acme | sold | for | $2 billion

- text: Aspirin reduces the risk of stroke.
  ud: >-
    Aspirin/NOUN.NN/2/nsubj reduces/VERB.VBZ/2/ROOT the/DET.DT/4/det risk/NOUN.NN/2/obj
    of/ADP.IN/6/case stroke/NOUN.NN/4/nmod ./PUNCT../2/punct
  clearnlp: >-
    Aspirin/NOUN.NN/2/nsubj reduces/VERB.VBZ/2/ROOT the/DET.DT/4/det risk/NOUN.NN/2/dobj
    of/ADP.IN/4/prep stroke/NOUN.NN/5/pobj ./PUNCT../2/punct
  events:
    - reduce | subject Aspirin | object the risk of stroke (present)
  facts:
    - Aspirin | reduces | the risk of stroke

- text: She left school at the age of nine.
  ud: >-
    She/PRON.PRP/2/nsubj left/VERB.VBD/2/ROOT school/NOUN.NN/2/obj at/ADP.IN/6/case the/DET.DT/6/det
    age/NOUN.NN/2/obl of/ADP.IN/8/case nine/NUM.CD/6/nmod ./PUNCT../2/punct
  clearnlp: >-
    She/PRON.PRP/2/nsubj left/VERB.VBD/2/ROOT school/NOUN.NN/2/dobj at/ADP.IN/2/prep
    the/DET.DT/6/det age/NOUN.NN/4/pobj of/ADP.IN/6/prep nine/NUM.CD/7/pobj ./PUNCT../2/punct
  events:
    - leave | subject She | object school | at the age of nine (past)
  facts:
    - She | left | school
    - She | left | at | the age of nine

- text: Acme will pay $5 per share.
  ud: >-
    Acme/PROPN.NNP/3/nsubj will/AUX.MD/3/aux pay/VERB.VB/3/ROOT $~/SYM.$/3/obj 5/NUM.CD/4/nummod
    per/ADP.IN/7/case share/NOUN.NN/4/nmod ./PUNCT../3/punct
  clearnlp: >-
    Acme/PROPN.NNP/3/nsubj will/AUX.MD/3/aux pay/VERB.VB/3/ROOT $~/SYM.$/5/quantmod 5/NUM.CD/3/dobj
    per/ADP.IN/5/prep share/NOUN.NN/6/pobj ./PUNCT../3/punct
  events:
    - pay | subject Acme | object $5 per share (future)
  facts:
    - Acme | will pay | $5 per share

- text: The firm moved to Austin, Texas last year.
  ud: >-
    The/DET.DT/2/det firm/NOUN.NN/3/nsubj moved/VERB.VBD/3/ROOT to/ADP.IN/5/case
    Austin/PROPN.NNP/3/obl ,/PUNCT.,/7/punct Texas/PROPN.NNP/5/appos last/ADJ.JJ/9/amod
    year/NOUN.NN/3/obl:unmarked ./PUNCT../3/punct
  clearnlp: >-
    The/DET.DT/2/det firm/NOUN.NN/3/nsubj moved/VERB.VBD/3/ROOT to/ADP.IN/3/prep
    Austin/PROPN.NNP/4/pobj ,/PUNCT.,/5/punct Texas/PROPN.NNP/5/appos last/ADJ.JJ/9/amod
    year/NOUN.NN/3/npadvmod ./PUNCT../3/punct
  events:
    - move | subject The firm | to Austin , Texas | time last year (past)
  facts:
    - The firm | moved | to | Austin , Texas

- text: Acme said it will acquire Beta.
  ud: >-
    Acme/PROPN.NNP/2/nsubj said/VERB.VBD/2/ROOT it/PRON.PRP/5/nsubj will/AUX.MD/5/aux
    acquire/VERB.VB/2/ccomp Beta/PROPN.NNP/5/obj ./PUNCT../2/punct
  clearnlp: >-
    Acme/PROPN.NNP/2/nsubj said/VERB.VBD/2/ROOT it/PRON.PRP/5/nsubj will/AUX.MD/5/aux
    acquire/VERB.VB/2/ccomp Beta/PROPN.NNP/5/dobj ./PUNCT../2/punct
  events:
    - say | subject Acme | complement it will acquire Beta (past)
    - acquire | subject it = Acme | object Beta (future, reported, by Acme)
  facts:
    - it | will acquire | Beta (reported, by Acme)

- text: Lee became CEO.
  ud: >-
    Lee/PROPN.NNP/2/nsubj became/VERB.VBD/2/ROOT CEO/NOUN.NN/2/xcomp ./PUNCT../2/punct
  clearnlp: >-
    Lee/PROPN.NNP/2/nsubj became/VERB.VBD/2/ROOT CEO/NOUN.NN/2/attr ./PUNCT../2/punct
  events:
    - become | subject Lee | complement CEO (past)
  facts:
    - Lee | became | CEO

- text: Acme named Lee president.
  ud: >-
    Acme/PROPN.NNP/2/nsubj named/VERB.VBD/2/ROOT Lee/PROPN.NNP/2/xcomp president/NOUN.NN/2/xcomp
    ./PUNCT../2/punct
  clearnlp: >-
    Acme/PROPN.NNP/2/nsubj named/VERB.VBD/2/ROOT Lee/PROPN.NNP/4/compound president/NOUN.NN/2/ccomp
    ./PUNCT../2/punct
  events:
    - name | subject Acme | object Lee | complement president (past)
  facts:
    - Acme | named | Lee president

- text: Acme agreed to acquire Beta.
  ud: >-
    Acme/PROPN.NNP/2/nsubj agreed/VERB.VBD/2/ROOT to/PART.TO/4/mark acquire/VERB.VB/2/xcomp
    Beta/PROPN.NNP/4/obj ./PUNCT../2/punct
  clearnlp: >-
    Acme/PROPN.NNP/2/nsubj agreed/VERB.VBD/2/ROOT to/PART.TO/4/aux acquire/VERB.VB/2/xcomp
    Beta/NOUN.NNP/4/dobj ./PUNCT../2/punct
  events:
    - agree | subject Acme | complement to acquire Beta (past)
    - acquire | subject Acme | object Beta (possible)
  facts: []

- text: Acme to acquire Beta
  ud: >-
    Acme/PROPN.NNP/1/ROOT to/PART.TO/3/mark acquire/VERB.VB/1/acl Beta/PROPN.NNP/3/obj
  clearnlp: >-
    Acme/PROPN.NNP/3/nsubj to/PART.TO/3/aux acquire/VERB.VB/3/ROOT Beta/NOUN.NNP/3/dobj
  events:
    - acquire | subject Acme | object Beta (future, possible)
  facts:
    - Acme | to acquire | Beta (possible)

- text: Mia and Leo visited Rome and Oslo, respectively.
  ud: >-
    Mia/PROPN.NNP/4/nsubj and/CCONJ.CC/3/cc Leo/PROPN.NNP/1/conj visited/VERB.VBD/4/ROOT
    Rome/PROPN.NNP/4/obj and/CCONJ.CC/7/cc Oslo/PROPN.NNP/5/conj ,/PUNCT.,/9/punct
    respectively/ADV.RB/4/advmod ./PUNCT../4/punct
  clearnlp: >-
    Mia/PROPN.NNP/4/nsubj and/CCONJ.CC/1/cc Leo/PROPN.NNP/1/conj visited/VERB.VBD/4/ROOT
    Rome/PROPN.NNP/4/dobj and/CCONJ.CC/5/cc Oslo/PROPN.NNP/5/conj ,/PUNCT.,/5/punct
    respectively/ADV.RB/4/advmod ./PUNCT../4/punct
  events:
    - visit | subject Mia | object Rome (past)
    - visit | subject Leo | object Oslo (past)
  facts:
    - Mia | visited | Rome
    - Leo | visited | Oslo

- text: Ruth and Sam are a couple.
  ud: >-
    Ruth/PROPN.NNP/6/nsubj and/CCONJ.CC/3/cc Sam/PROPN.NNP/1/conj are/AUX.VBP/6/cop a/DET.DT/6/det
    couple/NOUN.NN/6/ROOT ./PUNCT../6/punct
  clearnlp: >-
    Ruth/PROPN.NNP/4/nsubj and/CCONJ.CC/1/cc Sam/PROPN.NNP/1/conj are/AUX.VBP/4/ROOT a/DET.DT/6/det
    couple/NOUN.NN/4/attr ./PUNCT../4/punct
  events:
    - be | subject Ruth and Sam | complement a couple (present)
  facts:
    - Ruth and Sam | are | a couple

- text: Acme and Beta merged in 2019.
  ud: >-
    Acme/PROPN.NNP/4/nsubj and/CCONJ.CC/3/cc Beta/PROPN.NNP/1/conj merged/VERB.VBD/4/ROOT
    in/ADP.IN/6/case 2019/NUM.CD/4/obl ./PUNCT../4/punct
  clearnlp: >-
    Acme/PROPN.NNP/4/nsubj and/CCONJ.CC/1/cc Beta/PROPN.NNP/1/conj merged/VERB.VBD/4/ROOT
    in/ADP.IN/4/prep 2019/NUM.CD/5/pobj ./PUNCT../4/punct
  events:
    - merge | subject Acme and Beta | in 2019 (past)
  facts:
    - Acme and Beta | merged | in | 2019

- text: Procter & Gamble bought Gillette.
  ud: >-
    Procter/PROPN.NNP/4/nsubj &/CCONJ.CC/3/cc Gamble/PROPN.NNP/1/conj bought/VERB.VBD/4/ROOT
    Gillette/PROPN.NNP/4/obj ./PUNCT../4/punct
  clearnlp: >-
    Procter/PROPN.NNP/4/nsubj &/CCONJ.CC/1/cc Gamble/PROPN.NNP/1/conj bought/VERB.VBD/4/ROOT
    Gillette/PROPN.NNP/4/dobj ./PUNCT../4/punct
  events:
    - buy | subject Procter & Gamble | object Gillette (past)
  facts:
    - Procter & Gamble | bought | Gillette

- text: Lee was later fired in May.
  ud: >-
    Lee/PROPN.NNP/4/nsubj:pass was/AUX.VBD/4/aux:pass later/ADV.RBR/4/advmod fired/VERB.VBN/4/ROOT
    in/ADP.IN/6/case May/PROPN.NNP/4/obl ./PUNCT../4/punct
  clearnlp: >-
    Lee/PROPN.NNP/4/nsubjpass was/AUX.VBD/4/auxpass later/ADV.RB/4/advmod fired/VERB.VBN/4/ROOT
    in/ADP.IN/4/prep May/PROPN.NNP/5/pobj ./PUNCT../4/punct
  events:
    - fire | object Lee | in May (past)
  facts:
    - Lee | was later fired | in | May

- text: Lee was arrested and fired in May.
  ud: >-
    Lee/PROPN.NNP/3/nsubj:pass was/AUX.VBD/3/aux:pass arrested/VERB.VBN/3/ROOT and/CCONJ.CC/5/cc
    fired/VERB.VBN/3/conj in/ADP.IN/7/case May/PROPN.NNP/5/obl ./PUNCT../3/punct
  clearnlp: >-
    Lee/PROPN.NNP/3/nsubjpass was/AUX.VBD/3/auxpass arrested/VERB.VBN/3/ROOT and/CCONJ.CC/3/cc
    fired/VERB.VBN/3/conj in/ADP.IN/5/prep May/PROPN.NNP/6/pobj ./PUNCT../3/punct
  events:
    - arrest | object Lee (past)
    - fire | object Lee | in May (past)
  facts:
    - Lee | was fired | in | May

- text: Acme will be acquired by Beta.
  ud: >-
    Acme/PROPN.NNP/4/nsubj:pass will/AUX.MD/4/aux be/AUX.VB/4/aux:pass acquired/VERB.VBN/4/ROOT
    by/ADP.IN/6/case Beta/PROPN.NNP/4/obl:agent ./PUNCT../4/punct
  clearnlp: >-
    Acme/PROPN.NNP/4/nsubjpass will/AUX.MD/4/aux be/AUX.VB/4/auxpass acquired/VERB.VBN/4/ROOT
    by/ADP.IN/4/agent Beta/PROPN.NNP/5/pobj ./PUNCT../4/punct
  events:
    - acquire | object Acme | subject Beta (future)
  facts:
    - Beta | acquired | Acme (possible)

- text: In the event of a default, the Bank owns the shares.
  ud: >-
    In/ADP.IN/3/case the/DET.DT/3/det event/NOUN.NN/10/obl of/ADP.IN/6/case a/DET.DT/6/det
    default/NOUN.NN/3/nmod ,/PUNCT.,/3/punct the/DET.DT/9/det Bank/NOUN.NN/10/nsubj
    owns/VERB.VBZ/10/ROOT the/DET.DT/12/det shares/NOUN.NNS/10/obj ./PUNCT../10/punct
  clearnlp: >-
    In/ADP.IN/10/prep the/DET.DT/3/det event/NOUN.NN/1/pobj of/ADP.IN/3/prep a/DET.DT/6/det
    default/NOUN.NN/4/pobj ,/PUNCT.,/10/punct the/DET.DT/9/det Bank/NOUN.NN/10/nsubj
    owns/VERB.VBZ/10/ROOT the/DET.DT/12/det shares/NOUN.NNS/10/dobj ./PUNCT../10/punct
  events:
    - own | in the event of a default | subject the Bank | object the shares (present, conditional)
  facts:
    - the Bank | owns | the shares (conditional)
    - the Bank | owns | In | the event of a default (conditional)

- text: The study failed to show that aspirin causes cancer.
  ud: >-
    The/DET.DT/2/det study/NOUN.NN/3/nsubj failed/VERB.VBD/3/ROOT to/PART.TO/5/mark
    show/VERB.VB/3/xcomp that/SCONJ.IN/8/mark aspirin/NOUN.NN/8/nsubj causes/VERB.VBZ/5/ccomp
    cancer/NOUN.NN/8/obj ./PUNCT../3/punct
  clearnlp: >-
    The/DET.DT/2/det study/NOUN.NN/3/nsubj failed/VERB.VBD/3/ROOT to/PART.TO/5/aux
    show/VERB.VB/3/xcomp that/SCONJ.IN/8/mark aspirin/NOUN.NN/8/nsubj causes/VERB.VBZ/5/ccomp
    cancer/NOUN.NN/8/dobj ./PUNCT../3/punct
  events:
    - fail | subject The study | complement to show that aspirin causes cancer (past)
    - show | subject The study | complement aspirin causes cancer (negated)
    - cause | subject aspirin | object cancer (present, possible)
  facts:
    - aspirin | causes | cancer (possible)

- text: Rumors that Acme bought Beta are false.
  ud: >-
    Rumors/NOUN.NNS/7/nsubj that/SCONJ.IN/4/mark Acme/PROPN.NNP/4/nsubj bought/VERB.VBD/1/acl
    Beta/PROPN.NNP/4/obj are/AUX.VBP/7/cop false/ADJ.JJ/7/ROOT ./PUNCT../7/punct
  clearnlp: >-
    Rumors/NOUN.NNS/6/nsubj that/SCONJ.IN/4/mark Acme/PROPN.NNP/4/nsubj bought/VERB.VBD/1/acl
    Beta/PROPN.NNP/4/dobj are/AUX.VBP/6/ROOT false/ADJ.JJ/6/acomp ./PUNCT../6/punct
  events:
    - buy | subject Acme | object Beta (past, negated)
    - be | subject Rumors that Acme bought Beta | complement false (present)
  facts:
    - Acme | bought | Beta (negated)
    - Rumors | are | false

- text: Acme denied reports that it bought Beta.
  ud: >-
    Acme/PROPN.NNP/2/nsubj denied/VERB.VBD/2/ROOT reports/NOUN.NNS/2/obj that/SCONJ.IN/6/mark
    it/PRON.PRP/6/nsubj bought/VERB.VBD/3/acl Beta/PROPN.NNP/6/obj ./PUNCT../2/punct
  clearnlp: >-
    Acme/PROPN.NNP/2/nsubj denied/VERB.VBD/2/ROOT reports/NOUN.NNS/2/dobj that/SCONJ.IN/6/mark
    it/PRON.PRP/6/nsubj bought/VERB.VBD/3/acl Beta/PROPN.NNP/6/dobj ./PUNCT../2/punct
  events:
    - deny | subject Acme | object reports that it bought Beta (past)
    - buy | subject it | object Beta (past, reported, negated, by Acme)
  facts:
    - Acme | denied | reports
    - it | bought | Beta (reported, negated, by Acme)

- text: The agency fast-tracked the drug.
  ud: >-
    The/DET.DT/2/det agency/NOUN.NN/5/nsubj fast~/ADV.RB/5/advmod -~/PUNCT.HYPH/3/punct
    tracked/VERB.VBD/5/ROOT the/DET.DT/7/det drug/NOUN.NN/5/obj ./PUNCT../5/punct
  clearnlp: >-
    The/DET.DT/2/det agency/NOUN.NN/5/nsubj fast~/ADV.XX/5/advmod -~/PUNCT.HYPH/5/punct
    tracked/VERB.VBD/5/ROOT the/DET.DT/7/det drug/NOUN.NN/5/dobj ./PUNCT../5/punct
  events:
    - fast-track | subject The agency | object the drug (past)
  facts:
    - The agency | fast-tracked | the drug

- text: She called and left a message.
  ud: >-
    She/PRON.PRP/2/nsubj called/VERB.VBD/2/ROOT and/CCONJ.CC/4/cc left/VERB.VBD/2/conj
    a/DET.DT/6/det message/NOUN.NN/4/obj ./PUNCT../2/punct
  clearnlp: >-
    She/PRON.PRP/2/nsubj called/VERB.VBD/2/ROOT and/CCONJ.CC/2/cc left/VERB.VBD/2/conj
    a/DET.DT/6/det message/NOUN.NN/4/dobj ./PUNCT../2/punct
  events:
    - call | subject She (past)
    - leave | subject She | object a message (past)
  facts:
    - She | left | a message

- text: Not Ann but Bob signed the lease.
  ud: >-
    Not/PART.RB/2/advmod Ann/PROPN.NNP/2/ROOT but/CCONJ.CC/5/cc Bob/PROPN.NNP/5/nsubj
    signed/VERB.VBD/2/conj the/DET.DT/7/det lease/NOUN.NN/5/obj ./PUNCT../2/punct
  clearnlp: >-
    Not/PART.RB/2/neg Ann/PROPN.NNP/5/nsubj but/CCONJ.CC/2/cc Bob/PROPN.NNP/2/conj
    signed/VERB.VBD/5/ROOT the/DET.DT/7/det lease/NOUN.NN/5/dobj ./PUNCT../5/punct
  events:
    - sign | subject Ann | object the lease (past, negated)
    - sign | subject Bob | object the lease (past)
  facts:
    - Ann | signed | the lease (negated)
    - Bob | signed | the lease

- text: Acme bought Beta in 2019 and Gamma in 2021.
  ud: >-
    Acme/PROPN.NNP/2/nsubj bought/VERB.VBD/2/ROOT Beta/PROPN.NNP/2/obj in/ADP.IN/5/case
    2019/NUM.CD/2/obl and/CCONJ.CC/7/cc Gamma/PROPN.NNP/3/conj in/ADP.IN/9/case 2021/NUM.CD/7/nmod
    ./PUNCT../2/punct
  clearnlp: >-
    Acme/PROPN.NNP/2/nsubj bought/VERB.VBD/2/ROOT Beta/PROPN.NNP/2/dobj in/ADP.IN/2/prep
    2019/NUM.CD/4/pobj and/CCONJ.CC/2/cc Gamma/PROPN.NNP/3/conj in/ADP.IN/2/prep 2021/NUM.CD/8/pobj
    ./PUNCT../2/punct
  events:
    - buy | subject Acme | object Beta | in 2019 (past)
    - buy | subject Acme | object Gamma | in 2021 (past)
  facts:
    - Acme | bought | Beta
    - Acme | bought | in | 2019
    - Acme | bought | Gamma
    - Acme | bought | in | 2021

- text: The court prevented the firm from selling the plant.
  ud: >-
    The/DET.DT/2/det court/NOUN.NN/3/nsubj prevented/VERB.VBD/3/ROOT the/DET.DT/5/det
    firm/NOUN.NN/3/obj from/SCONJ.IN/7/mark selling/VERB.VBG/3/advcl the/DET.DT/9/det
    plant/NOUN.NN/7/obj ./PUNCT../3/punct
  clearnlp: >-
    The/DET.DT/2/det court/NOUN.NN/3/nsubj prevented/VERB.VBD/3/ROOT the/DET.DT/5/det
    firm/NOUN.NN/3/dobj from/SCONJ.IN/3/prep selling/VERB.VBG/6/pcomp the/DET.DT/9/det
    plant/NOUN.NN/7/dobj ./PUNCT../3/punct
  events:
    - prevent | subject The court | object the firm | complement from selling the plant (past)
    - sell | subject the firm | object the plant (negated)
  facts:
    - The court | prevented | the firm from selling the plant

- text: He fixed the car in no time.
  ud: >-
    He/PRON.PRP/2/nsubj fixed/VERB.VBD/2/ROOT the/DET.DT/4/det car/NOUN.NN/2/obj in/ADP.IN/7/case
    no/DET.DT/7/det time/NOUN.NN/2/obl ./PUNCT../2/punct
  clearnlp: >-
    He/PRON.PRP/2/nsubj fixed/VERB.VBD/2/ROOT the/DET.DT/4/det car/NOUN.NN/2/dobj in/ADP.IN/2/prep
    no/DET.DT/7/det time/NOUN.NN/5/pobj ./PUNCT../2/punct
  events:
    - fix | subject He | object the car | in no time (past)
  facts:
    - He | fixed | the car
    - He | fixed | in | no time

- text: Remember that Acme owns Beta.
  ud: >-
    Remember/VERB.VB/1/ROOT that/SCONJ.IN/4/mark Acme/PROPN.NNP/4/nsubj owns/VERB.VBZ/1/ccomp
    Beta/PROPN.NNP/4/obj ./PUNCT../1/punct
  clearnlp: >-
    Remember/VERB.VB/1/ROOT that/SCONJ.IN/4/mark Acme/PROPN.NNP/4/nsubj owns/VERB.VBZ/1/ccomp
    Beta/PROPN.NNP/4/dobj ./PUNCT../1/punct
  events:
    - remember | complement Acme owns Beta (commanded)
    - own | subject Acme | object Beta (present, reported)
  facts:
    - Acme | owns | Beta (reported)

- text: The mill was sold by Ann.
  ud: >-
    The/DET.DT/2/det mill/NOUN.NN/4/nsubj:pass was/AUX.VBD/4/aux:pass sold/VERB.VBN/4/ROOT
    by/ADP.IN/6/case Ann/PROPN.NNP/4/obl:agent ./PUNCT../4/punct
  clearnlp: >-
    The/DET.DT/2/det mill/NOUN.NN/4/nsubjpass was/AUX.VBD/4/auxpass sold/VERB.VBN/4/ROOT
    by/ADP.IN/4/agent Ann/PROPN.NNP/5/pobj ./PUNCT../4/punct
  events:
    - sell | object The mill | subject Ann (past)
  facts:
    - Ann | sold | The mill

- text: Ann was given a prize yesterday.
  ud: >-
    Ann/PROPN.NNP/3/nsubj:pass was/AUX.VBD/3/aux:pass given/VERB.VBN/3/ROOT a/DET.DT/5/det
    prize/NOUN.NN/3/obj yesterday/NOUN.NN/3/obl:unmarked ./PUNCT../3/punct
  clearnlp: >-
    Ann/PROPN.NNP/3/nsubjpass was/AUX.VBD/3/auxpass given/VERB.VBN/3/ROOT a/DET.DT/5/det
    prize/NOUN.NN/3/dobj yesterday/NOUN.NN/3/npadvmod ./PUNCT../3/punct
  events:
    - give | indirect Ann | object a prize | time yesterday (past)
  facts:
    - Ann | was given | a prize

- text: "\"I will resign,\" Lee said."
  ud: >-
    "~/PUNCT.``/4/punct I/PRON.PRP/4/nsubj will/AUX.MD/4/aux resign/VERB.VB/8/ccomp
    ,~/PUNCT.,/4/punct "/PUNCT.''/4/punct Lee/PROPN.NNP/8/nsubj said/VERB.VBD/8/ROOT
    ./PUNCT../8/punct
  events:
    - resign | subject I = Lee (future, reported, by Lee)
    - say | complement "I will resign ," | subject Lee (past)
  facts: []

- text: Ann said he had left the firm.
  ud: >-
    Ann/PROPN.NNP/2/nsubj said/VERB.VBD/2/ROOT he/PRON.PRP/5/nsubj had/AUX.VBD/5/aux
    left/VERB.VBN/2/ccomp the/DET.DT/7/det firm/NOUN.NN/5/obj ./PUNCT../2/punct
  clearnlp: >-
    Ann/PROPN.NNP/2/nsubj said/VERB.VBD/2/ROOT he/PRON.PRP/5/nsubj had/AUX.VBD/5/aux
    left/VERB.VBN/2/ccomp the/DET.DT/7/det firm/NOUN.NN/5/dobj ./PUNCT../2/punct
  events:
    - say | subject Ann | complement he had left the firm (past)
    - leave | subject he | object the firm (past, reported, by Ann)
  facts:
    - he | had left | the firm (reported, by Ann)

- text: She turned the offer down because the pay was low.
  ud: >-
    She/PRON.PRP/2/nsubj turned/VERB.VBD/2/ROOT the/DET.DT/4/det offer/NOUN.NN/2/obj
    down/ADP.RP/2/compound:prt because/SCONJ.IN/10/mark the/DET.DT/8/det pay/NOUN.NN/10/nsubj
    was/AUX.VBD/10/cop low/ADJ.JJ/2/advcl ./PUNCT../2/punct
  clearnlp: >-
    She/PRON.PRP/2/nsubj turned/VERB.VBD/2/ROOT the/DET.DT/4/det offer/NOUN.NN/2/dobj
    down/ADP.RP/2/prt because/SCONJ.IN/9/mark the/DET.DT/8/det pay/NOUN.NN/9/nsubj
    was/AUX.VBD/2/advcl low/ADJ.JJ/9/acomp ./PUNCT../2/punct
  events:
    - turn down | subject She | object the offer | because the pay was low (past)
    - be | subject the pay | complement low (past)
  facts:
    - She | turned down | the offer
    - the pay | was | low

- text: Acme, which was founded by Lee in 1990, is a maker of anvils.
  ud: >-
    Acme/PROPN.NNP/13/nsubj ,/PUNCT.,/5/punct which/PRON.WDT/5/nsubj:pass was/AUX.VBD/5/aux:pass
    founded/VERB.VBN/1/acl:relcl by/ADP.IN/7/case Lee/PROPN.NNP/5/obl:agent in/ADP.IN/9/case
    1990/NUM.CD/5/obl ,/PUNCT.,/1/punct is/AUX.VBZ/13/cop a/DET.DT/13/det maker/NOUN.NN/13/ROOT
    of/ADP.IN/15/case anvils/NOUN.NNS/13/nmod ./PUNCT../13/punct
  clearnlp: >-
    Acme/PROPN.NNP/11/nsubj ,/PUNCT.,/1/punct which/PRON.WDT/5/nsubjpass was/AUX.VBD/5/auxpass
    founded/VERB.VBN/1/relcl by/ADP.IN/5/agent Lee/PROPN.NNP/6/pobj in/ADP.IN/5/prep
    1990/NUM.CD/8/pobj ,/PUNCT.,/1/punct is/AUX.VBZ/11/ROOT a/DET.DT/13/det maker/NOUN.NN/11/attr
    of/ADP.IN/13/prep anvils/NOUN.NNS/14/pobj ./PUNCT../11/punct
  events:
    - found | object Acme | subject Lee | in 1990 (past)
    - be | subject Acme | complement a maker of anvils (present)
  facts:
    - Lee | founded | Acme
    - Acme | was founded | in | 1990
    - Acme | is | a maker
    - Acme | is a maker | of | anvils

- text: Acme is going to buy Beta and sell Gamma.
  ud: >-
    Acme/PROPN.NNP/3/nsubj is/AUX.VBZ/3/aux going/VERB.VBG/3/ROOT to/PART.TO/5/mark
    buy/VERB.VB/3/xcomp Beta/PROPN.NNP/5/obj and/CCONJ.CC/8/cc sell/VERB.VB/5/conj
    Gamma/NOUN.NN/8/obj ./PUNCT../3/punct
  clearnlp: >-
    Acme/PROPN.NNP/3/nsubj is/AUX.VBZ/3/aux going/VERB.VBG/3/ROOT to/PART.TO/5/aux
    buy/VERB.VB/3/xcomp Beta/NOUN.NN/5/dobj and/CCONJ.CC/5/cc sell/VERB.VB/5/conj
    Gamma/NOUN.NN/8/dobj ./PUNCT../3/punct
  events:
    - buy | subject Acme | object Beta (future)
    - sell | subject Acme | object Gamma (future)
  facts: []

- text: Prices rose sharply after the war ended.
  ud: >-
    Prices/NOUN.NNS/2/nsubj rose/VERB.VBD/2/ROOT sharply/ADV.RB/2/advmod after/SCONJ.IN/7/mark
    the/DET.DT/6/det war/NOUN.NN/7/nsubj ended/VERB.VBD/2/advcl ./PUNCT../2/punct
  clearnlp: >-
    Prices/NOUN.NNS/2/nsubj rose/VERB.VBD/2/ROOT sharply/ADV.RB/2/advmod after/SCONJ.IN/7/mark
    the/DET.DT/6/det war/NOUN.NN/7/nsubj ended/VERB.VBD/2/advcl ./PUNCT../2/punct
  events:
    - rise | subject Prices | complement sharply | after the war ended (past)
    - end | subject the war (past)
  facts: []

- text: Tom is responsible for sales in Europe.
  ud: >-
    Tom/PROPN.NNP/3/nsubj is/AUX.VBZ/3/cop responsible/ADJ.JJ/3/ROOT for/ADP.IN/5/case
    sales/NOUN.NNS/3/obl in/ADP.IN/7/case Europe/PROPN.NNP/5/nmod ./PUNCT../3/punct
  clearnlp: >-
    Tom/PROPN.NNP/2/nsubj is/AUX.VBZ/2/ROOT responsible/ADJ.JJ/2/acomp for/ADP.IN/3/prep
    sales/NOUN.NNS/4/pobj in/ADP.IN/5/prep Europe/PROPN.NNP/6/pobj ./PUNCT../2/punct
  events:
    - be | subject Tom | complement responsible for sales in Europe (present)
  facts:
    - Tom | is | responsible
    - Tom | is responsible | for | sales

- text: Acme said that it would sell Beta.
  ud: >-
    Acme/PROPN.NNP/2/nsubj said/VERB.VBD/2/ROOT that/SCONJ.IN/6/mark it/PRON.PRP/6/nsubj
    would/AUX.MD/6/aux sell/VERB.VB/2/ccomp Beta/NOUN.NN/6/obj ./PUNCT../2/punct
  clearnlp: >-
    Acme/PROPN.NNP/2/nsubj said/VERB.VBD/2/ROOT that/SCONJ.IN/6/mark it/PRON.PRP/6/nsubj
    would/AUX.MD/6/aux sell/VERB.VB/2/ccomp Beta/NOUN.NN/6/dobj ./PUNCT../2/punct
  events:
    - say | subject Acme | complement it would sell Beta (past)
    - sell | subject it = Acme | object Beta (future, reported, by Acme)
  facts:
    - it | would sell | Beta (reported, by Acme)

- text: Check the form before you sign it.
  ud: >-
    Check/VERB.VB/1/ROOT the/DET.DT/3/det form/NOUN.NN/1/obj before/SCONJ.IN/6/mark
    you/PRON.PRP/6/nsubj sign/VERB.VBP/1/advcl it/PRON.PRP/6/obj ./PUNCT../1/punct
  clearnlp: >-
    Check/VERB.VB/1/ROOT the/DET.DT/3/det form/NOUN.NN/1/dobj before/SCONJ.IN/6/mark
    you/PRON.PRP/6/nsubj sign/VERB.VBP/1/advcl it/PRON.PRP/6/dobj ./PUNCT../1/punct
  events:
    - check | object the form | before you sign it (commanded)
    - sign | subject you | object it (present, possible)
  facts:
    - you | sign | it (possible)

- text: Anyone who signs the form gets a badge.
  ud: >-
    Anyone/PRON.NN/6/nsubj who/PRON.WP/3/nsubj signs/VERB.VBZ/1/acl:relcl the/DET.DT/5/det
    form/NOUN.NN/3/obj gets/VERB.VBZ/6/ROOT a/DET.DT/8/det badge/NOUN.NN/6/obj ./PUNCT../6/punct
  clearnlp: >-
    Anyone/PRON.NN/6/nsubj who/PRON.WP/3/nsubj signs/VERB.VBZ/1/relcl the/DET.DT/5/det
    form/NOUN.NN/3/dobj gets/VERB.VBZ/6/ROOT a/DET.DT/8/det badge/NOUN.NN/6/dobj ./PUNCT../6/punct
  events:
    - sign | subject Anyone | object the form (present, possible)
    - get | subject Anyone who signs the form | object a badge (present)
  facts:
    - Anyone | signs | the form (possible)
    - Anyone | gets | a badge

- text: You are not allowed to sell the shares.
  ud: >-
    You/PRON.PRP/4/nsubj:pass are/AUX.VBP/4/aux:pass not/PART.RB/4/advmod allowed/VERB.VBN/4/ROOT
    to/PART.TO/6/mark sell/VERB.VB/4/xcomp the/DET.DT/8/det shares/NOUN.NNS/6/obj ./PUNCT../4/punct
  clearnlp: >-
    You/PRON.PRP/4/nsubjpass are/AUX.VBP/4/auxpass not/PART.RB/4/neg allowed/VERB.VBN/4/ROOT
    to/PART.TO/6/aux sell/VERB.VB/4/xcomp the/DET.DT/8/det shares/NOUN.NNS/6/dobj ./PUNCT../4/punct
  events:
    - allow | object You | complement to sell the shares (present, negated)
    - sell | subject You | object the shares (negated)
  facts: []

- text: She is not a doctor but a nurse.
  ud: >-
    She/PRON.PRP/5/nsubj is/AUX.VBZ/5/cop not/PART.RB/5/advmod a/DET.DT/5/det doctor/NOUN.NN/5/ROOT
    but/CCONJ.CC/8/cc a/DET.DT/8/det nurse/NOUN.NN/5/conj ./PUNCT../5/punct
  clearnlp: >-
    She/PRON.PRP/2/nsubj is/AUX.VBZ/2/ROOT not/PART.RB/2/neg a/DET.DT/5/det doctor/NOUN.NN/2/attr
    but/CCONJ.CC/5/cc a/DET.DT/8/det nurse/NOUN.NN/5/conj ./PUNCT../2/punct
  events:
    - be | subject She | complement a doctor (present, negated)
    - be | subject She | complement a nurse (present)
  facts:
    - She | is not | a doctor (negated)
    - She | is | a nurse

- text: Ann told Bob that he had won.
  ud: >-
    Ann/PROPN.NNP/2/nsubj told/VERB.VBD/2/ROOT Bob/PROPN.NNP/2/iobj that/SCONJ.IN/7/mark
    he/PRON.PRP/7/nsubj had/AUX.VBD/7/aux won/VERB.VBN/2/ccomp ./PUNCT../2/punct
  clearnlp: >-
    Ann/PROPN.NNP/2/nsubj told/VERB.VBD/2/ROOT Bob/PROPN.NNP/2/dobj that/SCONJ.IN/7/mark
    he/PRON.PRP/7/nsubj had/AUX.VBD/7/aux won/VERB.VBN/2/ccomp ./PUNCT../2/punct
  events:
    - tell | subject Ann | indirect Bob | complement he had won (past)
    - win | subject he (past, reported, by Ann)
  facts: []

- text: Acme renamed itself.
  ud: >-
    Acme/PROPN.NNP/2/nsubj renamed/VERB.VBD/2/ROOT itself/PRON.PRP/2/obj ./PUNCT../2/punct
  clearnlp: >-
    Acme/PROPN.NNP/2/nsubj renamed/VERB.VBD/2/ROOT itself/PRON.PRP/2/dobj ./PUNCT../2/punct
  events:
    - rename | subject Acme | object itself = Acme (past)
  facts:
    - Acme | renamed | itself

- text: When prices rise, people buy less.
  ud: >-
    When/ADV.WRB/3/advmod prices/NOUN.NNS/3/nsubj rise/VERB.VBP/6/advcl ,/PUNCT.,/3/punct
    people/NOUN.NNS/6/nsubj buy/VERB.VBP/6/ROOT less/ADJ.JJR/6/obj ./PUNCT../6/punct
  events:
    - rise | subject prices (present, possible)
    - buy | when prices rise | subject people | object less (present)
  facts:
    - people | buy | less

- text: The manual is easy to read.
  ud: >-
    The/DET.DT/2/det manual/NOUN.NN/4/nsubj is/AUX.VBZ/4/cop easy/ADJ.JJ/4/ROOT to/PART.TO/6/mark
    read/VERB.VB/4/xcomp ./PUNCT../4/punct
  events:
    - be | subject The manual | complement easy to read (present)
  facts:
    - The manual | is | easy

- text: We worked as fast as we could.
  ud: >-
    We/PRON.PRP/2/nsubj worked/VERB.VBD/2/ROOT as/ADV.RB/4/advmod fast/ADV.RB/2/advmod
    as/SCONJ.IN/7/mark we/PRON.PRP/7/nsubj could/AUX.MD/4/advcl ./PUNCT../2/punct
  events:
    - work | subject We | complement as fast as we could (past)
  facts: []

- text: It rained, I guess.
  ud: >-
    It/PRON.PRP/2/nsubj rained/VERB.VBD/2/ROOT ,/PUNCT.,/5/punct I/PRON.PRP/5/nsubj
    guess/VERB.VBP/2/parataxis ./PUNCT../2/punct
  events:
    - rain | subject It (past)
  facts: []

- text: The custom did not spread to Europe, though.
  ud: >-
    The/DET.DT/2/det custom/NOUN.NN/5/nsubj did/AUX.VBD/5/aux not/PART.RB/5/advmod
    spread/VERB.VB/5/ROOT to/ADP.IN/7/case Europe/PROPN.NNP/5/obl ,/PUNCT.,/9/punct
    though/ADV.RB/5/advmod ./PUNCT../5/punct
  events:
    - spread | subject The custom | to Europe (past, negated)
  facts:
    - The custom | did not spread | to | Europe (negated)

- text: If it rains, then we stay.
  ud: >-
    If/SCONJ.IN/3/mark it/PRON.PRP/3/nsubj rains/VERB.VBZ/7/advcl ,/PUNCT.,/3/punct
    then/ADV.RB/7/advmod we/PRON.PRP/7/nsubj stay/VERB.VBP/7/ROOT ./PUNCT../7/punct
  events:
    - rain | subject it (present, conditional)
    - stay | if it rains | subject we (present, conditional)
  facts: []

- text: Among the guests were two doctors.
  ud: >-
    Among/ADP.IN/3/case the/DET.DT/3/det guests/NOUN.NNS/3/ROOT were/AUX.VBD/3/cop
    two/NUM.CD/6/nummod doctors/NOUN.NNS/3/nsubj ./PUNCT../3/punct
  events:
    - be | among the guests | subject two doctors (past)
  facts:
    - two doctors | were | Among | the guests

- text: A landslide partially buried the road.
  ud: >-
    A/DET.DT/2/det landslide/NOUN.NN/4/nsubj partially/ADV.RB/4/advmod buried/VERB.VBD/4/ROOT
    the/DET.DT/6/det road/NOUN.NN/4/obj ./PUNCT../4/punct
  events:
    - bury | subject A landslide | object the road (past)
  facts:
    - A landslide | partially buried | the road

- text: “You sold it?” Ben said.
  clearnlp: >-
    “~/PUNCT.``/8/punct You/PRON.PRP/3/nsubj sold/VERB.VBD/8/ccomp it/PRON.PRP/3/dobj
    ?/PUNCT../8/punct ”/PUNCT.''/8/punct Ben/PROPN.NNP/8/nsubj said/VERB.VBD/8/ROOT
    ./PUNCT../8/punct
  events:
    - sell | subject You | object it (past, questioned, by Ben)
    - say | complement You sold it | subject Ben (past)
  facts:
    - You | sold | it (questioned, by Ben)

- text: If you find a bug that crashes the server, tell us.
  ud: >-
    If/SCONJ.IN/3/mark you/PRON.PRP/3/nsubj find/VERB.VBP/11/advcl a/DET.DT/5/det bug/NOUN.NN/3/obj
    that/PRON.WDT/7/nsubj crashes/VERB.VBZ/5/acl:relcl the/DET.DT/9/det server~/NOUN.NN/7/obj
    ,/PUNCT.,/3/punct tell/VERB.VB/11/ROOT us/PRON.PRP/11/iobj ./PUNCT../11/punct
  events:
    - find | subject you | object a bug that crashes the server (present, conditional)
    - crash | subject a bug | object the server (present, possible)
    - tell | if you find a bug that crashes the server | indirect us (conditional)
  facts:
    - you | find | a bug (conditional)
    - a bug | crashes | the server (possible)

- text: Police seek a man who robbed a bank.
  ud: >-
    Police/NOUN.NNS/2/nsubj seek/VERB.VBP/2/ROOT a/DET.DT/4/det man/NOUN.NN/2/obj
    who/PRON.WP/6/nsubj robbed/VERB.VBD/4/acl:relcl a/DET.DT/8/det bank/NOUN.NN/6/obj
    ./PUNCT../2/punct
  events:
    - seek | subject Police | object a man who robbed a bank (present)
    - rob | subject a man | object a bank (past)
  facts:
    - Police | seek | a man
    - a man | robbed | a bank

- text: We need a tool that reads old files.
  ud: >-
    We/PRON.PRP/2/nsubj need/VERB.VBP/2/ROOT a/DET.DT/4/det tool/NOUN.NN/2/obj that/PRON.WDT/6/nsubj
    reads/VERB.VBZ/4/acl:relcl old/ADJ.JJ/8/amod files/NOUN.NNS/6/obj ./PUNCT../2/punct
  clearnlp: >-
    We/PRON.PRP/2/nsubj need/VERB.VBP/2/ROOT a/DET.DT/4/det tool/NOUN.NN/2/dobj
    that/PRON.WDT/6/nsubj reads/VERB.VBZ/4/relcl old/ADJ.JJ/8/amod files/NOUN.NNS/6/dobj
    ./PUNCT../2/punct
  events:
    - need | subject We | object a tool that reads old files (present)
    - read | subject a tool | object old files (present, possible)
  facts:
    - We | need | a tool
    - a tool | reads | old files (possible)

- text: If you see the man who stole the car, call us.
  ud: >-
    If/SCONJ.IN/3/mark you/PRON.PRP/3/nsubj see/VERB.VBP/11/advcl the/DET.DT/5/det man/NOUN.NN/3/obj
    who/PRON.WP/7/nsubj stole/VERB.VBD/5/acl:relcl the/DET.DT/9/det car~/NOUN.NN/7/obj
    ,/PUNCT.,/3/punct call/VERB.VB/11/ROOT us/PRON.PRP/11/obj ./PUNCT../11/punct
  events:
    - see | subject you | object the man who stole the car (present, conditional)
    - steal | subject the man | object the car (past)
    - call | if you see the man who stole the car | object us (conditional)
  facts:
    - you | see | the man (conditional)
    - the man | stole | the car

- text: Analysts said that Acme plans to buy Beta.
  ud: >-
    Analysts/NOUN.NNS/2/nsubj said/VERB.VBD/2/ROOT that/SCONJ.IN/5/mark Acme/PROPN.NNP/5/nsubj
    plans/VERB.VBZ/2/ccomp to/PART.TO/7/mark buy/VERB.VB/5/xcomp Beta/NOUN.NN/7/obj
    ./PUNCT../2/punct
  events:
    - say | subject Analysts | complement Acme plans to buy Beta (past)
    - plan | subject Acme | complement to buy Beta (present, reported, by Analysts)
    - buy | subject Acme | object Beta (possible, by Analysts)
  facts: []

- text: Ann asked her boss if the firm had sold the mill.
  ud: >-
    Ann/PROPN.NNP/2/nsubj asked/VERB.VBD/2/ROOT her/PRON.PRP$/4/nmod:poss boss/NOUN.NN/2/iobj
    if/SCONJ.IN/9/mark the/DET.DT/7/det firm/NOUN.NN/9/nsubj had/AUX.VBD/9/aux sold/VERB.VBN/2/advcl
    the/DET.DT/11/det mill/NOUN.NN/9/obj ./PUNCT../2/punct
  events:
    - ask | subject Ann | indirect her boss | if the firm had sold the mill (past)
    - sell | subject the firm | object the mill (past, questioned)
  facts:
    - the firm | had sold | the mill (questioned)

- text: Regardless of whether Beta agrees, Acme owns the shares.
  ud: >-
    Regardless/ADV.RB/8/advmod of/SCONJ.IN/5/mark whether/SCONJ.IN/5/mark Beta/NOUN.NN/5/nsubj
    agrees~/VERB.VBZ/1/advcl ,/PUNCT.,/1/punct Acme/PROPN.NNP/8/nsubj owns/VERB.VBZ/8/ROOT
    the/DET.DT/10/det shares/NOUN.NNS/8/obj ./PUNCT../8/punct
  events:
    - agree | subject Beta (present, conditional)
    - own | subject Acme | object the shares (present)
  facts:
    - Acme | owns | the shares

- text: Acme did not buy Beta and sell Gamma.
  ud: >-
    Acme/PROPN.NNP/4/nsubj did/AUX.VBD/4/aux not/PART.RB/4/advmod buy/VERB.VB/4/ROOT
    Beta/NOUN.NN/4/obj and/CCONJ.CC/7/cc sell/VERB.VB/4/conj Gamma/PROPN.NNP/7/obj ./PUNCT../4/punct
  clearnlp: >-
    Acme/PROPN.NNP/4/nsubj did/AUX.VBD/4/aux not/PART.RB/4/neg buy/VERB.VB/4/ROOT
    Beta/NOUN.NN/4/dobj and/CCONJ.CC/4/cc sell/VERB.VB/4/conj Gamma/PROPN.NNP/7/dobj
    ./PUNCT../4/punct
  events:
    - buy | subject Acme | object Beta (past, negated)
    - sell | subject Acme | object Gamma (past, negated)
  facts:
    - Acme | did not buy | Beta (negated)
    - Acme | sell | Gamma (negated)

- text: Don't worry, and call the bank.
  ud: >-
    Do~/AUX.VB/3/aux n't/PART.RB/3/advmod worry~/VERB.VB/3/ROOT ,/PUNCT.,/6/punct and/CCONJ.CC/6/cc
    call/VERB.VB/3/conj the/DET.DT/8/det bank/NOUN.NN/6/obj ./PUNCT../3/punct
  clearnlp: >-
    Do~/AUX.VB/3/aux n't/PART.RB/3/neg worry~/VERB.VB/3/ROOT ,/PUNCT.,/3/punct and/CCONJ.CC/3/cc
    call/VERB.VB/3/conj the/DET.DT/8/det bank/NOUN.NN/6/dobj ./PUNCT../3/punct
  events:
    - call | object the bank (commanded)
  facts: []

- text: The tower—a heap of forms—has three floors.
  ud: >-
    The/DET.DT/2/det tower~/NOUN.NN/9/nsubj —~/PUNCT.,/5/punct a/DET.DT/5/det heap/NOUN.NN/2/appos
    of/ADP.IN/7/case forms~/NOUN.NNS/5/nmod —~/PUNCT.,/2/punct has/VERB.VBZ/9/ROOT
    three/NUM.CD/11/nummod floors/NOUN.NNS/9/obj ./PUNCT../9/punct
  events:
    - have | subject The tower | object three floors (present)
  facts:
    - The tower | has | three floors

- text: Our plan is not to sell the mill.
  ud: >-
    Our/PRON.PRP$/2/nmod:poss plan/NOUN.NN/6/nsubj:outer is/AUX.VBZ/6/cop not/PART.RB/6/advmod
    to/PART.TO/6/mark sell/VERB.VB/6/ROOT the/DET.DT/8/det mill/NOUN.NN/6/obj ./PUNCT../6/punct
  clearnlp: >-
    Our/PRON.PRP$/2/poss plan/NOUN.NN/3/nsubj is/AUX.VBZ/3/ROOT not/PART.RB/6/neg to/PART.TO/6/aux
    sell/VERB.VB/3/xcomp the/DET.DT/8/det mill/NOUN.NN/6/dobj ./PUNCT../3/punct
  events:
    - be | subject Our plan | complement to sell the mill (present, negated)
  facts: []

- text: The problem is not that Acme sold Beta.
  ud: >-
    The/DET.DT/2/det problem/NOUN.NN/7/nsubj:outer is/AUX.VBZ/7/cop not/PART.RB/7/advmod
    that/SCONJ.IN/7/mark Acme/PROPN.NNP/7/nsubj sold/VERB.VBD/7/ROOT Beta/PROPN.NNP/7/obj
    ./PUNCT../7/punct
  clearnlp: >-
    The/DET.DT/2/det problem/NOUN.NN/3/nsubj is/AUX.VBZ/3/ROOT not/PART.RB/3/neg
    that/SCONJ.IN/7/mark Acme/PROPN.NNP/7/nsubj sold/VERB.VBD/3/ccomp Beta/NOUN.NN/7/dobj
    ./PUNCT../3/punct
  events:
    - be | subject The problem | complement Acme sold Beta (present, negated)
    - sell | subject Acme | object Beta (past, possible)
  facts:
    - Acme | sold | Beta (possible)

- text: The hope is that Acme owns Beta.
  ud: >-
    The/DET.DT/2/det hope/NOUN.NN/6/nsubj:outer is/AUX.VBZ/6/cop that/SCONJ.IN/6/mark
    Acme/PROPN.NNP/6/nsubj owns/VERB.VBZ/6/ROOT Beta/NOUN.NNP/6/obj ./PUNCT../6/punct
  clearnlp: >-
    The/DET.DT/2/det hope/NOUN.NN/3/nsubj is/AUX.VBZ/3/ROOT that/SCONJ.IN/6/mark
    Acme/PROPN.NNP/6/nsubj owns/VERB.VBZ/3/ccomp Beta/NOUN.NN/6/dobj ./PUNCT../3/punct
  events:
    - be | subject The hope | complement Acme owns Beta (present)
    - own | subject Acme | object Beta (present, possible)
  facts:
    - Acme | owns | Beta (possible)

- text: The problem is that Acme did not buy Beta.
  ud: >-
    The/DET.DT/2/det problem/NOUN.NN/8/nsubj:outer is/AUX.VBZ/8/cop that/SCONJ.IN/8/mark
    Acme/PROPN.NNP/8/nsubj did/AUX.VBD/8/aux not/PART.RB/8/advmod buy/VERB.VB/8/ROOT
    Beta/NOUN.NN/8/obj ./PUNCT../8/punct
  events:
    - be | subject The problem | complement Acme did not buy Beta (present)
    - buy | subject Acme | object Beta (past, negated)
  facts:
    - Acme | did not buy | Beta (negated)

- text: We have to sell the mill.
  ud: >-
    We/PRON.PRP/2/nsubj have/VERB.VBP/2/ROOT to/PART.TO/4/mark sell/VERB.VB/2/xcomp the/DET.DT/6/det
    mill/NOUN.NN/4/obj ./PUNCT../2/punct
  clearnlp: >-
    We/PRON.PRP/2/nsubj have/VERB.VBP/2/ROOT to/PART.TO/4/aux sell/VERB.VB/2/xcomp the/DET.DT/6/det
    mill/NOUN.NN/4/dobj ./PUNCT../2/punct
  events:
    - sell | subject We | object the mill (commanded)
  facts: []

- text: We've got two mills.
  ud: >-
    We~/PRON.PRP/3/nsubj 've/AUX.VBP/3/aux got/VERB.VBN/3/ROOT two/NUM.CD/5/nummod
    mills/NOUN.NNS/3/obj ./PUNCT../3/punct
  events:
    - get | subject We | object two mills (present)
  facts:
    - We | 've got | two mills

- text: As the court has said, the law has limits.
  ud: >-
    As/SCONJ.IN/5/mark the/DET.DT/3/det court/NOUN.NN/5/nsubj has/AUX.VBZ/5/aux
    said~/VERB.VBN/9/advcl ,/PUNCT.,/5/punct the/DET.DT/8/det law/NOUN.NN/9/nsubj
    has/VERB.VBZ/9/ROOT limits/NOUN.NNS/9/obj ./PUNCT../9/punct
  events:
    - have | as the court has said | subject the law | object limits (present)
  facts:
    - the law | has | limits

- text: Ann likes the standards you advocate.
  ud: >-
    Ann/PROPN.NNP/2/nsubj likes/VERB.VBZ/2/ROOT the/DET.DT/4/det standards/NOUN.NNS/2/obj
    you/PRON.PRP/6/nsubj advocate/VERB.VBP/4/acl:relcl ./PUNCT../2/punct
  clearnlp: >-
    Ann/PROPN.NNP/2/nsubj likes/VERB.VBZ/2/ROOT the/DET.DT/4/det standards/NOUN.NNS/2/dobj
    you/PRON.PRP/6/nsubj advocate/VERB.VBP/4/relcl ./PUNCT../2/punct
  events:
    - like | subject Ann | object the standards you advocate (present)
    - advocate | object the standards | subject you (present)
  facts:
    - Ann | likes | the standards

- text: For example, Acme bought Beta.
  ud: >-
    For/ADP.IN/2/case example~/NOUN.NN/5/obl ,/PUNCT.,/2/punct Acme/PROPN.NNP/5/nsubj
    bought/VERB.VBD/5/ROOT Beta/NOUN.NN/5/obj ./PUNCT../5/punct
  events:
    - buy | subject Acme | object Beta (past)
  facts:
    - Acme | bought | Beta

- text: If, for example, prices rise, Acme will sell Beta.
  ud: >-
    If~/SCONJ.IN/7/mark ,/PUNCT.,/1/punct for/ADP.IN/4/case example~/NOUN.NN/7/obl ,/PUNCT.,/4/punct
    prices/NOUN.NNS/7/nsubj rise~/VERB.VBP/11/advcl ,/PUNCT.,/7/punct Acme/PROPN.NNP/11/nsubj
    will/AUX.MD/11/aux sell/VERB.VB/11/ROOT Beta/NOUN.NN/11/obj ./PUNCT../11/punct
  events:
    - rise | subject prices (present, conditional)
    - sell | if for example, prices rise | subject Acme | object Beta (future, conditional)
  facts:
    - Acme | will sell | Beta (conditional)

- text: The Licensee shall pay the fee.
  ud: >-
    The/DET.DT/2/det Licensee/NOUN.NN/4/nsubj shall/AUX.MD/4/aux pay/VERB.VB/4/ROOT the/DET.DT/6/det
    fee/NOUN.NN/4/obj ./PUNCT../4/punct
  events:
    - pay | subject The Licensee | object the fee (future, commanded)
  facts:
    - The Licensee | shall pay | the fee (commanded)

- text: We shall pay the fee.
  ud: >-
    We/PRON.PRP/3/nsubj shall/AUX.MD/3/aux pay/VERB.VB/3/ROOT the/DET.DT/5/det fee/NOUN.NN/3/obj
    ./PUNCT../3/punct
  events:
    - pay | subject We | object the fee (future)
  facts:
    - We | shall pay | the fee

- text: It is important for Acme to buy Beta.
  ud: >-
    It/PRON.PRP/3/expl is/AUX.VBZ/3/cop important/ADJ.JJ/3/ROOT for/SCONJ.IN/7/mark
    Acme/PROPN.NNP/7/nsubj to/PART.TO/7/mark buy/VERB.VB/3/csubj Beta/NOUN.NN/7/obj
    ./PUNCT../3/punct
  events:
    - be | complement important | subject for Acme to buy Beta (present)
    - buy | subject Acme | object Beta (possible)
  facts:
    - Acme | buy | Beta (possible)

- text: We will continue to feed and study the birds.
  ud: >-
    We/PRON.PRP/3/nsubj will/AUX.MD/3/aux continue/VERB.VB/3/ROOT to/PART.TO/5/mark
    feed/VERB.VB/3/xcomp and/CCONJ.CC/7/cc study/VERB.VB/5/conj the/DET.DT/9/det
    birds/NOUN.NNS/5/obj ./PUNCT../3/punct
  events:
    - continue | subject We | complement to feed and study the birds (future)
    - feed | subject We | object the birds (future)
    - study | subject We | object the birds (future)
  facts: []

- text: Who bought Beta and who sold Gamma?
  ud: >-
    Who/PRON.WP/2/nsubj bought/VERB.VBD/2/ROOT Beta/PROPN.NNP/2/obj and/CCONJ.CC/6/cc
    who/PRON.WP/6/nsubj sold/VERB.VBD/2/conj Gamma/PROPN.NNP/6/obj ?/PUNCT../2/punct
  events:
    - buy | subject Who | object Beta (past, questioned)
    - sell | subject who | object Gamma (past, questioned)
  facts:
    - Who | bought | Beta (questioned)
    - who | sold | Gamma (questioned)

- text: Ann did not notice the leak until the tank burst.
  ud: >-
    Ann/PROPN.NNP/4/nsubj did/AUX.VBD/4/aux not/PART.RB/4/advmod notice/VERB.VB/4/ROOT
    the/DET.DT/6/det leak/NOUN.NN/4/obj until/SCONJ.IN/10/mark the/DET.DT/9/det
    tank/NOUN.NN/10/nsubj burst/VERB.VBD/4/advcl ./PUNCT../4/punct
  events:
    - notice | subject Ann | object the leak | until the tank burst (past, negated)
    - burst | subject the tank (past)
  facts:
    - Ann | did not notice | the leak (negated)

- text: Ann will hold the shares until Beta pays the fee.
  ud: >-
    Ann/PROPN.NNP/3/nsubj will/AUX.MD/3/aux hold/VERB.VB/3/ROOT the/DET.DT/5/det
    shares/NOUN.NNS/3/obj until/SCONJ.IN/8/mark Beta/NOUN.NN/8/nsubj pays/VERB.VBZ/3/advcl
    the/DET.DT/10/det fee/NOUN.NN/8/obj ./PUNCT../3/punct
  events:
    - hold | subject Ann | object the shares | until Beta pays the fee (future, conditional)
    - pay | subject Beta | object the fee (present, conditional)
  facts:
    - Ann | will hold | the shares (conditional)
    - Beta | pays | the fee (conditional)

- text: Otherwise he gave no sign.
  ud: >-
    Otherwise/ADV.RB/3/advmod he/PRON.PRP/3/nsubj gave/VERB.VBD/3/ROOT no/DET.DT/5/det
    sign/NOUN.NN/3/obj ./PUNCT../3/punct
  events:
    - give | subject he | object no sign (past, negated)
  facts:
    - he | gave | no sign (negated)

- text: Those who own shares get a vote.
  ud: >-
    Those/PRON.DT/5/nsubj who/PRON.WP/3/nsubj own/VERB.VBP/1/acl:relcl shares/NOUN.NNS/3/obj
    get/VERB.VBP/5/ROOT a/DET.DT/7/det vote/NOUN.NN/5/obj ./PUNCT../5/punct
  events:
    - own | subject Those | object shares (present, possible)
    - get | subject Those who own shares | object a vote (present)
  facts:
    - Those | own | shares (possible)
    - Those | get | a vote

- text: He sold the chair he'd been using.
  ud: >-
    He/PRON.PRP/2/nsubj sold/VERB.VBD/2/ROOT the/DET.DT/4/det chair/NOUN.NN/2/obj
    he~/PRON.PRP/8/nsubj 'd/AUX.VBD/8/aux been/AUX.VBN/8/aux using/VERB.VBG/4/acl:relcl
    ./PUNCT../2/punct
  events:
    - sell | subject He | object the chair he'd been using (past)
    - use | object the chair | subject he (past)
  facts:
    - He | sold | the chair

- text: If you sign, the terms apply and you accept the fee.
  ud: >-
    If/SCONJ.IN/3/mark you/PRON.PRP/3/nsubj sign~/VERB.VBP/7/advcl ,/PUNCT.,/3/punct
    the/DET.DT/6/det terms/NOUN.NNS/7/nsubj apply/VERB.VBP/7/ROOT and/CCONJ.CC/10/cc
    you/PRON.PRP/10/nsubj accept/VERB.VBP/7/conj the/DET.DT/12/det fee/NOUN.NN/10/obj
    ./PUNCT../7/punct
  clearnlp: >-
    If/SCONJ.IN/3/mark you/PRON.PRP/3/nsubj sign~/VERB.VBP/7/advcl ,/PUNCT.,/7/punct
    the/DET.DT/6/det terms/NOUN.NNS/7/nsubj apply/VERB.VBP/7/ROOT and/CCONJ.CC/7/cc
    you/PRON.PRP/10/nsubj accept/VERB.VBP/7/conj the/DET.DT/12/det fee/NOUN.NN/10/dobj
    ./PUNCT../10/punct
  events:
    - sign | subject you (present, conditional)
    - apply | if you sign | subject the terms (present, conditional)
    - accept | subject you | object the fee (present, conditional)
  facts:
    - you | accept | the fee (conditional)

- text: If it rains, we stay, but Ann owns a tent.
  ud: >-
    If/SCONJ.IN/3/mark it/PRON.PRP/3/nsubj rains~/VERB.VBZ/6/advcl ,/PUNCT.,/3/punct
    we/PRON.PRP/6/nsubj stay~/VERB.VBP/6/ROOT ,/PUNCT.,/10/punct but/CCONJ.CC/10/cc
    Ann/PROPN.NNP/10/nsubj owns/VERB.VBZ/6/conj a/DET.DT/12/det tent/NOUN.NN/10/obj
    ./PUNCT../6/punct
  events:
    - rain | subject it (present, conditional)
    - stay | if it rains | subject we (present, conditional)
    - own | subject Ann | object a tent (present)
  facts:
    - Ann | owns | a tent

- text: Ann found the key Bob asked for.
  ud: >-
    Ann/PROPN.NNP/2/nsubj found/VERB.VBD/2/ROOT the/DET.DT/4/det key/NOUN.NN/2/obj
    Bob/PROPN.NNP/6/nsubj asked/VERB.VBD/4/acl:relcl for/ADP.IN/6/obl ./PUNCT../2/punct
  clearnlp: >-
    Ann/PROPN.NNP/2/nsubj found/VERB.VBD/2/ROOT the/DET.DT/4/det key/NOUN.NN/2/dobj
    Bob/PROPN.NNP/6/nsubj asked/VERB.VBD/4/relcl for/ADP.IN/6/prep ./PUNCT../2/punct
  events:
    - find | subject Ann | object the key Bob asked for (past)
    - ask | for the key | subject Bob (past)
  facts:
    - Ann | found | the key
    - Bob | asked | for | the key

- text: Ann found the key that Bob looked for.
  ud: >-
    Ann/PROPN.NNP/2/nsubj found/VERB.VBD/2/ROOT the/DET.DT/4/det key/NOUN.NN/2/obj
    that/PRON.WDT/7/obl Bob/PROPN.NNP/7/nsubj looked/VERB.VBD/4/acl:relcl for/ADP.IN/5/case
    ./PUNCT../2/punct
  clearnlp: >-
    Ann/PROPN.NNP/2/nsubj found/VERB.VBD/2/ROOT the/DET.DT/4/det key/NOUN.NN/2/dobj
    that/PRON.WDT/8/pobj Bob/PROPN.NNP/7/nsubj looked/VERB.VBD/4/relcl for/ADP.IN/7/prep
    ./PUNCT../2/punct
  events:
    - find | subject Ann | object the key that Bob looked for (past)
    - look | for the key | subject Bob (past)
  facts:
    - Ann | found | the key
    - Bob | looked | for | the key

- text: We've got to sell the mill.
  ud: >-
    We~/PRON.PRP/3/nsubj 've/AUX.VBP/3/aux got/VERB.VBN/3/ROOT to/PART.TO/5/mark
    sell/VERB.VB/3/xcomp the/DET.DT/7/det mill/NOUN.NN/5/obj ./PUNCT../3/punct
  events:
    - sell | subject We | object the mill (commanded)
  facts: []

- text: Prices rose more than Joe had expected.
  ud: >-
    Prices/NOUN.NNS/2/nsubj rose/VERB.VBD/2/ROOT more/ADV.RBR/2/advmod than/SCONJ.IN/7/mark
    Joe/PROPN.NNP/7/nsubj had/AUX.VBD/7/aux expected/VERB.VBN/3/advcl ./PUNCT../2/punct
  events:
    - rise | subject Prices | complement more than Joe had expected (past)
  facts: []

- text: Ann met the man who police say robbed the bank.
  ud: >-
    Ann/PROPN.NNP/2/nsubj met/VERB.VBD/2/ROOT the/DET.DT/4/det man/NOUN.NN/2/obj
    who/PRON.WP/8/nsubj police/NOUN.NNS/7/nsubj say/VERB.VBP/4/acl:relcl robbed/VERB.VBD/7/ccomp
    the/DET.DT/10/det bank/NOUN.NN/8/obj ./PUNCT../2/punct
  clearnlp: >-
    Ann/PROPN.NNP/2/nsubj met/VERB.VBD/2/ROOT the/DET.DT/4/det man/NOUN.NN/2/dobj
    who/PRON.WP/8/nsubj police/NOUN.NNS/7/nsubj say/VERB.VBP/4/relcl robbed/VERB.VBD/7/ccomp
    the/DET.DT/10/det bank/NOUN.NN/8/dobj ./PUNCT../2/punct
  events:
    - meet | subject Ann | object the man who police say robbed the bank (past)
    - say | subject police | complement robbed the bank (present)
    - rob | subject the man | object the bank (past, reported, by police)
  facts:
    - Ann | met | the man
    - the man | robbed | the bank (reported, by police)

- text: Acme must stop selling tobacco.
  ud: >-
    Acme/PROPN.NNP/3/nsubj must/AUX.MD/3/aux stop/VERB.VB/3/ROOT selling/VERB.VBG/3/xcomp
    tobacco/NOUN.NN/4/obj ./PUNCT../3/punct
  events:
    - stop | subject Acme | complement selling tobacco (commanded)
    - sell | subject Acme | object tobacco (commanded, negated)
  facts: []

- text: Ann stopped to buy milk.
  ud: >-
    Ann/PROPN.NNP/2/nsubj stopped/VERB.VBD/2/ROOT to/PART.TO/4/mark buy/VERB.VB/2/xcomp
    milk/NOUN.NN/4/obj ./PUNCT../2/punct
  events:
    - stop | subject Ann | complement to buy milk (past)
    - buy | subject Ann | object milk (possible)
  facts: []

- text: Acme should consider selling Beta.
  ud: >-
    Acme/PROPN.NNP/3/nsubj should/AUX.MD/3/aux consider/VERB.VB/3/ROOT selling/VERB.VBG/3/xcomp
    Beta/PROPN.NNP/4/obj ./PUNCT../3/punct
  events:
    - consider | subject Acme | complement selling Beta (commanded)
    - sell | subject Acme | object Beta (possible)
  facts: []

- text: Ann denied taking the money.
  ud: >-
    Ann/PROPN.NNP/2/nsubj denied/VERB.VBD/2/ROOT taking/VERB.VBG/2/xcomp the/DET.DT/5/det
    money/NOUN.NN/3/obj ./PUNCT../2/punct
  events:
    - deny | subject Ann | complement taking the money (past)
    - take | subject Ann | object the money (reported, negated, by Ann)
  facts: []

- text: Please confirm that Acme owns Beta.
  ud: >-
    Please/INTJ.UH/2/discourse confirm/VERB.VB/2/ROOT that/SCONJ.IN/5/mark Acme/PROPN.NNP/5/nsubj
    owns/VERB.VBZ/2/ccomp Beta/PROPN.NNP/5/obj ./PUNCT../2/punct
  events:
    - confirm | complement Acme owns Beta (commanded)
    - own | subject Acme | object Beta (present, possible)
  facts:
    - Acme | owns | Beta (possible)

- text: Ann asked about wine, not beer.
  ud: >-
    Ann/PROPN.NNP/2/nsubj asked/VERB.VBD/2/ROOT about/ADP.IN/4/case wine~/NOUN.NN/2/obl
    ,/PUNCT.,/7/punct not/PART.RB/7/advmod beer/NOUN.NN/4/conj ./PUNCT../2/punct
  events:
    - ask | subject Ann | about wine (past)
    - ask | subject Ann | about beer (past, negated)
  facts:
    - Ann | asked | about | wine
    - Ann | asked | about | beer (negated)

- text: Tenants need not pay rent.
  ud: >-
    Tenants/NOUN.NNS/4/nsubj need/AUX.MD/4/aux not/PART.RB/4/advmod pay/VERB.VB/4/ROOT
    rent~/NOUN.NN/4/obj ./PUNCT/4/punct
  events:
    - pay | subject Tenants | object rent (possible, negated)
  facts:
    - Tenants | need not pay | rent (possible, negated)
