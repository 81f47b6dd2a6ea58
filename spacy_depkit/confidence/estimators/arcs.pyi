PROBABILITIES: tuple[str, ...]
EVIDENCE: tuple[str, ...]
UNIVERSAL_TAGS: range
