#!/usr/bin/env bash
# Builds the last commit's Linux wheel from its sdist, and tries it where no compiler is on the path:
# alone, then with the extra `encoders`, and then through `spacy package`.
# Its argument is a folder that holds en_core_web_sm.
set -euo pipefail
checkout=$(cd "$(dirname "$0")/.." && pwd)
stock=$(cd "$1" && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"

python3 -m venv tools
tools/bin/pip install --quiet build auditwheel patchelf
git clone --quiet "$checkout" clone
tools/bin/python -m build --outdir dist clone >build.log
PATH="$work/tools/bin:$PATH" auditwheel repair --wheel-dir repaired dist/*.whl 2>repair.log
wheel=$(echo repaired/*.whl)
bytes=$(stat -c %s "$wheel")
echo "$wheel has $bytes bytes."
test "$bytes" -lt 90000000

python3 -m venv env
without_compiler() { PATH="$work/env/bin" PYTHONPATH="$stock" "$@"; }
without_compiler pip install --quiet --only-binary :all: "$wheel"
without_compiler python clone/scripts/check_install.py
du -sm env

echo "== With the extra"
without_compiler pip install --quiet --only-binary :all: "${wheel}[encoders]"
for model in trf cascade; do
  echo "It parses text." | without_compiler depkit parse --model $model | grep -c nsubj
done
echo "Es liest Text." | without_compiler depkit parse --model de | grep -c nsubj
du -sm env

echo "== As a package of its own"
export PATH="$work/env/bin:$PATH"
pip install --quiet build
mkdir packages
python -m spacy package "$(python -c 'import spacy_depkit; print(spacy_depkit.load().path)')" \
  packages --build wheel >package.log
pip install --quiet packages/*/dist/*.whl
python -c 'import spacy; print(spacy.load("en_depkit_ewt")("It parses text.")._.dep_confidence)'
