"""The options that several commands share."""

from typing import Annotated

from typer import Option

from ..bundled import LANGUAGES

Encoding = Annotated[str | None, Option(help="The files' encoding. By default it is detected.")]
Lang = Annotated[str | None, Option(help=f"Use the bundled pipeline for: {', '.join(LANGUAGES)}.")]
Pipeline = Annotated[str | None, Option(help="Use this installed or saved pipeline.")]
