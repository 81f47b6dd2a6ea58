"""Builds the training config from a shipped or a user's file, and the command's options."""

from configparser import Error as ConfigSyntaxError
from pathlib import Path
from typing import Any

from spacy.language import Language
from spacy.util import get_lang_class
from thinc.api import Config

from ..formats.text_files import read_lines
from ..segmentation.tokenizer import LANGUAGE_DEFAULT
from ..segmentation.tokenizer import NAME as RULE_TOKENIZER
from ..util.errors import DepkitError

CONLLU_READER = "spacy-depkit.ConlluCorpus.v1"
STOCK_TOKENIZER = "spacy.Tokenizer.v1"
LOGGER = "spacy-depkit.ScoreLogger.v1"
PACKAGE = Path(__file__).parent.parent
# A wheel has the configs inside the package, and a checkout beside it.
SHIPPED = PACKAGE / "configs" if (PACKAGE / "configs").is_dir() else PACKAGE.parent / "configs"


def shipped_config(name: str) -> Path:
    return SHIPPED / f"{name}.cfg"


def shipped_names() -> list[str]:
    return sorted(path.stem for path in SHIPPED.glob("*.cfg"))


def find_config(given: Path) -> Path:
    """A file, or else the name of a shipped config."""
    name = str(given).removesuffix(".cfg")
    if given.is_file() or name in shipped_names():
        return given if given.is_file() else shipped_config(name)
    raise DepkitError(
        f"There is no config file {given}. The shipped configs are: {', '.join(shipped_names())}."
    )


def read_config(path: Path, settings: dict[str, Any], start: Language | None = None) -> Config:
    """The config with the language's defaults under it and `settings`, by dotted name, over it.

    To go on from the pipeline `start`, the file says only how to train.
    """
    text = "\n".join(read_lines(path))
    try:
        config = Config().from_str(text, interpolate=False)
    except (ConfigSyntaxError, ValueError) as error:
        raise DepkitError(f"{path} is not a valid config: {str(error).strip()}") from error
    language = find_language(settings.get("nlp.lang") or config["nlp"]["lang"])
    if path.parent == SHIPPED or "logger" not in config.setdefault("training", {}):
        config["training"]["logger"] = {"@loggers": LOGGER}
    if config.get("nlp", {}).get("tokenizer") == {"@tokenizers": LANGUAGE_DEFAULT}:
        # The language's own block takes its place, so that its values can be set.
        del config["nlp"]["tokenizer"]
    defaults = language.default_config.copy()
    has_own = "tokenizer" in config.get("nlp", {}) or any(".tokenizer" in name for name in settings)
    if not (has_own or start or defaults["nlp"]["tokenizer"] == {"@tokenizers": STOCK_TOKENIZER}):
        # The language's own needs another package, or cuts at every character.
        defaults["nlp"]["tokenizer"] = {"@tokenizers": RULE_TOKENIZER}
        defaults["initialize"]["tokenizer"] = {}
    elif "tokenizer" not in config.get("nlp", {}) and not start:
        check_tokenizer(language)
    config = defaults.merge(config)
    if start:
        own = start.config.interpolate()
        config.update(nlp=own["nlp"], components=own["components"])
        if path == shipped_config("student"):
            # At a new student's rate, a pipeline would forget what its own teacher taught it.
            config["training"]["optimizer"]["learn_rate"]["initial_rate"] /= 10
        if changed := [name for name in settings if name.startswith("components.")]:
            raise DepkitError(f"Cannot set --{changed[0]}: with --init, the components are given.")
    for split in ("train", "dev"):
        # spaCy's stock reader takes only its own binary format.
        if config["corpora"].get(split, {}).get("@readers") == "spacy.Corpus.v1":
            config["corpora"][split] = {"@readers": CONLLU_READER, "path": f"${{paths.{split}}}"}
    if "paths.encoder" in settings and "encoder" not in config["paths"]:
        raise DepkitError(f"--encoder sets ${{paths.encoder}}, and {path.name} has no such value.")
    if type(steps := settings.get("training.max_steps")) is int:
        set_max_steps(config, steps)
    for name, value in settings.items():
        set_value(config, name, value)
    return config


def set_max_steps(config: Config, steps: int) -> None:
    """A learning rate that was to end with the last step still does."""
    training = config["training"]
    schedule = training["optimizer"].get("learn_rate")
    if isinstance(schedule, dict) and "total_steps" in schedule:
        values = config.interpolate()["training"]
        if values["optimizer"]["learn_rate"]["total_steps"] == values["max_steps"]:
            schedule["total_steps"] = steps
    training["max_steps"] = steps


def set_value(config: Config, name: str, value: Any) -> None:
    """Set one value. Blocks that the config leaves to a component's defaults are added."""
    *sections, key = name.split(".")
    block: Any = config
    for depth, section in enumerate(sections):
        if section not in block and not (sections[0] == "components" and depth >= 2):
            raise DepkitError(f"Cannot set --{name}: the config has no section '{section}'.")
        block = block.setdefault(section, {})
        if not isinstance(block, dict):
            raise DepkitError(f"Cannot set --{name}: '{section}' is a value, not a section.")
    # Functions and factories check their own arguments, and nothing checks the rest.
    is_free = sections[0] in ("components", "initialize") or sections[-1] == "score_weights"
    if key not in block and not (is_free or any(other.startswith("@") for other in block)):
        raise DepkitError(f"Cannot set --{name}: the config has no such value.")
    if type(block.get(key)) in (int, float) and type(value) not in (int, float):
        raise DepkitError(f"--{name} takes a number, not '{value}'.")
    # spaCy takes a dropout rate of type int for a schedule.
    block[key] = float(value) if type(block.get(key)) is float else value


def find_language(code: str) -> type[Language]:
    try:
        return get_lang_class(code)
    except ImportError:
        raise DepkitError(
            f"spaCy has no language '{code}'. Use --lang xx for its language-neutral tokenizer."
        ) from None


def check_tokenizer(language: type[Language]) -> None:
    try:
        language()
    except ImportError as error:
        raise DepkitError(
            f"spaCy's tokenizer for '{language.lang}' needs another package. {error}"
        ) from error
