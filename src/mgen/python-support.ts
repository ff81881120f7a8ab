// The part of a Python reader that does not depend on the fields.

export function imports(hasIntegers: boolean): string {
  return `import math
import re
from codecs import BOM_UTF16_BE, BOM_UTF16_LE
from dataclasses import dataclass${hasIntegers ? "\nfrom decimal import Decimal" : ""}
from pathlib import Path
from typing import Union`;
}

/** The class that reads and checks values, with only the methods that the reader calls. */
export function dataFileClass(hasIntegers: boolean, hasCounts: boolean): string {
  return [OPENING, hasIntegers && INTEGER, hasCounts && COUNT, CLOSING].filter(Boolean).join("\n\n");
}

const OPENING = String.raw`class _DataFile:
    """Hands out the values of a data file in order, and checks each."""

    NUMBER = re.compile(r"[-+]?(\d+(\.\d*)?|\.\d+)([eE][-+]?\d{1,9})?", re.ASCII)

    def __init__(self, fname: Union[str, Path]) -> None:
        raw = Path(fname).read_bytes()
        is_utf16 = raw.startswith((BOM_UTF16_LE, BOM_UTF16_BE))
        text = raw.decode("utf-16" if is_utf16 else "utf-8-sig", errors="replace")
        self.fname = fname
        self.words = [
            (line_number, word)
            for line_number, line in enumerate(text.splitlines(), start=1)
            for word in line.split()
        ]
        self.position = 0

    def real(self, field: str) -> float:
        if self.position == len(self.words):
            raise ValueError(
                f"{self.fname}: too few values: "
                f"{field} (value {self.position + 1}) is missing"
            )
        _, word = self.words[self.position]
        self.position += 1
        if not self.NUMBER.fullmatch(word) or math.isinf(float(word)):
            raise self.error(field, "is not a number")
        return float(word)`;

const INTEGER = `    def integer(self, field: str) -> int:
        self.real(field)
        _, word = self.words[self.position - 1]
        value = Decimal(word)  # A float would round a long integer.
        if value != int(value):
            raise self.error(field, "is not an integer")
        return int(value)`;

const COUNT = `    def count(self, field: str) -> int:
        value = self.integer(field)
        if value < 0:
            raise self.error(field, "is a negative count")
        return value`;

const CLOSING = `    def expect_end(self, last_field: str) -> None:
        if self.position < len(self.words):
            line, word = self.words[self.position]
            raise ValueError(
                f"{self.fname}, line {line}: too many values: {word!r} "
                f"(value {self.position + 1}) follows the last field, {last_field}"
            )

    def error(self, field: str, problem: str) -> ValueError:
        line, word = self.words[self.position - 1]
        return ValueError(
            f"{self.fname}, line {line}: "
            f"{field} (value {self.position}) {problem}: {word!r}"
        )`;
