#!/usr/bin/env bash
# Installs the last commit from a wheel, an sdist and a git URL, and parses outside the checkout.
# With --trf it also installs the extra, and parses with the pipelines that need it.
# Then packages the English pipeline with `spacy package`, and loads it with no import of ours.
set -euo pipefail
checkout=$(cd "$(dirname "$0")/.." && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"

python3 -m venv env
export PATH="$work/env/bin:$PATH"
pip install --quiet build ${1:+torch==2.13.0}
git clone --quiet "$checkout" clone
python -m build --outdir dist clone >build.log
rm -rf clone

# Older pips refuse a URL without a host.
for source in dist/*.whl dist/*.tar.gz "git+file://localhost$checkout"; do
  echo "== $source"
  pip uninstall --quiet --yes spacy-depkit 2>/dev/null
  url=$([[ $source == git+* ]] && echo "$source" || echo "file://$work/$source")
  pip install --quiet --no-cache-dir "spacy-depkit${1:+[transformers]} @ $url"
  for model in ${1:+trf cascade}; do
    echo "It parses text." | depkit parse --model $model | grep -c nsubj
  done
  echo "It parses text." | depkit parse --format html | grep -c nsubj
  depkit train "$checkout"/assets/sample/*-{train,dev}.conllu --lang en --config linear_graph \
    --training.max_steps 1 --output trained
done

echo "== spacy package"
mkdir packages
python -m spacy package "$(python -c 'import spacy_depkit; print(spacy_depkit.load().path)')" \
  packages --build wheel >package.log
pip install --quiet packages/*/dist/*.whl
python -c 'import spacy; print(spacy.load("en_depkit_ewt")("It parses text.")._.dep_confidence)'
