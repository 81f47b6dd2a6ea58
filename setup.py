"""Lists the packages and compiles the Cython modules. All else is declared in pyproject.toml."""

import sys
from pathlib import Path

from Cython.Build import cythonize
from setuptools import Extension, find_packages, setup

# Without the last flag GCC will not vectorise a loop that clamps a float.
FLAGS = [] if sys.platform == "win32" else ["-O3", "-g0", "-fno-trapping-math"]
# Cython's own support code is most of each module, so it is compiled only once.
SHARED = "spacy_depkit._cython_support"

modules = Extension(
    "*",
    ["spacy_depkit/**/*.pyx"],
    include_dirs=["spacy_depkit/models/kernels"],
    depends=[str(path) for path in Path("spacy_depkit").rglob("*.h")],
    extra_compile_args=FLAGS,
)

setup(
    # The configs stand beside the project file in a checkout, and inside the package in a wheel.
    packages=[*find_packages(include=["spacy_depkit*"]), "spacy_depkit.configs"],
    package_dir={"spacy_depkit.configs": "configs"},
    options={"build_ext": {"parallel": True}},
    ext_modules=cythonize(
        [modules, Extension(SHARED, [], extra_compile_args=FLAGS)],
        build_dir="build",
        shared_utility_qualified_name=SHARED,
        compiler_directives={
            "language_level": 3,
            "boundscheck": False,
            "wraparound": False,
            "cdivision": True,
        },
    ),
)
