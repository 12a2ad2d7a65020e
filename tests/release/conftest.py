import sys
from importlib.metadata import entry_points

import pytest


@pytest.fixture
def folder(tmp_path, monkeypatch):
    """The working folder, so that paths are typed as in the docs."""
    monkeypatch.chdir(tmp_path)
    return tmp_path


@pytest.fixture
def roleyner(folder, monkeypatch, capsys):
    """Run the installed command in this process, and return what it printed."""
    (script,) = entry_points(group="console_scripts", name="roleyner")

    def run(line, *arguments, fails=False):
        monkeypatch.setattr(sys, "argv", ["roleyner", *line.split(), *map(str, arguments)])
        capsys.readouterr()
        try:
            code = script.load()()
        except SystemExit as stop:
            code = stop.code
        printed = capsys.readouterr()
        assert bool(code) == fails, f"{code} {printed.err}"
        return f"{printed.out}{printed.err}{code}" if fails else printed.out

    return run
