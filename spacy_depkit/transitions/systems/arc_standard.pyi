from ..system import System

SYSTEM: type[System]
