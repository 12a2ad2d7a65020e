from pathlib import Path
from typing import Annotated

from typer import Argument

_PACKAGE = Path(__file__).parent.parent


def config(
    name: Annotated[str | None, Argument(help="Such as zh_default. Without it, list them.")] = None,
) -> None:
    """Print a complete config for `spacy train` or `spacy assemble`."""
    # A wheel has the configs inside the package, and a checkout has them beside it.
    folder = next(one for one in (_PACKAGE, _PACKAGE.parent) if (one / "configs").is_dir())
    configs = {path.stem: path for path in sorted(folder.glob("configs/*.cfg"))}
    if name is None:
        for stem, path in configs.items():
            print(f"{stem:23}{_summarize(path)}")
    elif chosen := configs.get(name.removesuffix(".cfg")):
        print(chosen.read_text(encoding="utf-8"), end="")
    else:
        raise ValueError(f"There is no config named {name!r}. Choose from: {', '.join(configs)}.")


def _summarize(path: Path) -> str:
    """The first sentence of the comment that opens a config."""
    comment = path.read_text(encoding="utf-8").partition("\n\n")[0]
    return " ".join(comment.replace("#", " ").split()).partition(". ")[0].removesuffix(".") + "."
