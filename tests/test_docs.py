import re
import shlex
import shutil

import pytest
from support import ROOT, call

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def blocks(kind):
    return [
        pytest.param(code, id=page.stem)
        for page in PAGES
        # tests/test_recipes.py runs these, with the packages that they need.
        if page.name != "recipes.md"
        for code in re.findall(rf"```{kind}\n(.*?)```", page.read_text(encoding="utf-8"), re.DOTALL)
    ]


@pytest.mark.parametrize("code", blocks("python"))
def test_an_example_prints_what_its_comments_say(code, capsys):
    exec(code, {})
    assert capsys.readouterr().out.splitlines() == re.findall(r"^# (.*)", code, re.MULTILINE)


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.stem)
def test_links_lead_to_files_and_headings(page):
    for link, anchor in re.findall(r"\]\(([\w./-]*)#?([\w-]*)\)", page.read_text(encoding="utf-8")):
        target = (page.parent / link if link else page).read_text(encoding="utf-8")
        headings = re.findall(r"^#+ (.*)", re.sub(r"[.':]", "", target.lower()), re.MULTILINE)
        assert not anchor or anchor in [one.replace(" ", "-") for one in headings]


@pytest.mark.parametrize("block", blocks("console"))
def test_a_command_prints_what_the_page_shows(block, tmp_path, monkeypatch):
    shutil.copytree(ROOT / "docs", tmp_path / "docs")
    monkeypatch.chdir(tmp_path)
    for command, shown in (run.split("\n", 1) for run in block.split("$ roleyner ")[1:]):
        assert call(*shlex.split(command)) == shown
