"""The HTML templates. Whatever is put into one is escaped."""

from functools import cache

from jinja2 import Environment, PackageLoader, StrictUndefined, Template


def get_template(name: str) -> Template:
    return environment().get_template(f"{name}.html.jinja")


@cache
def environment() -> Environment:
    return Environment(
        loader=PackageLoader(__package__ or __name__),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
    )
