"""Write the shipped configs from their template."""

import json
from pathlib import Path

import srsly
from jinja2 import Environment, FileSystemLoader

CONFIGS = Path(__file__).parent.parent / "configs"


def rendered() -> dict[Path, str]:
    environment = Environment(
        loader=FileSystemLoader(CONFIGS), trim_blocks=True, keep_trailing_newline=True
    )
    environment.filters["cfg"] = lambda v: v if str(v).startswith("${") else json.dumps(v)
    template = environment.get_template("template.cfg.jinja")
    variants = srsly.read_yaml(CONFIGS / "variants.yml")
    return {CONFIGS / f"{name}.cfg": template.render(values) for name, values in variants.items()}


if __name__ == "__main__":
    for path, text in rendered().items():
        path.write_text(text, encoding="utf-8", newline="\n")
