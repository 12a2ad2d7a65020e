import ast
from functools import reduce
from importlib import import_module
from inspect import cleandoc

import pytest
from support import PACKAGE


def definitions(nodes, outer=()):
    """The public classes, functions and methods. A property has no docstring in a kernel."""
    for node in nodes:
        is_definition = isinstance(node, ast.FunctionDef | ast.ClassDef)
        if is_definition and not node.name.startswith("_") and not is_only_typing(node):
            yield (*outer, node.name), node
            yield from definitions(node.body, (*outer, node.name))


def is_only_typing(node):
    names = [*node.decorator_list, *getattr(node, "bases", ())]
    return bool({"property", "Protocol"} & {*map(ast.unparse, names)})


@pytest.mark.parametrize("stub", sorted(PACKAGE.glob("kernels/*/*.pyi")), ids=lambda one: one.stem)
def test_a_stub_says_what_its_kernel_does(stub):
    """Editors show the stub's docstring, and `help` shows the kernel's."""
    module = import_module(f"spacy_roleyner.kernels.{stub.parent.name}.{stub.stem}")
    for names, node in definitions(ast.parse(stub.read_text("utf-8")).body):
        compiled = reduce(getattr, names, module)
        if not hasattr(compiled, "__members__"):
            assert ast.get_docstring(node) == cleandoc(compiled.__doc__), names
