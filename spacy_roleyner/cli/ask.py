import json
import sys
from dataclasses import asdict
from enum import Enum
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

from typer import Argument, Option, style

from ..corpus.jsonl import Row, get_text, read_rows
from ..io.reading import check_readable
from ..io.terminal import escape_controls
from ..io.writing import check_output
from .options import Encoding

if TYPE_CHECKING:
    from ..qa import Answer, Concept


class Format(str, Enum):
    """The choices of `ask --format`."""

    text = "text"
    jsonl = "jsonl"


def ask(
    index: Annotated[Path, Argument(help="The file that `roleyner index` wrote.")],
    question: Annotated[str | None, Argument(help="A question, or the name of a concept.")] = None,
    questions: Annotated[Path | None, Option(help="JSON Lines of id and question.")] = None,
    top: Annotated[int, Option(min=1, help="How many answers to give.")] = 5,
    min_score: Annotated[float, Option(min=0, max=1, help="Leave out answers below this.")] = 0,
    reranker: Annotated[
        str | None, Option(help="A sentence-transformers cross-encoder, by name or path.")
    ] = None,
    output_format: Annotated[
        Format, Option("--format", help="For reading, or rows of id and answers.")
    ] = Format.text,
    encoding: Encoding = None,
) -> None:
    """Answer questions with sentences from an index."""
    from ..qa import AnswerIndex

    if (question is None) == (questions is None):
        raise ValueError("Give either a question or --questions.")
    if questions:
        check_readable(questions)
    check_output(None, [index, questions])
    with AnswerIndex(index, reranker=reranker) as opened:
        rows = (
            read_rows(questions, _check, encoding, opened.lang)
            if questions
            else [{"question": question}]
        )
        for row in rows:
            text = str(row["question"])
            answers, concept = opened.ask(text, top, min_score), opened.concept(text)
            if output_format is Format.jsonl:
                found = {"id": row.get("id"), "answers": [*map(asdict, answers)]}
                found |= {"concept": asdict(concept)} if concept else {}
                print(escape_controls(json.dumps(found, ensure_ascii=False)))
            else:
                lines = [f"? {text}"] * bool(questions) + _render_concept(concept)
                print(
                    *map(escape_controls, lines),
                    *(_render_answers(answers) or ["No answer."]),
                    sep="\n",
                )


def _check(row: Row) -> Row:
    get_text(row, "question")
    return row


def _render_concept(concept: "Concept | None") -> list[str]:
    if concept is None:
        return []
    lists = {name: value for name, value in asdict(concept).items() if value and name != "title"}
    return [concept.title, *(f"  {name}: {', '.join(value)}" for name, value in lists.items())]


def _render_answers(answers: list["Answer"]) -> list[str]:
    lines: list[str] = []
    for number, answer in enumerate(answers, 1):
        notes = ", ".join(filter(None, [answer.type, answer.attribute, f"{answer.score:.2f}"]))
        title, before, sentence, after = (
            escape_controls(" ".join(one.split()))
            for one in (answer.title, answer.before, answer.sentence, answer.after)
        )
        if number == 1:
            marked = style(sentence, bold=True) if sys.stdout.isatty() else f"**{sentence}**"
            sentence = f"{before} {marked} {after}".strip()
        lines += f"{number}. {title} ({escape_controls(notes)})", f"   {sentence}"
    return lines
