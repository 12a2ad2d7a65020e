"""Compiles the kernels and ships the configs. All other packaging is in pyproject.toml."""

import os
import sys
from pathlib import Path

from Cython.Build import cythonize
from setuptools import Extension, setup
from setuptools.command.build_py import build_py

KERNELS = Path("spacy_roleyner/kernels")
HEADER = KERNELS / "core" / "machine.h"
# A wheel must run on any CPU, and give the same answers on each. So there is no -march, no
# fast-math, and no fused multiply-add, which compilers use on ARM unless told not to.
FLAGS = (
    ["/O2", "/std:c++17"]
    if sys.platform == "win32"
    else ["-std=c++17", "-O3", "-g0", "-fno-math-errno", "-ffp-contract=off"]
)
# For `make sanitize`
CHECKED = bool(os.environ.get("ROLEYNER_SANITIZE"))
SANITIZERS = ["-fsanitize=address,undefined", "-fno-sanitize-recover=all"] if CHECKED else []
if CHECKED:
    FLAGS += [*SANITIZERS, "-O1", "-g1", "-D_GLIBCXX_ASSERTIONS"]
# Cython's code for memoryviews and the like is compiled once, and not into every kernel.
SHARED = "spacy_roleyner.kernels.core._cyutility"
DIRECTIVES = {
    "binding": False,
    "language_level": 3,
    "boundscheck": CHECKED,
    "wraparound": False,
    "initializedcheck": CHECKED,
    "cdivision": True,
    "auto_pickle": False,
}


extensions = [
    Extension(
        ".".join(source.with_suffix("").parts),
        [source.as_posix()],
        language="c++",
        include_dirs=[HEADER.parent.as_posix()],
        depends=[HEADER.as_posix()],
        extra_compile_args=FLAGS,
        extra_link_args=SANITIZERS,
    )
    for source in sorted(KERNELS.glob("*/*.pyx"))
]
extensions.append(
    Extension(SHARED, [], extra_compile_args=[] if sys.platform == "win32" else ["-g0"])
)


class BuildWithConfigs(build_py):
    """Copies the configs, which the docs name at the repository's root, into the package."""

    def run(self) -> None:
        super().run()
        if not self.editable_mode:
            folder = Path(self.build_lib, "spacy_roleyner", "configs")
            self.mkpath(str(folder))
            for config in Path("configs").glob("*.cfg"):
                self.copy_file(str(config), str(folder / config.name))


setup(
    cmdclass={"build_py": BuildWithConfigs},
    ext_modules=cythonize(
        extensions,
        build_dir="build",
        compiler_directives=DIRECTIVES,
        shared_utility_qualified_name=SHARED,
    ),
    options={"build_ext": {"parallel": 2}},
)
