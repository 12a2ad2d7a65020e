import json
import re
import shlex
import subprocess
import sys
import zipfile
from importlib.metadata import version
from pathlib import Path

import pytest
from spacy.cli.debug_config import debug_config
from spacy.cli.debug_data import debug_data
from spacy.tokens import DocBin
from support import ROOT, call, korean_examples, run, tagged_examples

# The Japanese one takes its parser from GiNZA, which the tests don't install.
CONFIGS = sorted(one.stem for one in (ROOT / "configs").glob("*.cfg") if one.stem != "ja_ellipsis")
BIO = "".join(
    f"{name[0]} B-PER\n{name[1]} I-PER\n在 O\n北 B-LOC\n京 I-LOC\n\n"
    for name in ["王伟", "岑岚"] * 5
)


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def test_version():
    assert call("--version") == f"spacy-roleyner {version('spacy-roleyner')}\n"


@pytest.mark.parametrize(
    "command", ["", *"annotate ask config convert explain index package train".split()]
)
def test_help(command):
    assert call(*command.split(), "--help").startswith("Usage:")


def test_configs_are_listed_and_a_wrong_name_is_refused():
    assert [line.split()[0] for line in call("config").splitlines()] == sorted(
        [*CONFIGS, "ja_ellipsis"]
    )
    with pytest.raises(ValueError, match="Choose from: en_default"):
        call("config", "../README")


@pytest.mark.parametrize("name", CONFIGS)
def test_a_printed_config_passes_debug_config(name, capsys):
    Path("a.cfg").write_text(call("config", name), encoding="utf-8")
    debug_config(Path("a.cfg"))
    assert "Config is valid" in capsys.readouterr().out


@pytest.mark.parametrize(
    "name", ["zh_default", "zh_role_model", "ko_default", "ko_two_view_hmm", "ko_hybrid_decider"]
)
@pytest.mark.filterwarnings("ignore:None of the")
def test_a_config_passes_debug_data(name, request, capsys):
    lang = name[:2]
    examples = (tagged_examples if lang == "zh" else korean_examples)(
        request.getfixturevalue(lang), 130
    )
    DocBin(docs=[one.reference for one in examples]).to_disk("a.spacy")
    overrides = {"paths.train": "a.spacy", "paths.dev": "a.spacy"}
    debug_data(ROOT / f"configs/{name}.cfg", config_overrides=overrides, silent=False)
    assert "Corpus is loadable" in capsys.readouterr().out


def test_the_recipe_in_the_docs_trains_from_bio_as_typed():
    page = (ROOT / "docs/training.md").read_text(encoding="utf-8")
    recipe = re.search(r"## With spacy train\n+```sh\n(.*?)```", page, re.DOTALL)[1]
    for name in "train.bio", "dev.bio":
        Path(name).write_text(BIO, encoding="utf-8")
    for line in recipe.splitlines():
        command, _, saved = line.partition(" > ")
        program, *arguments = shlex.split(command)
        if program == "spacy":
            done = run(*arguments, module="spacy")
            assert done.returncode == 0, done.stderr
        elif (printed := call(*arguments)) and saved:
            Path(saved).write_text(printed, encoding="utf-8")
    row = json.loads(
        call(
            "annotate", "--pipeline", "mine/model-best", "--text", "王伟在北京", "--format", "jsonl"
        )
    )
    assert [one["label"] for one in row["ents"]] == ["PER", "LOC"]
    assert row["tokens"][-1]["tag"] == "ns"
    assert "max_steps" not in done.stderr


def test_steps_that_change_nothing_are_reported():
    from spacy.cli.init_config import init_config
    from spacy.training.initialize import init_nlp

    Path("a.bio").write_text(BIO, encoding="utf-8")
    call("convert", "a.bio", "a.spacy")
    config = init_config(lang="zh", pipeline=["roleyner_ner"])
    config["paths"] |= {"train": "a.spacy", "dev": "a.spacy"}
    with pytest.warns(UserWarning, match=r"max_steps = 20000\) will change nothing"):
        init_nlp(config)


@pytest.mark.parametrize(
    ("lang", "name", "text"),
    [("zh", "zh_roleyner_news", "张华平等着你"), ("ko", "ko_roleyner_news", "부산에 갔다")],
)
def test_a_package_loads_by_its_name(lang, name, text, monkeypatch):
    assert f'spacy.load("{name}")' in call("package", lang, "--output", "new/wheels")
    (wheel,) = Path("new/wheels").iterdir()
    with zipfile.ZipFile(wheel) as archive:
        archive.extractall("site")
    (metadata,) = Path("site").glob("*.dist-info/METADATA")
    # With no upper bound, so that the package outlives an upgrade of the plugin
    needed = re.findall(r"Requires-Dist: spacy.roleyner *(.*)", metadata.read_text("utf-8"))
    assert needed == [f">={version('spacy-roleyner')}"]
    monkeypatch.setenv("PYTHONPATH", str(Path("site").resolve()))
    program = f"import spacy; print(len(spacy.load({name!a})({text!a}).ents))"
    assert subprocess.check_output([sys.executable, "-c", program]).strip() == b"1"
