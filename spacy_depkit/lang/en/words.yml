# The classes of English words that the fact rules ask about. Open classes are listed by lemma.

# Function words, by what they mean.
or: or
nor: neither nor
but: but
ampersand: "& &amp;"
instead: instead rather
not: not
"no": "no"
of: of
per: per
to: to
range_ends: to - –
between: between
that: that
comparing: as than
until: till until
and: and
agent: by
from: from
purpose: to so
judged_for: for of with
whether: if whether
without: instead rather without
according: according
in: in
# What holds in spite of a condition holds in any case.
conceding: even irrespective regardless
also: also
then: then
linking_adverbs: >-
  also anyway either however indeed instead nevertheless nonetheless please therefore though
  thus too
linking_phrases: >-
  after all, as a result, by contrast, by the way, for example, for instance, in addition,
  in contrast, in fact, in other words, in particular, in short, in turn, of course,
  on the contrary, on the one hand, on the other hand
relative_pronouns: that which who whom
question_words: how what when where whenever which while who whom whose why
question_marks: "?"
name_links: of upon
indefinite: a an one

# Negation.
negators: not n't n’t nt never no neither nor nobody nothing none nowhere
# How a word starts that undoes a negation before it. Any other only echoes it.
cancelling: not
denying_phrases: >-
  at no point, at no stage, at no time, by no means, in no case, in no sense, in no way,
  on no account, under no circumstance, under no circumstances
affirming_phrases: in no small measure, in no small part, in no time, no doubt, no matter, to no avail
limiters: just merely only
continuing: longer
# What nearly happens does not happen.
near_misses: almost nearly
rarity: barely hardly rarely scarcely seldom
shares: partially partly
exceptions: bar barring but except excepting excluding

# Tense and mood.
future: "'ll ’ll shall will"
# With an infinitive, these put it in the future.
prospective: about due going gon poised scheduled set slated
past: ""
# With an infinitive, these are only auxiliaries.
going: going gon
having_to: got has have ought
# With an infinitive, these lay down a duty.
obliging: got have need ought
perfect: "'ve ’ve had has have"
present_after_have: got
progressive: being
would: "'d ’d would"
can: can could
modals_of_possibility: can could may might
modals_of_duty: must ought should
modals_of_need: need
must: must
shall: shall
do: do
adverbs_of_possibility: >-
  apparently arguably conceivably hopefully likely maybe perhaps possibly potentially presumably
  probably seemingly
adverbs_of_hearsay: allegedly purportedly reportedly supposedly
conditions: assuming if provided providing suppose supposing unless until whether
# Of the past, these state no condition.
not_of_the_past: otherwise until
# These make a condition when they come first, as in "had I known".
inverting: had should were
provisos: as long, so long
# How a phrase begins that is a condition.
conditional_phrases: >-
  absent, barring, conditional on, contingent on, failing, in case, in such event, in such a case,
  in that case, in that event, in the case of a, in the event, in the unlikely event, in this event,
  in which case, on condition, on the condition, otherwise, subject to, upon any, upon default
suppositions: as if, as though, in case, lest, like
opinions: estimation judgement judgment opinion view
# What a clause without a subject says after one of these did happen.
factual_marks: >-
  after albeit although as because besides by despite once since though through upon when whenever
  where while whilst

# What these introduce is left open, if the main clause is still to come or is a general truth.
temporal_marks: after once when whenever
temporal_phrases: >-
  any time, anytime, as soon, by the time, each time, every time, everytime, next time, the instant,
  the minute, the moment, the next time
open_marks: before till
# A relative clause on one of these may hold of nobody.
free_choice: any anybody anyone anything those whatever whoever
# So may one on a noun that is not definite, if that is only sought, supposed or denied.
definite: that the these this those
unnamed: one somebody someone something
seeking: need require search seek want

# Predicates, by what they make of the clause that they take.
speech: >-
  acknowledge add admit allegation allege announce answer argue assert believe claim complain
  conclude confirm contend declare disclose estimate exclaim explain find indicate insist maintain
  mention murmur mutter note predict recall remark reply report reveal rumor rumour say shout show
  state stress suggest tell testify think warn whisper write
inquiry: ask enquire inquire wonder
denial: >-
  baseless debunk deny disprove dispute fabrication fallacy false falsehood groundless hoax incorrect
  lie misconception mistaken myth nonsense pretend refute unfounded untrue wrong
# These deny a claim that is their object.
rejection: contradict debunk deny dismiss disprove dispute rebut refute reject retract
doubt: >-
  afraid assume chance doubt doubtful dream expect fear guess hope imagine likely possibility
  possible probable risk seem suppose suspect unclear unlikely wish
demand: >-
  advise ask beg command demand direct encourage ensure instruct invite order recommend request
  require sure tell urge
prevention: >-
  ban bar block deter discourage dissuade forbid keep prevent prohibit protect refrain restrain save
  stop
forbidding: forbade forbid forbidden
failure: avoid cease decline fail forget neglect omit refuse resist unable
ending: discontinue quit stop
checking: check confirm demonstrate prove show verify
weighing: consider contemplate
promising: promise
appointing: appointed elected named
permitting: able allow authorise authorize entitle let manage permit
# These, and those that demand or judge, act on their object whatever else is said of it.
persuading: convince persuade remind teach
# With an infinitive, these say nothing of their subject: "is about to leave".
raising: able about apt bound certain due liable likely sure unable unlikely
# With an object alone, these say too little or something else.
needing_a_phrase: >-
  associate attribute base compare confuse convert deprive describe devote equip exchange expose
  link place provide put refer regard replace subject substitute supply transform treat turn view
# The subject of one of these is the object of its infinitive.
ease: >-
  cheap dangerous difficult easier easiest easy expensive fun hard harder hardest impossible
  interesting pleasant safe simple tough tricky
# With "I" or "you" and nothing else, these say nothing.
fillers: believe bet guess hope know mean see suppose think
speakers: i you
# These say of their object that it may have done something, that it has not, and that it has.
accusation: accuse arrest blame charge indict sue suspect
acquittal: absolve acquit clear
verdict: convict criticise criticize fine forgive jail praise punish reward thank
# What follows from these did happen, or is so.
fulfilment: >-
  begin cause continue fact finish force hear help keep lead let make manage see start succeed true
  watch

# Coordination.
respectively: respectively
together: collectively combined jointly together
each_other: each other, one another, in total, between them
# Without an object, these say something of all their subjects at once.
reciprocal: >-
  agree alike argue clash collide combine compatible compete connect converge correlate date differ
  different disagree divorce embrace engage equal equivalent fight identical incompatible interact
  intersect kiss link marry match meet merge negotiate overlap partner quarrel reconcile relate
  reunite separate similar split team unite
# With any object: "Acme and Beta formed a venture".
joint: comprise constitute exchange form outnumber share swap total
# These say something of all their objects at once.
combining: blend combine compare confuse connect distinguish link merge mix separate unite
# In the plural: "Ruth and Sam are friends".
relations: >-
  allies ally brother classmate colleague competitor cousin enemies friend lover neighbor neighbour
  opposite partner relative rival roommate sibling sister spouse synonym teammate twin
# Neither borrows the object of a verb that follows, nor lends its own: "called and left a message".
complete_alone: answer ask call check come drive email knock leave open pay phone ring text visit
light_verbs: ask do get give have leave make say take tell

# Pronouns, and what they can stand for.
first_person: i
i_or_we: i we
masculine_pronouns: he him himself
feminine_pronouns: herself she
neuter_pronouns: it itself
plural_pronouns: them themselves they
reflexives: herself himself itself themselves
masculine: >-
  actor adam ahmed alan albert alex ali andrew anthony ben bill bob boy brian brother carl carlos
  chairman charles chris congressman dan daniel dave david ed edward emperor eric father frank fred
  gary george greg harry henry husband ian ivan jack james jason jeff jim joe john jose joseph juan
  kevin king leo lord luis luke man mark martin matt matthew max michael mike mohammed mr mr. nick
  omar patrick paul peter phil pope prince ray richard robert roger ryan scott simon sir son
  spokesman stephen steve thomas tim tom tony uncle william
feminine: >-
  actress alice amy ana angela ann anna anne aunt barbara beth betty carol chairwoman claire clara
  daughter diana elena elizabeth ellen emily emma eva fatima girl grace hannah helen jane janet
  jennifer jessica joan julia julie karen kate lady laura lena linda lisa lucy margaret maria marie
  mary mia miss mother mrs mrs. ms ms. nancy nina olivia patricia princess priya queen rachel rebecca
  rose ruth sara sarah sister sofia sophie spokeswoman sue susan wife woman
organizations: >-
  administration agency airline army association authority bank board carrier chain charity city club
  co co. commission committee company corp corp. corporation council country court department
  developer firm foundation fund government group hospital inc inc. institute insurer lender ltd ltd.
  maker manufacturer ministry network newspaper office organisation organization panel party plc
  publisher regulator retailer school startup state studio team union university
# What a name that is called "it" does, if it is no person's.
corporate_acts: >-
  acquire aim appeal begin build buy cancel close cut develop discontinue drop end expand expect file
  hire intend invest issue launch lay lose merge offer open pay plan purchase raise reach recall
  receive release sell sign spend stop sue suspend withdraw

# Nouns.
months: >-
  january february march april may june july august september october november december jan. feb. mar.
  apr. jun. jul. aug. sep. sept. oct. nov. dec.
times: >-
  afternoon ago anytime autumn century dawn day decade dusk earlier end evening everytime friday
  later midnight minute moment monday month morning night noon now quarter recently saturday season
  soon spring summer sunday then thursday time today tomorrow tonight tuesday wednesday week weekend
  winter year yesterday
units: >-
  % amount cent degree dollar euro feet foot gram hour inch inches kilo kilogram kilometer kilometre km
  meter metre mile minute percent pound second ton tonne yard fifth half quarter tenth third
margins: amount factor fraction margin percentage point vote
quantities: >-
  all any billion both bunch couple dozen each few group handful hundred lot majority many million
  minority more most much neither none number one pair percentage plenty portion range rest series
  set several some thousand total variety
# After "by" and without an article, these are no agents.
means: >-
  accident air boat bus car chance default design e-mail email fax force hand law mail mistake name
  phone plane post rail road sea ship surprise telephone train
# A relative clause on one of these gives it no role: "the reason he sold".
settings: day moment place reason time way year
titles: >-
  actor actress admiral ambassador analyst archbishop author bishop captain ceo chairman chairwoman
  chancellor chief coach colonel commander commissioner congressman director doctor economist editor
  emperor founder general governor inspector judge king leader lieutenant manager mayor minister
  officer pope premier president prince princess professor queen representative secretary senator
  sergeant singer spokesman spokeswoman writer

# Words that a fact has where the text leaves them out.
implied_be: be
implied_you: you
implied_passive: ""
