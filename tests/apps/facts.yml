# Sentences written for these tests. Their trees and facts are model-labelled.
# `full` is given where it differs from `core`.

- text: The driver stopped and called the police.
  tree: The/DET/2/det driver/NOUN/3/nsubj stopped/VERB/3/ROOT and/CCONJ/5/cc called/VERB/3/conj
    the/DET/7/det police/NOUN/5/obj ./PUNCT/3/punct
  core:
    - The driver | called | the police
  full:
    - The driver | stopped
    - The driver | called | the police

- text: He died and left a fortune.
  tree: He/PRON/2/nsubj died/VERB/2/ROOT and/CCONJ/4/cc left/VERB/2/conj a/DET/6/det
    fortune/NOUN/4/obj ./PUNCT/2/punct
  core:
    - He | left | a fortune
  full:
    - He | died
    - He | left | a fortune

- text: She smiled and opened the door.
  tree: She/PRON/2/nsubj smiled/VERB/2/ROOT and/CCONJ/4/cc opened/VERB/2/conj the/DET/6/det
    door/NOUN/4/obj ./PUNCT/2/punct
  core:
    - She | opened | the door
  full:
    - She | smiled
    - She | opened | the door

- text: The firm designs and builds bridges.
  tree: The/DET/2/det firm/NOUN/3/nsubj designs/VERB/3/ROOT and/CCONJ/5/cc builds/VERB/3/conj
    bridges/NOUN/3/obj ./PUNCT/3/punct
  core:
    - The firm | designs | bridges
    - The firm | builds | bridges

- text: We bought and sold shares.
  tree: We/PRON/2/nsubj bought/VERB/2/ROOT and/CCONJ/4/cc sold/VERB/2/conj shares/NOUN/2/obj
    ./PUNCT/2/punct
  core:
    - We | bought | shares
    - We | sold | shares

- text: They arrived and took their seats.
  tree: They/PRON/2/nsubj arrived/VERB/2/ROOT and/CCONJ/4/cc took/VERB/2/conj their/PRON/6/nmod:poss
    seats/NOUN/4/obj ./PUNCT/2/punct
  core:
    - They | took | their seats
  full:
    - They | arrived
    - They | took | their seats

- text: She is not a doctor but a nurse.
  tree: She/PRON/5/nsubj is/AUX/5/cop not/PART/5/advmod a/DET/5/det doctor/NOUN/5/ROOT
    but/CCONJ/8/cc a/DET/8/det nurse/NOUN/5/conj ./PUNCT/5/punct
  core:
    - She | is not | a doctor (negated)
    - She | is | a nurse

- text: He did not buy tea but coffee.
  tree: He/PRON/4/nsubj did/AUX/4/aux not/PART/4/advmod buy/VERB/4/ROOT tea/NOUN/4/obj but/ADP/7/cc
    coffee/NOUN/5/conj ./PUNCT/4/punct
  core:
    - He | did not buy | tea (negated)
    - He | buy | coffee

- text: They do not live in Rome but in Milan.
  tree: They/PRON/4/nsubj do/AUX/4/aux not/PART/4/advmod live/VERB/4/ROOT in/ADP/6/case
    Rome/PROPN/4/obl but/CCONJ/9/cc in/ADP/9/case Milan/PROPN/6/conj ./PUNCT/4/punct
  core:
    - They | do not live | in | Rome (negated)
    - They | live | in | Milan

- text: She is not only a doctor but also a pilot.
  tree: She/PRON/6/nsubj is/AUX/6/cop not/PART/6/advmod only/ADV/6/advmod a/DET/6/det
    doctor/NOUN/6/ROOT but/CCONJ/10/cc also/ADV/10/advmod a/DET/10/det pilot/NOUN/6/conj
    ./PUNCT/6/punct
  core:
    - She | is | a doctor
    - She | is | a pilot

- text: He ordered tea rather than coffee.
  tree: He/PRON/2/nsubj ordered/VERB/2/ROOT tea/NOUN/2/obj rather/ADV/6/cc than/ADP/4/fixed
    coffee/NOUN/3/conj ./PUNCT/2/punct
  core:
    - He | ordered | tea
    - He | ordered | coffee (negated)

- text: He nearly missed the train.
  tree: He/PRON/3/nsubj nearly/ADV/3/advmod missed/VERB/3/ROOT the/DET/5/det train/NOUN/3/obj
    ./PUNCT/3/punct
  core:
    - He | nearly missed | the train (negated)

- text: He almost won the race.
  tree: He/PRON/3/nsubj almost/ADV/3/advmod won/VERB/3/ROOT the/DET/5/det race/NOUN/3/obj
    ./PUNCT/3/punct
  core:
    - He | almost won | the race (negated)

- text: The bridge was nearly destroyed by the flood.
  tree: The/DET/2/det bridge/NOUN/5/nsubj:pass was/AUX/5/aux:pass nearly/ADV/5/advmod
    destroyed/VERB/5/ROOT by/ADP/8/case the/DET/8/det flood/NOUN/5/obl:agent ./PUNCT/5/punct
  core:
    - the flood | nearly destroyed | The bridge (negated)
  full:
    - The bridge | was nearly destroyed | by | the flood (negated)

- text: She rarely eats meat.
  tree: She/PRON/3/nsubj rarely/ADV/3/advmod eats/VERB/3/ROOT meat/NOUN/3/obj ./PUNCT/3/punct
  core:
    - She | rarely eats | meat

- text: She almost always wins the race.
  tree: She/PRON/4/nsubj almost/ADV/4/advmod always/ADV/4/advmod wins/VERB/4/ROOT the/DET/6/det
    race/NOUN/4/obj ./PUNCT/4/punct
  core:
    - She | wins | the race
  full:
    - She | almost always wins | the race

- text: Prices were cut by ten percent.
  tree: Prices/NOUN/3/nsubj:pass were/AUX/3/aux:pass cut/VERB/3/ROOT by/ADP/6/case ten/NUM/6/nummod
    percent/NOUN/3/obl:agent ./PUNCT/3/punct
  core:
    - Prices | were cut | by | ten percent

- text: Wages were raised by two dollars.
  tree: Wages/NOUN/3/nsubj:pass were/AUX/3/aux:pass raised/VERB/3/ROOT by/ADP/6/case
    two/NUM/6/nummod dollars/NOUN/3/obl:agent ./PUNCT/3/punct
  core:
    - Wages | were raised | by | two dollars

- text: The plan was approved by half of the members.
  tree: The/DET/2/det plan/NOUN/4/nsubj:pass was/AUX/4/aux:pass approved/VERB/4/ROOT by/ADP/6/case
    half/NOUN/4/obl:agent of/ADP/9/case the/DET/9/det members/NOUN/6/nmod ./PUNCT/4/punct
  core:
    - half of the members | approved | The plan
  full:
    - The plan | was approved | by | half of the members

- text: The report was finished by Friday.
  tree: The/DET/2/det report/NOUN/4/nsubj:pass was/AUX/4/aux:pass finished/VERB/4/ROOT by/ADP/6/case
    Friday/PROPN/4/obl:agent ./PUNCT/4/punct
  core:
    - The report | was finished | by | Friday

- text: The contract was sent by mail.
  tree: The/DET/2/det contract/NOUN/4/nsubj:pass was/AUX/4/aux:pass sent/VERB/4/ROOT by/ADP/6/case
    mail/NOUN/4/obl:agent ./PUNCT/4/punct
  core:
    - The contract | was sent | by | mail

- text: The road was blocked by three trucks.
  tree: The/DET/2/det road/NOUN/4/nsubj:pass was/AUX/4/aux:pass blocked/VERB/4/ROOT by/ADP/7/case
    three/NUM/7/nummod trucks/NOUN/4/obl:agent ./PUNCT/4/punct
  core:
    - three trucks | blocked | The road
  full:
    - The road | was blocked | by | three trucks

- text: On 12 July 2006 the army launched a series of attacks.
  tree: On/ADP/2/case 12/NUM/7/obl July/PROPN/2/nmod:unmarked 2006/NUM/2/nmod:unmarked the/DET/6/det
    army/NOUN/7/nsubj launched/VERB/7/ROOT a/DET/9/det series/NOUN/7/obj of/ADP/11/case
    attacks/NOUN/9/nmod ./PUNCT/7/punct
  core:
    - the army | launched | a series of attacks
    - the army | launched | On | 12 July 2006
  full:
    - the army | launched | a series of attacks
    - the army | launched a series of attacks | On | 12 July 2006

- text: The shop opened on March 3, 1998.
  tree: The/DET/2/det shop/NOUN/3/nsubj opened/VERB/3/ROOT on/ADP/6/case March/PROPN/6/nmod:unmarked
    3/NUM/3/obl ,/PUNCT/8/punct 1998/NUM/6/nmod:unmarked ./PUNCT/3/punct
  core:
    - The shop | opened | on | March 3 , 1998

- text: She joined the University of Leeds.
  tree: She/PRON/2/nsubj joined/VERB/2/ROOT the/DET/4/det University/PROPN/2/obj of/ADP/6/case
    Leeds/PROPN/4/nmod ./PUNCT/2/punct
  core:
    - She | joined | the University of Leeds

- text: The bank lost about 30 million dollars.
  tree: The/DET/2/det bank/NOUN/3/nsubj lost/VERB/3/ROOT about/ADV/7/advmod 30/NUM/6/compound
    million/NUM/7/nummod dollars/NOUN/3/obj ./PUNCT/3/punct
  core:
    - The bank | lost | about 30 million dollars

- text: Most of the guests wore hats.
  tree: Most/ADJ/5/nsubj of/ADP/4/case the/DET/4/det guests/NOUN/1/nmod wore/VERB/5/ROOT
    hats/NOUN/5/obj ./PUNCT/5/punct
  core:
    - Most of the guests | wore | hats

- text: The fund holds 40 percent of the shares.
  tree: The/DET/2/det fund/NOUN/3/nsubj holds/VERB/3/ROOT 40/NUM/5/nummod percent/NOUN/3/obj
    of/ADP/8/case the/DET/8/det shares/NOUN/5/nmod ./PUNCT/3/punct
  core:
    - The fund | holds | 40 percent of the shares

- text: Rome is the capital of Italy.
  tree: Rome/PROPN/4/nsubj is/AUX/4/cop the/DET/4/det capital/NOUN/4/ROOT of/ADP/6/case
    Italy/PROPN/4/nmod ./PUNCT/4/punct
  core:
    - Rome | is | the capital
    - Rome | is the capital | of | Italy
  full:
    - Rome | is | the capital of Italy

- text: The study shows that sleep improves memory.
  tree: The/DET/2/det study/NOUN/3/nsubj shows/VERB/3/ROOT that/SCONJ/6/mark sleep/NOUN/6/nsubj
    improves/VERB/3/ccomp memory/NOUN/6/obj ./PUNCT/3/punct
  core:
    - sleep | improves | memory (reported, by The study)
  full:
    - The study | shows | sleep improves memory
    - sleep | improves | memory (reported, by The study)

- text: The climber tries to reach the summit.
  tree: The/DET/2/det climber/NOUN/3/nsubj tries/VERB/3/ROOT to/PART/5/mark reach/VERB/3/xcomp
    the/DET/7/det summit/NOUN/5/obj ./PUNCT/3/punct
  core: []
  full:
    - The climber | tries to reach | the summit

- text: The board decided not to sell the factory.
  tree: The/DET/2/det board/NOUN/3/nsubj decided/VERB/3/ROOT not/PART/6/advmod to/PART/6/mark
    sell/VERB/3/xcomp the/DET/8/det factory/NOUN/6/obj ./PUNCT/3/punct
  core: []
  full:
    - The board | decided not to sell | the factory (negated)

- text: The plane crashed.
  tree: The/DET/2/det plane/NOUN/3/nsubj crashed/VERB/3/ROOT ./PUNCT/3/punct
  core: []
  full:
    - The plane | crashed

- text: Ann Lee, the mayor of Bristol, opened the library.
  tree: Ann/PROPN/9/nsubj Lee/PROPN/1/flat ,/PUNCT/5/punct the/DET/5/det mayor/NOUN/1/appos
    of/ADP/7/case Bristol/PROPN/5/nmod ,/PUNCT/1/punct opened/VERB/9/ROOT the/DET/11/det
    library/NOUN/9/obj ./PUNCT/9/punct
  core:
    - Ann Lee | opened | the library
  full:
    - Ann Lee | be | the mayor of Bristol
    - Ann Lee | opened | the library

- text: President Ortiz signed the treaty.
  tree: President/PROPN/2/nmod:desc Ortiz/PROPN/3/nsubj signed/VERB/3/ROOT the/DET/5/det
    treaty/NOUN/3/obj ./PUNCT/3/punct
  core:
    - President Ortiz | signed | the treaty
  full:
    - Ortiz | be | President
    - President Ortiz | signed | the treaty

- text: The owner, Tom Reed, sold the farm.
  tree: The/DET/2/det owner/NOUN/7/nsubj ,/PUNCT/4/punct Tom/PROPN/2/appos Reed/PROPN/4/flat
    ,/PUNCT/2/punct sold/VERB/7/ROOT the/DET/9/det farm/NOUN/7/obj ./PUNCT/7/punct
  core:
    - The owner | sold | the farm
  full:
    - Tom Reed | be | The owner
    - The owner | sold | the farm

- text: The letter written by the judge reached the press.
  tree: The/DET/2/det letter/NOUN/7/nsubj written/VERB/2/acl by/ADP/6/case the/DET/6/det
    judge/NOUN/3/obl:agent reached/VERB/7/ROOT the/DET/9/det press/NOUN/7/obj ./PUNCT/7/punct
  core:
    - The letter | reached | the press
  full:
    - The letter | written | by | the judge
    - The letter written by the judge | reached | the press

- text: A man carrying a ladder entered the shop.
  tree: A/DET/2/det man/NOUN/6/nsubj carrying/VERB/2/acl a/DET/5/det ladder/NOUN/3/obj
    entered/VERB/6/ROOT the/DET/8/det shop/NOUN/6/obj ./PUNCT/6/punct
  core:
    - A man | entered | the shop
  full:
    - A man | carrying | a ladder
    - A man carrying a ladder | entered | the shop

- text: She left the room, holding a candle.
  tree: She/PRON/2/nsubj left/VERB/2/ROOT the/DET/4/det room/NOUN/2/obj ,/PUNCT/6/punct
    holding/VERB/2/advcl a/DET/8/det candle/NOUN/6/obj ./PUNCT/2/punct
  core:
    - She | left | the room
  full:
    - She | left | the room
    - She | holding | a candle

- text: The coach persuaded Maria to join the team.
  tree: The/DET/2/det coach/NOUN/3/nsubj persuaded/VERB/3/ROOT Maria/PROPN/3/obj to/PART/6/mark
    join/VERB/3/xcomp the/DET/8/det team/NOUN/6/obj ./PUNCT/3/punct
  core:
    - The coach | persuaded | Maria
  full:
    - The coach | persuaded | Maria to join the team
    - Maria | join | the team (possible)

- text: The general ordered the troops to cross the river.
  tree: The/DET/2/det general/NOUN/3/nsubj ordered/VERB/3/ROOT the/DET/5/det troops/NOUN/3/obj
    to/PART/7/mark cross/VERB/3/xcomp the/DET/9/det river/NOUN/7/obj ./PUNCT/3/punct
  core:
    - The general | ordered | the troops
  full:
    - The general | ordered | the troops to cross the river
    - the troops | cross | the river (commanded, by The general)

- text: The storm forced the crew to abandon the ship.
  tree: The/DET/2/det storm/NOUN/3/nsubj forced/VERB/3/ROOT the/DET/5/det crew/NOUN/3/obj
    to/PART/7/mark abandon/VERB/3/xcomp the/DET/9/det ship/NOUN/7/obj ./PUNCT/3/punct
  core:
    - The storm | forced | the crew to abandon the ship
  full:
    - The storm | forced | the crew to abandon the ship
    - the crew | abandon | the ship

- text: The fence prevents deer from eating the crops.
  tree: The/DET/2/det fence/NOUN/3/nsubj prevents/VERB/3/ROOT deer/NOUN/3/obj from/SCONJ/6/mark
    eating/VERB/3/advcl the/DET/8/det crops/NOUN/6/obj ./PUNCT/3/punct
  core:
    - The fence | prevents | deer from eating the crops
  full:
    - The fence | prevents | deer from eating the crops
    - deer | eating | the crops (negated)

- text: He went to the market to buy fish.
  tree: He/PRON/2/nsubj went/VERB/2/ROOT to/ADP/5/case the/DET/5/det market/NOUN/2/obl
    to/PART/7/mark buy/VERB/2/advcl fish/NOUN/7/obj ./PUNCT/2/punct
  core:
    - He | went | to | the market
  full:
    - He | went | to | the market
    - He | buy | fish (possible)

- text: She left without paying the bill.
  tree: She/PRON/2/nsubj left/VERB/2/ROOT without/SCONJ/4/mark paying/VERB/2/advcl the/DET/6/det
    bill/NOUN/4/obj ./PUNCT/2/punct
  core: []
  full:
    - She | left | without paying the bill
    - She | paying | the bill (negated)

- text: The book that Ann wrote won a prize.
  tree: The/DET/2/det book/NOUN/6/nsubj that/PRON/5/obj Ann/PROPN/5/nsubj wrote/VERB/2/acl:relcl
    won/VERB/6/ROOT a/DET/8/det prize/NOUN/6/obj ./PUNCT/6/punct
  core:
    - Ann | wrote | The book
    - The book | won | a prize
  full:
    - Ann | wrote | The book
    - The book that Ann wrote | won | a prize

- text: The house he built has a red roof.
  tree: The/DET/2/det house/NOUN/5/nsubj he/PRON/4/nsubj built/VERB/2/acl:relcl has/VERB/5/ROOT
    a/DET/8/det red/ADJ/8/amod roof/NOUN/5/obj ./PUNCT/5/punct
  core:
    - The house | has | a red roof
  full:
    - he | built | The house
    - The house he built | has | a red roof

- text: The engineers who built the dam in the valley received a medal from the king.
  tree: The/DET/2/det engineers/NOUN/10/nsubj who/PRON/4/nsubj built/VERB/2/acl:relcl the/DET/6/det
    dam/NOUN/4/obj in/ADP/9/case the/DET/9/det valley/NOUN/6/nmod received/VERB/10/ROOT a/DET/12/det
    medal/NOUN/10/obj from/ADP/15/case the/DET/15/det king/NOUN/10/obl ./PUNCT/10/punct
  core:
    - The engineers | built | the dam
    - The engineers | received | a medal
    - The engineers | received | from | the king
  full:
    - The engineers | built | the dam in the valley
    - The engineers who built the dam in the valley | received | a medal
    - The engineers who built the dam in the valley | received a medal | from | the king

- text: The teacher gave the children a test.
  tree: The/DET/2/det teacher/NOUN/3/nsubj gave/VERB/3/ROOT the/DET/5/det children/NOUN/3/iobj
    a/DET/7/det test/NOUN/3/obj ./PUNCT/3/punct
  core:
    - The teacher | gave | a test
  full:
    - The teacher | gave the children | a test

- text: The problem is that prices rose sharply.
  tree: The/DET/2/det problem/NOUN/6/nsubj:outer is/AUX/6/cop that/SCONJ/6/mark prices/NOUN/6/nsubj
    rose/VERB/6/ROOT sharply/ADV/6/advmod ./PUNCT/6/punct
  core: []
  full:
    - The problem | is | prices rose sharply
    - prices | rose | sharply

- text: The company may close the plant.
  tree: The/DET/2/det company/NOUN/4/nsubj may/AUX/4/aux close/VERB/4/ROOT the/DET/6/det
    plant/NOUN/4/obj ./PUNCT/4/punct
  core:
    - The company | may close | the plant (possible)

- text: Perhaps the cat ate the fish.
  tree: Perhaps/ADV/4/advmod the/DET/3/det cat/NOUN/4/nsubj ate/VERB/4/ROOT the/DET/6/det
    fish/NOUN/4/obj ./PUNCT/4/punct
  core:
    - the cat | ate | the fish (possible)

- text: If the river floods the town, the council will move the school.
  tree: If/SCONJ/4/mark the/DET/3/det river/NOUN/4/nsubj floods/VERB/11/advcl the/DET/6/det
    town/NOUN/4/obj ,/PUNCT/4/punct the/DET/9/det council/NOUN/11/nsubj will/AUX/11/aux
    move/VERB/11/ROOT the/DET/13/det school/NOUN/11/obj ./PUNCT/11/punct
  core:
    - the river | floods | the town (conditional)
    - the council | will move | the school (conditional)

- text: Had the guard locked the gate, we would have kept the horses.
  tree: Had/AUX/4/aux the/DET/3/det guard/NOUN/4/nsubj locked/VERB/11/advcl the/DET/6/det
    gate/NOUN/4/obj ,/PUNCT/4/punct we/PRON/11/nsubj would/AUX/11/aux have/AUX/11/aux
    kept/VERB/11/ROOT the/DET/13/det horses/NOUN/11/obj ./PUNCT/11/punct
  core:
    - the guard | locked | the gate (conditional)
    - we | would have kept | the horses (conditional)

- text: Did the bank approve the loan?
  tree: Did/AUX/4/aux the/DET/3/det bank/NOUN/4/nsubj approve/VERB/4/ROOT the/DET/6/det
    loan/NOUN/4/obj ?/PUNCT/4/punct
  core:
    - the bank | approve | the loan (questioned)

- text: I wonder whether the bank approved the loan.
  tree: I/PRON/2/nsubj wonder/VERB/2/ROOT whether/SCONJ/6/mark the/DET/5/det bank/NOUN/6/nsubj
    approved/VERB/2/ccomp the/DET/8/det loan/NOUN/6/obj ./PUNCT/2/punct
  core:
    - the bank | approved | the loan (questioned)
  full:
    - I | wonder | whether the bank approved the loan
    - the bank | approved | the loan (questioned)

- text: Close the window.
  tree: Close/IMP/1/ROOT the/DET/3/det window/NOUN/1/obj ./PUNCT/1/punct
  core: []
  full:
    - you | Close | the window (commanded)

- text: You must sign the form.
  tree: You/PRON/3/nsubj must/AUX/3/aux sign/VERB/3/ROOT the/DET/5/det form/NOUN/3/obj
    ./PUNCT/3/punct
  core:
    - You | must sign | the form (commanded)

- text: The minister said that the army had left the city.
  tree: The/DET/2/det minister/NOUN/3/nsubj said/VERB/3/ROOT that/SCONJ/8/mark the/DET/6/det
    army/NOUN/8/nsubj had/AUX/8/aux left/VERB/3/ccomp the/DET/10/det city/NOUN/8/obj ./PUNCT/3/punct
  core:
    - the army | had left | the city (reported, by The minister)
  full:
    - The minister | said | the army had left the city
    - the army | had left | the city (reported, by The minister)

- text: According to the police, the driver ignored the signal.
  tree: According/VERB/4/case to/ADP/1/fixed the/DET/4/det police/NOUN/8/obl ,/PUNCT/4/punct
    the/DET/7/det driver/NOUN/8/nsubj ignored/VERB/8/ROOT the/DET/10/det signal/NOUN/8/obj
    ./PUNCT/8/punct
  core:
    - the driver | ignored | the signal (reported, by the police)

- text: The firm allegedly bribed an official.
  tree: The/DET/2/det firm/NOUN/4/nsubj allegedly/ADV/4/advmod bribed/VERB/4/ROOT an/DET/6/det
    official/NOUN/4/obj ./PUNCT/4/punct
  core:
    - The firm | allegedly bribed | an official (reported)

- text: The suspect denied that he stole the car.
  tree: The/DET/2/det suspect/NOUN/3/nsubj denied/VERB/3/ROOT that/SCONJ/6/mark he/PRON/6/nsubj
    stole/VERB/3/ccomp the/DET/8/det car/NOUN/6/obj ./PUNCT/3/punct
  core:
    - he | stole | the car (reported, negated, by The suspect)
  full:
    - The suspect | denied | he stole the car
    - he | stole | the car (reported, negated, by The suspect)

- text: It is not true that the firm owns the land.
  tree: It/PRON/4/expl is/AUX/4/cop not/PART/4/advmod true/ADJ/4/ROOT that/SCONJ/8/mark
    the/DET/7/det firm/NOUN/8/nsubj owns/VERB/4/csubj the/DET/10/det land/NOUN/8/obj ./PUNCT/4/punct
  core:
    - the firm | owns | the land (negated)
  full:
    - that the firm owns the land | is not | true (negated)
    - the firm | owns | the land (negated)

- text: I hope that Ana finds the key.
  tree: I/PRON/2/nsubj hope/VERB/2/ROOT that/SCONJ/5/mark Ana/PROPN/5/nsubj finds/VERB/2/ccomp
    the/DET/7/det key/NOUN/5/obj ./PUNCT/2/punct
  core:
    - Ana | finds | the key (possible)
  full:
    - I | hope | Ana finds the key
    - Ana | finds | the key (possible)

- text: He said that she did not break the vase.
  tree: He/PRON/2/nsubj said/VERB/2/ROOT that/SCONJ/7/mark she/PRON/7/nsubj did/AUX/7/aux
    not/PART/7/advmod break/VERB/2/ccomp the/DET/9/det vase/NOUN/7/obj ./PUNCT/2/punct
  core:
    - she | did not break | the vase (reported, negated, by He)
  full:
    - He | said | she did not break the vase
    - she | did not break | the vase (reported, negated, by He)

- text: Did the woman who founded the school write a book?
  tree: Did/AUX/8/aux the/DET/3/det woman/NOUN/8/nsubj who/PRON/5/nsubj founded/VERB/3/acl:relcl
    the/DET/7/det school/NOUN/5/obj write/VERB/8/ROOT a/DET/10/det book/NOUN/8/obj ?/PUNCT/8/punct
  core:
    - the woman | founded | the school
    - the woman | write | a book (questioned)
  full:
    - the woman | founded | the school
    - the woman who founded the school | write | a book (questioned)

- text: The spokesman said that the mine reopened and the workers received their pay.
  tree: The/DET/2/det spokesman/NOUN/3/nsubj said/VERB/3/ROOT that/SCONJ/7/mark the/DET/6/det
    mine/NOUN/7/nsubj reopened/VERB/3/ccomp and/CCONJ/11/cc the/DET/10/det workers/NOUN/11/nsubj
    received/VERB/7/conj their/PRON/13/nmod:poss pay/NOUN/11/obj ./PUNCT/3/punct
  core:
    - the workers | received | their pay (reported, by The spokesman)
  full:
    - The spokesman | said | the mine reopened and the workers received their pay
    - the mine | reopened (reported, by The spokesman)
    - the workers | received | their pay (reported, by The spokesman)

- text: She may visit Oslo, but her brother lives in Bergen.
  tree: She/PRON/3/nsubj may/AUX/3/aux visit/VERB/3/ROOT Oslo/PROPN/3/obj ,/PUNCT/9/punct
    but/CCONJ/9/cc her/PRON/8/nmod:poss brother/NOUN/9/nsubj lives/VERB/3/conj in/ADP/11/case
    Bergen/PROPN/9/obl ./PUNCT/3/punct
  core:
    - She | may visit | Oslo (possible)
    - her brother | lives | in | Bergen

- text: The rumour that the bank lost money caused a panic.
  tree: The/DET/2/det rumour/NOUN/8/nsubj that/PRON/6/mark the/DET/5/det bank/NOUN/6/nsubj
    lost/VERB/2/acl money/NOUN/6/obj caused/VERB/8/ROOT a/DET/10/det panic/NOUN/8/obj
    ./PUNCT/8/punct
  core:
    - the bank | lost | money (reported)
    - The rumour | caused | a panic
  full:
    - the bank | lost | money (reported)
    - The rumour that the bank lost money | caused | a panic

- text: He cannot open the safe.
  tree: He/PRON/4/nsubj can/AUX/4/aux not/PART/4/advmod open/VERB/4/ROOT the/DET/6/det
    safe/NOUN/4/obj ./PUNCT/4/punct
  core:
    - He | can not open | the safe (negated)

- text: The police accused him of stealing the car.
  tree: The/DET/2/det police/NOUN/3/nsubj accused/VERB/3/ROOT him/PRON/3/obj of/SCONJ/6/mark
    stealing/VERB/3/advcl the/DET/8/det car/NOUN/6/obj ./PUNCT/3/punct
  core:
    - The police | accused | him
  full:
    - The police | accused | him of stealing the car
    - him | stealing | the car (reported, by The police)

- text: The tribunal cleared him of taking bribes.
  tree: The/DET/2/det tribunal/NOUN/3/nsubj cleared/VERB/3/ROOT him/PRON/3/obj of/SCONJ/6/mark
    taking/VERB/3/advcl bribes/NOUN/6/obj ./PUNCT/3/punct
  core:
    - The tribunal | cleared | him
  full:
    - The tribunal | cleared | him of taking bribes
    - him | taking | bribes (negated)

- text: She thanked him for fixing the roof.
  tree: She/PRON/2/nsubj thanked/VERB/2/ROOT him/PRON/2/obj for/SCONJ/5/mark fixing/VERB/2/advcl
    the/DET/7/det roof/NOUN/5/obj ./PUNCT/2/punct
  core:
    - She | thanked | him
  full:
    - She | thanked | him for fixing the roof
    - him | fixing | the roof

- text: The union voted against accepting the offer.
  tree: The/DET/2/det union/NOUN/3/nsubj voted/VERB/3/ROOT against/SCONJ/5/mark
    accepting/VERB/3/advcl the/DET/7/det offer/NOUN/5/obj ./PUNCT/3/punct
  core: []
  full:
    - The union | voted | against accepting the offer
    - The union | accepting | the offer (possible)

- text: He died before finishing the book.
  tree: He/PRON/2/nsubj died/VERB/2/ROOT before/SCONJ/4/mark finishing/VERB/2/advcl the/DET/6/det
    book/NOUN/4/obj ./PUNCT/2/punct
  core: []
  full:
    - He | died | before finishing the book
    - He | finishing | the book (possible)

- text: After winning the race, she thanked her coach.
  tree: After/SCONJ/2/mark winning/VERB/7/advcl the/DET/4/det race/NOUN/2/obj ,/PUNCT/2/punct
    she/PRON/7/nsubj thanked/VERB/7/ROOT her/PRON/9/nmod:poss coach/NOUN/7/obj ./PUNCT/7/punct
  core:
    - she | thanked | her coach
  full:
    - she | winning | the race
    - she | thanked | her coach

- text: The crew succeeded in raising the wreck.
  tree: The/DET/2/det crew/NOUN/3/nsubj succeeded/VERB/3/ROOT in/SCONJ/5/mark raising/VERB/3/advcl
    the/DET/7/det wreck/NOUN/5/obj ./PUNCT/3/punct
  core: []
  full:
    - The crew | succeeded | in raising the wreck
    - The crew | raising | the wreck

- text: He stopped to buy milk.
  tree: He/PRON/2/nsubj stopped/VERB/2/ROOT to/PART/4/mark buy/VERB/2/advcl milk/NOUN/4/obj
    ./PUNCT/2/punct
  core: []
  full:
    - He | stopped | to buy milk
    - He | buy | milk (possible)

- text: The judge forbade him to leave the country.
  tree: The/DET/2/det judge/NOUN/3/nsubj forbade/VERB/3/ROOT him/PRON/3/obj to/PART/6/mark
    leave/VERB/3/xcomp the/DET/8/det country/NOUN/6/obj ./PUNCT/3/punct
  core:
    - The judge | forbade | him to leave the country
  full:
    - The judge | forbade | him to leave the country
    - him | leave | the country (negated)

- text: The rescue saved him from losing the leg.
  tree: The/DET/2/det rescue/NOUN/3/nsubj saved/VERB/3/ROOT him/PRON/3/obj from/SCONJ/6/mark
    losing/VERB/3/advcl the/DET/8/det leg/NOUN/6/obj ./PUNCT/3/punct
  core:
    - The rescue | saved | him from losing the leg
  full:
    - The rescue | saved | him from losing the leg
    - him | losing | the leg (negated)

- text: Either Ann or Bob broke the window.
  tree: Either/CCONJ/2/cc:preconj Ann/PROPN/5/nsubj or/CCONJ/4/cc Bob/PROPN/2/conj broke/VERB/5/ROOT
    the/DET/7/det window/NOUN/5/obj ./PUNCT/5/punct
  core:
    - Ann | broke | the window (possible)
    - Bob | broke | the window (possible)
  full:
    - Ann or Bob | broke | the window

- text: She sold the car or rented the garage.
  tree: She/PRON/2/nsubj sold/VERB/2/ROOT the/DET/4/det car/NOUN/2/obj or/CCONJ/6/cc
    rented/VERB/2/conj the/DET/8/det garage/NOUN/6/obj ./PUNCT/2/punct
  core:
    - She | sold | the car (possible)
    - She | rented | the garage (possible)

- text: He did not buy the car or sell the house.
  tree: He/PRON/4/nsubj did/AUX/4/aux not/PART/4/advmod buy/VERB/4/ROOT the/DET/6/det car/NOUN/4/obj
    or/CCONJ/8/cc sell/VERB/4/conj the/DET/10/det house/NOUN/8/obj ./PUNCT/4/punct
  core:
    - He | did not buy | the car (negated)
    - He | sell | the house (negated)

- text: At no time did the guard leave the building.
  tree: At/ADP/3/case no/DET/3/det time/NOUN/7/obl did/AUX/7/aux the/DET/6/det guard/NOUN/7/nsubj
    leave/VERB/7/ROOT the/DET/9/det building/NOUN/7/obj ./PUNCT/7/punct
  core:
    - the guard | leave | the building (negated)

- text: The result in no way proves the theory.
  tree: The/DET/2/det result/NOUN/6/nsubj in/ADP/5/case no/DET/5/det way/NOUN/6/obl
    proves/VERB/6/ROOT the/DET/8/det theory/NOUN/6/obj ./PUNCT/6/punct
  core:
    - The result | proves | the theory (negated)

- text: Does the museum own the painting
  tree: Does/AUX/4/aux the/DET/3/det museum/NOUN/4/nsubj own/VERB/4/ROOT the/DET/6/det
    painting/NOUN/4/obj
  core:
    - the museum | own | the painting (questioned)

- text: Nor did the firm pay the fine.
  tree: Nor/CCONJ/5/cc did/AUX/5/aux the/DET/4/det firm/NOUN/5/nsubj pay/VERB/5/ROOT the/DET/7/det
    fine/NOUN/5/obj ./PUNCT/5/punct
  core:
    - the firm | pay | the fine (negated)

- text: Only then did the guard open the gate.
  tree: Only/ADV/2/advmod then/ADV/6/advmod did/AUX/6/aux the/DET/5/det guard/NOUN/6/nsubj
    open/VERB/6/ROOT the/DET/8/det gate/NOUN/6/obj ./PUNCT/6/punct
  core:
    - the guard | open | the gate

- text: As long as the firm pays the rent, it keeps the shop.
  tree: As/ADV/2/advmod long/ADV/11/advmod as/SCONJ/6/mark the/DET/5/det firm/NOUN/6/nsubj
    pays/VERB/2/advcl the/DET/8/det rent/NOUN/6/obj ,/PUNCT/2/punct it/PRON/11/nsubj
    keeps/VERB/11/ROOT the/DET/13/det shop/NOUN/11/obj ./PUNCT/11/punct
  core:
    - the firm | pays | the rent (conditional)
    - it | keeps | the shop (conditional)

- text: Even if the firm loses the case, it keeps the patent.
  tree: Even/ADV/5/advmod if/SCONJ/5/mark the/DET/4/det firm/NOUN/5/nsubj loses/VERB/10/advcl
    the/DET/7/det case/NOUN/5/obj ,/PUNCT/5/punct it/PRON/10/nsubj keeps/VERB/10/ROOT the/DET/12/det
    patent/NOUN/10/obj ./PUNCT/10/punct
  core:
    - the firm | loses | the case (conditional)
    - it | keeps | the patent

- text: He acts as if he owns the place.
  tree: He/PRON/2/nsubj acts/VERB/2/ROOT as/SCONJ/6/mark if/SCONJ/6/mark he/PRON/6/nsubj
    owns/VERB/2/advcl the/DET/8/det place/NOUN/6/obj ./PUNCT/2/punct
  core:
    - he | owns | the place (possible)
  full:
    - He | acts | as if he owns the place
    - he | owns | the place (possible)

- text: Take a coat in case the storm hits the coast.
  tree: Take/IMP/1/ROOT a/DET/3/det coat/NOUN/1/obj in/SCONJ/8/mark case/NOUN/4/fixed the/DET/7/det
    storm/NOUN/8/nsubj hits/VERB/1/advcl the/DET/10/det coast/NOUN/8/obj ./PUNCT/1/punct
  core:
    - the storm | hits | the coast (possible)
  full:
    - you | Take | a coat (commanded)
    - the storm | hits | the coast (possible)

- text: There is no evidence that the drug causes cancer.
  tree: There/PRON/2/expl is/VERB/2/ROOT no/DET/4/det evidence/NOUN/2/nsubj that/SCONJ/8/mark
    the/DET/7/det drug/NOUN/8/nsubj causes/VERB/4/acl cancer/NOUN/8/obj ./PUNCT/2/punct
  core:
    - the drug | causes | cancer (possible)
  full:
    - no evidence that the drug causes cancer | is (negated)
    - the drug | causes | cancer (possible)

- text: The train runs between Leeds and York.
  tree: The/DET/2/det train/NOUN/3/nsubj runs/VERB/3/ROOT between/ADP/5/case Leeds/PROPN/3/obl
    and/CCONJ/7/cc York/PROPN/5/conj ./PUNCT/3/punct
  core:
    - The train | runs | between | Leeds and York

- text: It was Ann who signed the deal.
  tree: It/PRON/3/expl was/AUX/3/cop Ann/PROPN/3/ROOT who/PRON/5/nsubj signed/VERB/3/advcl:relcl
    the/DET/7/det deal/NOUN/5/obj ./PUNCT/3/punct
  core:
    - Ann | signed | the deal

- text: It was not Ann who signed the deal.
  tree: It/PRON/4/expl was/AUX/4/cop not/PART/4/advmod Ann/PROPN/4/ROOT who/PRON/6/nsubj
    signed/VERB/4/advcl:relcl the/DET/8/det deal/NOUN/6/obj ./PUNCT/4/punct
  core:
    - Ann | signed | the deal (negated)

- text: It may be Ann who signed the deal.
  tree: It/PRON/4/expl may/AUX/4/aux be/AUX/4/cop Ann/PROPN/4/ROOT who/PRON/6/nsubj
    signed/VERB/4/advcl:relcl the/DET/8/det deal/NOUN/6/obj ./PUNCT/4/punct
  core:
    - Ann | signed | the deal (possible)

- text: Nobody who saw the film liked it.
  tree: Nobody/PRON/6/nsubj who/PRON/3/nsubj saw/VERB/1/acl:relcl the/DET/5/det film/NOUN/3/obj
    liked/VERB/6/ROOT it/PRON/6/obj ./PUNCT/6/punct
  core:
    - Nobody | liked | it (negated)
  full:
    - Nobody who saw the film | liked | it (negated)

- text: Rarely does the firm pay a dividend.
  tree: Rarely/ADV/5/advmod does/AUX/5/aux the/DET/4/det firm/NOUN/5/nsubj pay/VERB/5/ROOT
    a/DET/7/det dividend/NOUN/5/obj ./PUNCT/5/punct
  core:
    - the firm | pay | a dividend (possible)

- text: In her opinion, the firm broke the law.
  tree: In/ADP/3/case her/PRON/3/nmod:poss opinion/NOUN/7/obl ,/PUNCT/3/punct the/DET/6/det
    firm/NOUN/7/nsubj broke/VERB/7/ROOT the/DET/9/det law/NOUN/7/obj ./PUNCT/7/punct
  core:
    - the firm | broke | the law (reported, by her)

- text: In view of the risk, the firm sold the shares.
  tree: In/ADP/2/case view/NOUN/9/obl of/ADP/5/case the/DET/5/det risk/NOUN/2/nmod ,/PUNCT/2/punct
    the/DET/8/det firm/NOUN/9/nsubj sold/VERB/9/ROOT the/DET/11/det shares/NOUN/9/obj ./PUNCT/9/punct
  core:
    - the firm | sold | the shares
    - the firm | sold | In | view of the risk
  full:
    - the firm | sold | the shares
    - the firm | sold the shares | In | view of the risk

- text: Ann asked who broke the vase.
  tree: Ann/PROPN/2/nsubj asked/VERB/2/ROOT who/PRON/4/nsubj broke/VERB/2/ccomp the/DET/6/det
    vase/NOUN/4/obj ./PUNCT/2/punct
  core:
    - who | broke | the vase (questioned)
  full:
    - Ann | asked | who broke the vase
    - who | broke | the vase (questioned)

- text: The firm failed to pay its workers.
  tree: The/DET/2/det firm/NOUN/3/nsubj failed/VERB/3/ROOT to/PART/5/mark pay/VERB/3/xcomp
    its/PRON/7/nmod:poss workers/NOUN/5/iobj ./PUNCT/3/punct
  core: []
  full:
    - The firm | failed to pay | its workers

- text: He finished the job in no time.
  tree: He/PRON/2/nsubj finished/VERB/2/ROOT the/DET/4/det job/NOUN/2/obj in/ADP/7/case no/DET/7/det
    time/NOUN/2/obl ./PUNCT/2/punct
  core:
    - He | finished | the job
    - He | finished | in | no time
  full:
    - He | finished | the job
    - He | finished the job | in | no time

- text: Tell the driver that the road is closed.
  tree: Tell/IMP/1/ROOT the/DET/3/det driver/NOUN/1/iobj that/SCONJ/8/mark the/DET/6/det
    road/NOUN/8/nsubj:pass is/AUX/8/aux:pass closed/VERB/1/ccomp ./PUNCT/1/punct
  core: []
  full:
    - you | Tell the driver | the road is closed (commanded)
    - the road | is closed (reported)

- text: It is a myth that bats are blind.
  tree: It/PRON/4/expl is/AUX/4/cop a/DET/4/det myth/NOUN/4/ROOT that/SCONJ/8/mark bats/NOUN/8/nsubj
    are/AUX/8/cop blind/ADJ/4/csubj ./PUNCT/4/punct
  core:
    - bats | are | blind (negated)
  full:
    - that bats are blind | is | a myth
    - bats | are | blind (negated)

- text: The senator is unlikely to win the election.
  tree: The/DET/2/det senator/NOUN/4/nsubj is/AUX/4/cop unlikely/ADJ/4/ROOT to/PART/6/mark
    win/VERB/4/xcomp the/DET/8/det election/NOUN/6/obj ./PUNCT/4/punct
  core: []
  full:
    - The senator | is unlikely to win | the election

- text: Everyone except Tom signed the letter.
  tree: Everyone/PRON/4/nsubj except/ADP/3/case Tom/PROPN/1/nmod signed/VERB/4/ROOT the/DET/6/det
    letter/NOUN/4/obj ./PUNCT/4/punct
  core:
    - Everyone | signed | the letter (possible)
  full:
    - Everyone except Tom | signed | the letter

- text: The drug cures colds, researchers allege.
  tree: The/DET/2/det drug/NOUN/3/nsubj cures/VERB/3/ROOT colds/NOUN/3/obj ,/PUNCT/7/punct
    researchers/NOUN/7/nsubj allege/VERB/3/parataxis ./PUNCT/3/punct
  core:
    - The drug | cures | colds (reported, by researchers)
  full:
    - The drug | cures | colds (reported, by researchers)
    - researchers | allege | The drug cures colds
