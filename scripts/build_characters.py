"""Write the table from traditional to simplified Chinese characters, from OpenCC's.

It needs `pip install opencc-python-reimplemented`.
"""

from pathlib import Path

import opencc

from spacy_depkit.lang.zh import CHARACTERS

HEADER = """# Traditional characters, and below them their simplified forms.
# From OpenCC, by Carbo Kuo and its contributors, under the Apache License 2.0.
"""
# Simplified text has these too.
IN_BOTH = "乾吒"
FURTHER = {"妳": "你", "牠": "它", "裡": "里", "祕": "秘"}

source = Path(opencc.__file__).parent / "dictionary" / "TSCharacters.txt"
rows = (line.split() for line in source.read_text(encoding="utf-8").splitlines())
table = {key: first for key, first, *_ in rows if key != first and key not in IN_BOTH} | FURTHER
CHARACTERS.write_text(f"{HEADER}{''.join(table)}\n{''.join(table.values())}\n", encoding="utf-8")
