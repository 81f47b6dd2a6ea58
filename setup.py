"""Compiles the Cython modules. Everything else is declared in pyproject.toml."""

import sys
from pathlib import Path

from Cython.Build import cythonize
from setuptools import Extension, setup

# Without the last flag GCC will not vectorise a loop that clamps a float.
FLAGS = [] if sys.platform == "win32" else ["-O3", "-g0", "-fno-trapping-math"]

setup(
    options={"build_ext": {"parallel": True}},
    ext_modules=cythonize(
        Extension(
            "*",
            ["spacy_depkit/**/*.pyx"],
            include_dirs=["spacy_depkit/models"],
            depends=[str(path) for path in Path("spacy_depkit").rglob("*.h")],
            extra_compile_args=FLAGS,
        ),
        build_dir="build",
        compiler_directives={
            "language_level": 3,
            "boundscheck": False,
            "wraparound": False,
            "cdivision": True,
        },
    ),
)
