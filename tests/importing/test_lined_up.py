"""One table, printed in the ways that tools and people line up text."""

import pytest

from tests.importing.samples import imported, placed

ROWS = [
    ["Board Ref", "Qty", "Qty to buy", "Value", "Note", "Package", "Digi-Key Part Number"],
    ["C1, C2, C3, C4, C5, C6, C7", "7", "0", "100n 50V", "", "0603", "399-1-ND"],
    ["C8", "1", "0", "10u", "low ESR", "0805", ""],
    ["R1, R2", "2", "0", "1k", "", "0603", "311-1-ND"],
    ["R3", "1", "5", "1k 0.1% thin film type", "", "0603", "311-2-ND"],
    ["R4", "1", "0", "2k", "", "0603", "311-3-ND"],
    ["U1", "1", "0", "ZL358", "", "SOIC-8", "296-1-ND"],
]
WIDEST = [max(map(len, column)) for column in zip(*ROWS, strict=True)]


def printed(widths, gap="  "):
    return [gap.join(cell.ljust(width) for cell, width in zip(row, widths, strict=True)).rstrip() for row in ROWS]


def tabbed(size):
    tabs = (
        [cell + "\t" * (width // size + 1 - len(cell) // size) for cell, width in zip(row, WIDEST, strict=True)]
        for row in ROWS
    )
    return ["".join(row).rstrip() for row in tabs]


STYLES = {
    "wide enough": printed(WIDEST),
    "wide cells push the rest along": printed(list(map(len, ROWS[0]))),
    "tabs of eight": tabbed(8),
    "tabs of four": tabbed(4),
    "a box": ["+" + "-" * 90 + "+", *(f"| {line:88} |" for line in printed(WIDEST, " | ")), "+" + "-" * 90 + "+"],
}


@pytest.mark.parametrize("style", STYLES)
def test_lined_up_text_gives_the_parts_of_the_plain_table(tmp_path, style):
    plain = imported(tmp_path, "\n".join(map(";".join, ROWS))).job
    assert sorted(part.per_board for part in plain.parts) == [1, 1, 1, 1, 2, 7]
    assert imported(tmp_path, "\n".join(STYLES[style])).job == plain


def test_lines_that_were_added_under_a_tools_table(tmp_path):
    rows = "".join(f"1   {n}k    RES    R{n}         A resistor\n" for n in range(1, 7))
    added = "1* ZS-28P-S-WITH-A-LONG-NAME-AND-NUMBER  Socket for it\n" * 3
    text = f"Qty Value Device Parts      Description\n2         HEADER JP1, JP2   Pin header\n{rows}{added}"
    assert imported(tmp_path, text).job.parts[0].designators == ("JP1", "JP2")


def test_tabs_that_a_wide_cell_has_pushed_along(tmp_path):
    text = "MPN\t\tMaker\tQty\nZB652\t\tAcme\t1\nZM2035\t\tA maker with a long name\t4\nZC23017-E/SS-T-R7\tAcme\t2"
    assert placed(imported(tmp_path, text, "parts.txt")) == {"ZB652": 1, "ZM2035": 4, "ZC23017-E/SS-T-R7": 2}


def test_tabs_under_a_heading_that_spans_columns(tmp_path):
    rows = [
        "Part\tQuantity\t\t\tEach",
        "\tin stock\tto order\tper board",
        "10k\t9\t30\t4\t1E-02",
        "1k\t0\t20\t2\t2E-02",
    ]
    text = "\n".join([*rows, "ZL358\t5\t10\t1\t3E-01", "", "Boards\tCost", "1\t45.20"])
    assert list(placed(imported(tmp_path, text, "parts.txt")).values()) == [4, 2, 1]
