import re

from support import PACKAGE

# Whatever is not named is a model, or something that models share.
LAYERS = {"kernels": 0, "pipeline": 2, "bulk": 3, "explain": 3, "qa": 3, "cli": 4}
LAYERS |= {"__init__": 5, "__main__": 5}


def imported_parts(path):
    depth = len(path.relative_to(PACKAGE).parts)
    pattern = rf"^ *from \.{{{depth}}}(\w+)[\w.]* c?import"
    return re.findall(pattern, path.read_text(encoding="utf-8"), re.MULTILINE)


def test_imports_point_one_way():
    pairs = {
        (path.relative_to(PACKAGE).parts[0].partition(".")[0], part)
        for suffix in ("py", "pyi", "pyx", "pxd")
        for path in PACKAGE.rglob(f"*.{suffix}")
        for part in imported_parts(path)
    }
    assert ("cli", "bulk") in pairs
    assert [(a, b) for a, b in pairs if LAYERS.get(a, 1) < LAYERS.get(b, 1)] == []


def test_every_kernel_has_a_stub():
    stems = [{path.stem for path in PACKAGE.glob(f"kernels/*.{one}")} for one in ("pyx", "pyi")]
    assert stems[0] == stems[1] != set()
