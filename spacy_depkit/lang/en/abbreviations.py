"""English abbreviations, by what has to follow for the period to be their own."""

# ruff: noqa: SIM905

# A name follows.
TITLES = """
    Adm Amb Asst Atty Br Brig Bro Capt Cdr Cllr Cmdr Cmdt Col Cpl Cpt Det Dr Drs Ens Fr Ft Gen Gov
    Govs Hon Insp Lieut Lt Maj Messrs Mlle Mme Mmes Mr Mrs Ms Msgr Mt Mx Ofc Pfc Pres Prof Profs Pte
    Pvt Rep Reps Rev Revd Rt Sen Sens Sgt Spc Sra Srta Ste Sts Supt Treas Ven
""".split()
CONNECTIVES = "approx cf eg esp excl ie incl pp viz vs".split()
# These are never words of their own.
ABBREVIATIONS = [
    *TITLES,
    *CONNECTIVES,
    *"""
    Assn Assoc Attn Ave Bldg Blvd Cir Corp Dept Dist Eq Eqs Esq Govt Hwy Inc Intl Jr Ltd Mfg Mgr
    Natl Pkwy Rd Sr St Tel Univ Tue Tues Thu Thur Thurs Fri appt assn avg dept govt ibid seq misc
    resp
    """.split(),
]
# Most others would be acronyms in capitals, like "MS".
IN_CAPITALS = (
    "APPROX BLVD CAPT COL CORP DEPT DR GEN GOVT INC JR LT LTD MR MRS PROF PS PVT SGT".split()
)
# These may also end a sentence as words or names, so they need a number after them.
BEFORE_NUMBERS = """
    app apt art arts ca ch chap chs cl col ed eq eqn eqs est ex exh ext fig figs fn max min mon no
    nos nr op par para paras pg pl pt ref refs reg rm rte sat sched sec secs sect seq stat subd
    subsec sun supp suppl tab tabs tbl tel thm ver vol vols wed
""".split()
# And these need the sentence to go on.
INSIDE_SENTENCES = """
    abbr abbrev adj adv alt amt anon asst attn bldg caps cent conj cont contd cu def deg diam doz ed
    eds est etc fl ft gal hr hrs inj inst lb lbs masc max min mins mo mos obs orig oz pkg pl
    pron pt qt qty sec secs soln sp spp sq subsp supp syn tab tabs tbsp temp trans tsp var
    vol vols wk wks wt yd yds yr yrs Mon Wed Sat
""".split()

# These keep their period at the end of a sentence too.
ALWAYS_WHOLE = "Attn Bldg Eq Eqs Ft Mo Tel V".split()
# The others that depend on what follows have theirs only where the sentence goes on.
UNFINISHED = frozenset(
    f"{spelled}."
    for word in (*TITLES, *CONNECTIVES, *BEFORE_NUMBERS, "e.g", "i.e", "v", *INSIDE_SENTENCES)
    for spelled in (word, word[0].upper() + word[1:])
    if spelled not in ALWAYS_WHOLE
)
