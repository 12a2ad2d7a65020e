from pathlib import Path
from typing import Annotated

from typer import Argument, Option

from ..bulk.job import load_pipeline, pipeline_files
from ..bulk.outputs import check_format, write_texts
from ..bulk.rendering import OutputFormat, render_entities, render_text
from ..explain.lattice import explain_lattice
from ..explain.restorations import explain_restorations
from ..explain.senses import explain_senses
from ..explain.tables import Table, draw_html, draw_text
from ..io.terminal import escape_controls
from ..io.writing import check_output
from ..pipeline.components.wsd import Disambiguator
from ..pipeline.doc.entities import entity_offsets
from .options import Lang, Pipeline

_LONGEST = 5000


def explain(
    text: Annotated[
        str, Argument(help="A sentence or a paragraph. Its script tells its language.")
    ],
    lang: Lang = None,
    pipeline: Pipeline = None,
    title: Annotated[str | None, Option(help="The entry word of a Korean text.")] = None,
    html: Annotated[Path | None, Option(help="Also write this self-contained page.")] = None,
) -> None:
    """Show why a text gets its words and names, its senses or its restorations."""
    if not text.strip() or len(text) > _LONGEST:
        raise ValueError(f"The text has {len(text.strip())} characters. Give 1 to {_LONGEST}.")
    check_output(html, pipeline_files(pipeline))
    check_format(html, OutputFormat.html)
    nlp = load_pipeline(lang or (None if pipeline else _guess_language(text)), pipeline)
    if nlp.lang == "ko" and "roleyner_ellipsis" not in nlp.pipe_factories.values():
        nlp.add_pipe("roleyner_ellipsis")
    doc = nlp.make_doc(text)
    doc._.entry_word = title
    doc = nlp(doc)
    tables: list[Table] = []
    if nlp.lang == "zh" and doc._.entity_candidates is not None:
        tables += explain_lattice(doc)
    if doc._.ellipses is not None:
        tables += explain_restorations(doc)
    for _, pipe in nlp.pipeline:
        tables += explain_senses(doc, pipe) if isinstance(pipe, Disambiguator) else ()
    doc._.restored_text = None
    result = escape_controls(render_text(doc, {})).rstrip()
    print(result, "".join(map(draw_text, tables)).rstrip(), sep="\n\n")
    if html:
        entities = f"<section>{render_entities(text, entity_offsets(doc))}</section>"
        write_texts([entities, *map(draw_html, tables)], html, is_page=True)


def _guess_language(text: str) -> str:
    if any("가" <= letter <= "힣" or "\u1100" <= letter <= "\u11ff" for letter in text):
        return "ko"
    return "zh" if any("\u3400" <= letter <= "\u9fff" for letter in text) else "en"
