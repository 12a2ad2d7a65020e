import ast
from functools import reduce
from importlib import import_module
from inspect import cleandoc

import pytest
from support import PACKAGE


def definitions(nodes, outer=()):
    for node in nodes:
        if isinstance(node, ast.FunctionDef | ast.ClassDef) and not node.name.startswith("_"):
            yield (*outer, node.name), node
            yield from definitions(node.body, (*outer, node.name))


@pytest.mark.parametrize("stub", sorted(PACKAGE.glob("kernels/*/*.pyi")), ids=lambda one: one.stem)
def test_a_stub_says_what_its_kernel_does(stub):
    """Editors show the stub's docstring, and `help` shows the kernel's."""
    module = import_module(f"spacy_roleyner.kernels.{stub.parent.name}.{stub.stem}")
    for names, node in definitions(ast.parse(stub.read_text("utf-8")).body):
        compiled = reduce(getattr, names, module)
        if not hasattr(compiled, "__members__"):
            assert ast.get_docstring(node) == cleandoc(compiled.__doc__), names
