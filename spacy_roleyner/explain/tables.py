"""Tables whose cells may span columns, drawn as text or as HTML."""

import unicodedata
from html import escape
from itertools import accumulate
from typing import NamedTuple


class Cell(NamedTuple):
    """A text that covers the columns from `start` up to, but not including, `end`."""

    text: str
    start: int
    end: int
    # "node" for a part of a lattice, and "won" for what was chosen
    style: str = ""


class Table(NamedTuple):
    """A title, and named rows of cells that may span several columns."""

    title: str
    # Each row's name, and its cells from left to right
    rows: list[tuple[str, list[Cell]]]


def plain_row(name: str, texts: list[str], style: str = "") -> tuple[str, list[Cell]]:
    """Return a named row that has each of the texts in a column of its own."""
    return name, [Cell(text, i, i + 1, style) for i, text in enumerate(texts)]


def _width(text: str) -> int:
    shown = (one for one in unicodedata.normalize("NFC", text) if not unicodedata.combining(one))
    return sum(1 + (unicodedata.east_asian_width(one) in "WF") for one in shown)


def _shown(text: str) -> str:
    """Replace unprintable characters with spaces.

    Control codes must not reach the terminal, and would upset the columns.
    """
    return "".join(one if one.isprintable() else " " for one in text)


def _framed(cell: Cell) -> str:
    text = _shown(cell.text)
    return {"node": f"({text})", "won": f"[{text}]"}.get(cell.style, text)


def draw_text(table: Table) -> str:
    """Return the table as aligned lines for a terminal, with (nodes) and [winners] framed."""
    cells = [cell for _, row in table.rows for cell in row]
    widths = [0] * max((cell.end for cell in cells), default=0)
    for cell in sorted(cells, key=lambda cell: cell.end - cell.start):
        lacking = _width(_framed(cell)) + 2 - sum(widths[cell.start : cell.end])
        for column in range(cell.start, cell.end) if lacking > 0 else ():
            widths[column] += -(-lacking // (cell.end - cell.start))
    margin = max((_width(name) for name, _ in table.rows), default=0) + 2
    edges, lines = list(accumulate(widths, initial=margin)), [_shown(table.title)]
    for name, row in table.rows:
        line = _shown(name)
        at = _width(line)
        for cell in row:
            text = _framed(cell)
            if cell.style and cell.end - cell.start > 1:
                room = edges[cell.end] - edges[cell.start] - 2 - _width(text)
                text = text[:-1] + " " * room + text[-1]
            text = " " * (edges[cell.start] - at) + text
            line, at = line + text, at + _width(text)
        lines.append(f"  {line}".rstrip())
    return "\n".join(lines) + "\n\n"


def draw_html(table: Table) -> str:
    """Return the table as an HTML `<section>`, with its text escaped."""
    lines = [f"<section><h2>{escape(table.title)}</h2><table>"]
    for name, row in table.rows:
        line, at = f"<tr><th>{escape(name)}</th>", 0
        for cell in row:
            style = f' class="node {cell.style}"' if cell.style else ""
            line += "<td></td>" * (cell.start - at)
            line += f'<td colspan="{cell.end - cell.start}"{style}>{escape(cell.text)}</td>'
            at = cell.end
        lines.append(line + "</tr>")
    return "\n".join(lines) + "</table></section>\n"
