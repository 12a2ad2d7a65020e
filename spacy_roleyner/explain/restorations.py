"""What was restored, and by which decider."""

from collections.abc import Iterator

from spacy.tokens import Doc

from .tables import Table, plain_row


def explain_restorations(doc: Doc) -> Iterator[Table]:
    """Yield a table of the predicates that omit the entry word, and one of the restored text.

    If the Doc has no entry word, yield only a title that says so.
    """
    if not doc._.entry_word:
        yield Table("No entry word was found, so nothing is restored. Name it with --title.", [])
        return
    text, rows = doc.text, [plain_row("predicate", ["role", "score", "decided by"])]
    for one in doc._.ellipses:
        cells = [one["role"], f"{one['score']:.2f}", one["decided_by"]]
        rows.append(plain_row(text[one["start"] : one["end"]], cells))
    yield Table(f"Restorations of {doc._.entry_word} ({doc._.entry_class or 'no class'})", rows)
    lines = doc._.restored_text.splitlines()
    yield Table("Restored text", [plain_row("", [line]) for line in lines])
