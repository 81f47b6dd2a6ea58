"""One module per transition system. `arc_eager` holds `arc-eager`, as a class named SYSTEM."""

from importlib import import_module
from pkgutil import iter_modules

from ...util.errors import check_choice
from ..system import System


def system_names() -> list[str]:
    return sorted(module.name.replace("_", "-") for module in iter_modules(__path__))


def get_system(name: str) -> System:
    check_choice("system", name, system_names())
    return import_module(f".{name.replace('-', '_')}", __name__).SYSTEM()
