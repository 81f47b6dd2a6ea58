"""The classes of English words that the rules ask about. Open classes are listed by lemma."""

from collections.abc import Collection


def words(text: str) -> set[str]:
    return set(text.split())


def phrases(text: str) -> set[str]:
    return set(text.split(", "))


def is_english(forms: Collection[str]) -> bool:
    """`--lang xx` does not say what a treebank's language is."""
    return sum(form.lower() in COMMONEST for form in forms) > 0.06 * len(forms)


COMMONEST = words("the and of to that with you this it have are")
RELATIVE_PRONOUNS = words("who whom which that")
QUESTION_WORDS = words("how what when where whenever which while who whom whose why")

NEGATORS = words("not n't n’t nt never no neither nor nobody nothing none nowhere")
DENYING_PHRASES = phrases(
    "at no point, at no stage, at no time, by no means, in no case, in no sense, in no way, "
    "on no account, under no circumstance, under no circumstances"
)
AFFIRMING_PHRASES = phrases("in no small measure, in no small part, in no time, to no avail")
LIMITERS = words("only just merely")
# What nearly happens does not happen.
NEAR_MISSES = words("almost nearly")
RARITY = words("barely hardly rarely scarcely seldom")
EXCEPTIONS = words("bar barring but except excepting excluding")
# With an infinitive, these say nothing of their subject: "is about to leave".
RAISING = words("able about apt bound certain due liable likely sure unable unlikely")

MODALS_OF_POSSIBILITY = words("can could may might")
MODALS_OF_DUTY = words("must ought should")
ADVERBS_OF_POSSIBILITY = words(
    "apparently arguably conceivably hopefully likely maybe perhaps possibly potentially "
    "presumably probably seemingly"
)
ADVERBS_OF_HEARSAY = words("allegedly purportedly reportedly supposedly")
CONDITIONS = words("assuming if provided providing suppose supposing unless whether")
SUPPOSITIONS = phrases("as if, as though, in case, lest")
OPINIONS = words("estimation judgement judgment opinion view")
# What a clause without a subject says after one of these did happen.
FACTUAL_MARKS = words(
    "after albeit although as because besides by despite once since though through upon when "
    "whenever where while whilst"
)

# By what they make of the clause that they take.
SPEECH = words(
    "acknowledge add admit allegation allege announce argue believe claim complain conclude "
    "confirm declare estimate explain find insist note predict recall reply report reveal rumor "
    "rumour say show state suggest tell think warn write"
)
INQUIRY = words("ask enquire inquire wonder")
DENIAL = words(
    "deny disprove dispute fallacy false falsehood lie misconception myth pretend refute untrue"
)
DOUBT = words(
    "afraid assume chance doubt doubtful dream expect fear guess hope imagine likely possibility "
    "possible probable risk seem suppose suspect unclear unlikely wish"
)
DEMAND = words(
    "advise ask beg command demand direct encourage instruct invite order recommend request "
    "require tell urge"
)
PREVENTION = words(
    "ban bar block deter discourage dissuade forbid keep prevent prohibit protect refrain restrain "
    "save stop"
)
# These say of their object that it may have done something, that it has not, and that it has.
ACCUSATION = words("accuse arrest blame charge indict sue suspect")
ACQUITTAL = words("absolve acquit clear")
VERDICT = words("convict criticise criticize fine forgive jail praise punish reward thank")
JUDGING = ACCUSATION | ACQUITTAL | VERDICT
# What follows from these did happen, or is so.
FULFILMENT = words("cause fact force hear help lead let make see succeed true watch")

MONTHS = words(
    "january february march april may june july august september october november december "
    "jan. feb. mar. apr. jun. jul. aug. sep. sept. oct. nov. dec."
)
TIMES = MONTHS | words(
    "afternoon autumn dawn day dusk end evening friday midnight monday month morning night noon "
    "now saturday spring summer sunday then thursday time today tomorrow tuesday wednesday week "
    "winter year"
)
UNITS = words(
    "% amount cent degree dollar euro factor feet foot gram hour inch inches kilo kilogram "
    "kilometer kilometre km margin meter metre mile minute percent point pound second ton tonne "
    "vote yard"
)
FRACTIONS = words("fifth half quarter tenth third")
QUANTITIES = words(
    "all any billion both bunch couple dozen each few group handful hundred lot majority many "
    "million minority more most much neither none number one pair percentage plenty portion "
    "range rest series set several some thousand total variety"
)
QUANTITIES |= FRACTIONS | UNITS - words("factor margin point vote")
# After "by" and without an article, these are no agents.
MEANS = words(
    "accident air boat bus car chance default design e-mail email fax force hand law mail mistake "
    "name phone plane post rail road sea ship surprise telephone train"
)
TITLES = words(
    "actor actress admiral ambassador analyst archbishop author bishop captain ceo chairman "
    "chairwoman chancellor chief coach colonel commander commissioner congressman director doctor "
    "economist editor emperor founder general governor inspector judge king leader lieutenant "
    "manager mayor minister officer pope premier president prince princess professor queen "
    "representative secretary senator sergeant singer spokesman spokeswoman writer"
)
