"""Lists that give each part several lines, each a label and its value, as a shop's order page does."""

import re
from collections import Counter
from typing import NamedTuple

from feeder_gui.importing.columns.headings import header_score, reduced
from feeder_gui.importing.read.raw_sheet import Row

_LABELLED = re.compile(r"[\s*•-]*([^\W\d][^\d:：]{0,30})[:：](?!//)\**\s*(.*)")
_LEAST_RECORDS = 3


class Records(NamedTuple):
    headings: tuple[str, ...]
    rows: list[Row]


def labelled_lines(lines: list[str]) -> list[Row]:
    """Each as its label and its value. Any other line is in one cell."""
    rows = ((number, line, _LABELLED.fullmatch(line)) for number, line in enumerate(lines, 1) if line.strip())
    return [Row(number, [f"{match[1]}:", match[2]] if match else [line]) for number, line, match in rows]


def records_in(rows: list[Row]) -> Records | None:
    """The labels become the headings. Cells beside the values follow them, under none."""
    colons = Counter(at for row in rows for at, cell in enumerate(row.cells) if cell.rstrip().endswith((":", "：")))
    column, count = colons.most_common(1)[0] if colons else (0, 0)
    if 3 * count < len(rows):
        return None
    labels = {row.number: reduced(row.cell(column)[:40]) for row in rows if row.cell(column + 1).strip()}
    usual = [label for label, count in Counter(labels.values()).items() if label and count >= _LEAST_RECORDS]
    written = {labels.get(row.number): row.cell(column).strip(" :：") for row in reversed(rows)}
    if not header_score(headings := tuple(written[label] for label in usual)):
        return None
    records: list[Row] = []
    for row in rows:
        label = labels.get(row.number)
        if label is None or (label and label not in usual):
            continue
        at = usual.index(label) if label else 0
        if not records or not at or records[-1].cells[at]:
            records.append(Row(row.number, [""] * len(usual)))
        records[-1].cells[at] = row.cells[column + 1]
        if len(records[-1].cells) == len(usual):
            records[-1].cells.extend(row.cells[column + 2 :])
    whole = 2 * len(records) <= len(labels)  # or else the labels are kinds of part, each on a line of its own
    return Records(headings, _with_notes(records, rows, labels, usual)) if whole else None


def _with_notes(records: list[Row], rows: list[Row], labels: dict[int, str], usual: list[str]) -> list[Row]:
    """A line that is no part of a record may still speak of parts."""
    others = (row for row in rows if labels.get(row.number) not in ("", *usual))
    return sorted([*records, *(Row(row.number, [" ".join(filter(None, row.cells))]) for row in others)])
