"""Rows that cannot be annotated, and the count that `--skip-bad-rows` keeps of them."""

from collections.abc import Callable
from typing import NamedTuple

_MOST_SHOWN = 10


class Fault(NamedTuple):
    """A faulty row. It takes the row's place in a batch, so that reports keep the input's order."""

    file: str
    # It starts with the file and the line.
    message: str

    def as_error(self) -> ValueError:
        """Return the error that ends a run at this row."""
        return ValueError(f"{self.message} To leave such rows out, add --skip-bad-rows.")


class SkippedRows:
    """Reports the first few faulty rows of a run and their total, and refuses a file of no others.

    Where every row is faulty, the cause is seldom the rows: the column or the format is wrong.
    """

    def __init__(self, report: Callable[[str], None]) -> None:
        self._report = report
        self._skipped = self._good = 0
        # The file that is being read, its good rows, and its first fault
        self._file, self._good_in_file = "", 0
        self._first: Fault | None = None

    def add(self, faults: list[Fault], documents: dict[str, int]) -> None:
        """Take in a batch's faults, and the number of good rows from each of its files."""
        for file, count in documents.items():
            if file != self._file:
                self._check_file()
                self._file, self._good_in_file, self._first = file, 0, None
            self._good += count
            self._good_in_file += count
            for fault in (one for one in faults if one.file == file):
                self._first = self._first or fault
                self._skipped += 1
                if self._skipped <= _MOST_SHOWN:
                    self._report(f"Skipped {fault.message}")

    def finish(self) -> None:
        """Check the last file, and report the total if any row was skipped."""
        self._check_file()
        if self._skipped:
            rest = f" The first {_MOST_SHOWN} are listed above." * (self._skipped > _MOST_SHOWN)
            self._report(f"Skipped {self._skipped} of {self._skipped + self._good} rows.{rest}")

    def _check_file(self) -> None:
        if self._first and not self._good_in_file:
            raise ValueError(
                f"Every row of {self._file} is faulty, so mend it or leave it out. The first is "
                f"{self._first.message}"
            )
