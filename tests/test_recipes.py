"""Runs docs/recipes.md, whose examples need files and packages of their own."""

import re
import subprocess
import sys
import zipfile
from pathlib import Path

import pytest
from support import ROOT, call

PAGE = (ROOT / "docs/recipes.md").read_text(encoding="utf-8")
WORDS, SCIKIT_LEARN, PANDAS, PRESIDIO = re.findall(r"```python\n(.*?)```", PAGE, re.DOTALL)


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def shown(code):
    return re.findall(r"^# (.*)", code, re.MULTILINE)


def test_scikit_learn():
    Path("words.py").write_text(WORDS, encoding="utf-8")
    Path("main.py").write_text(SCIKIT_LEARN, encoding="utf-8")
    # As a script, so that the processes of n_jobs end with it.
    printed = subprocess.check_output([sys.executable, "main.py"], text=True)
    assert printed.splitlines() == shown(SCIKIT_LEARN)


def test_pandas(capsys):
    exec(PANDAS, {})
    assert capsys.readouterr().out.splitlines() == shown(PANDAS)


def test_presidio(capsys, caplog, monkeypatch):
    for command in re.findall(r"^roleyner (.*)", PAGE, re.MULTILINE):
        call(*command.split())
    for wheel in Path("wheels").iterdir():
        with zipfile.ZipFile(wheel) as archive:
            archive.extractall("site")
    monkeypatch.syspath_prepend(Path("site").resolve())
    # Presidio would download a pipeline that it does not find.
    monkeypatch.setattr("spacy.cli.download", pytest.fail)
    capsys.readouterr()
    exec(PRESIDIO, {})
    assert capsys.readouterr().out.splitlines() == shown(PRESIDIO)
    assert caplog.messages == []
