"""Run `depkit` with this Python, whether or not the command is on the PATH.

`python -m spacy_depkit` would import the checkout's folder, which may lack the compiled modules.
"""

from spacy_depkit.cli import main

if __name__ == "__main__":
    main()
