import io
import json
import shlex
import subprocess
import sys
from contextlib import redirect_stdout
from importlib.metadata import version
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Annotated

from typer import Argument, Option

from ..bundled import LANGUAGES, bundled_pipeline
from ..io.writing import write_file

# The `build` tool would download a setuptools of its own, so this calls the installed one.
_BUILD = "import setuptools.build_meta as backend; backend.build_wheel('dist')"


def package(
    lang: Annotated[str, Argument(help=f"{', '.join(LANGUAGES)}, or a bundled pipeline's name.")],
    output: Annotated[Path, Option(help="The folder for the wheel.")] = Path(),
) -> None:
    """Build a wheel of a bundled pipeline, so that spaCy can load it by name."""
    pipeline = bundled_pipeline(lang)
    if output.exists() and not output.is_dir():
        raise NotADirectoryError(f"{output} is a file. Name a folder for the wheel.")
    with TemporaryDirectory() as folder:
        built = _build_wheel(pipeline, Path(folder))
        wheel = output / built.name
        write_file(wheel, built.read_bytes())
    print(f"Install it with: pip install {shlex.quote(wheel.as_posix())}")
    print(f'Then load it with: spacy.load("{wheel.name.partition("-")[0]}")')


def _build_wheel(pipeline: Path, folder: Path) -> Path:
    from spacy.cli.package import package as lay_out

    meta = json.loads((pipeline / "meta.json").read_bytes())
    # spaCy would allow this minor version alone, though every later one loads the pipeline.
    needed = f"spacy-roleyner>={version('spacy-roleyner')}"
    meta["requirements"] = [needed, *meta.get("requirements", ())]
    write_file(folder / "meta.json", json.dumps(meta).encode())
    with redirect_stdout(io.StringIO()):
        lay_out(pipeline, folder, folder / "meta.json", create_sdist=False)
    (project,) = (one.parent for one in folder.glob("*/setup.py"))
    done = subprocess.run([sys.executable, "-c", _BUILD], cwd=project, capture_output=True)
    if done.returncode:
        reason = done.stderr.decode(errors="replace").strip().rpartition("\n")[2]
        raise OSError(
            f"setuptools could not build the wheel ({reason}). Check the free space in "
            f"{folder.parent}, or upgrade it with: pip install --upgrade setuptools"
        )
    return next(project.glob("dist/*.whl"))
