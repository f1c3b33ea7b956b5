"""What people put around a list of parts does not change its plan."""

import csv
import io
import random

import pytest

from tests.importing.samples import asked, imported, placed
from tests.importing.test_random_boards import listed, random_board, spelt

HEADINGS = ["Designator", "Value", "Package", "Voltage", "Qty"]


def table(rng):
    """Each piece has a row, or all of a part's share one."""
    parts = [
        (part, names)
        for part in random_board(rng)
        for names in ([part.designators] if rng.random() < 0.7 else [[name] for name in part.designators])
    ]
    rows = ([listed(names, ",", ""), spelt(p, rng), p.package, p.rating, str(len(names))] for p, names in parts)
    return [HEADINGS, *rows]


def far_to_the_right(rows, rng):
    return [[""] * 4 + row for row in [["Motor board"], *rows]]


def with_costs(rows, rng):
    prices = [rng.randint(1, 999) / 100 for _ in rows[1:]]
    costed = ([*row, f"{each:.2f}", f"{each * int(row[-1]):.2f}"] for row, each in zip(rows[1:], prices, strict=True))
    charges = [[""] * 4 + [label, "", "8.50"] for label in ("Shipping", "VAT 20%")]
    return [[*rows[0], "Each", "Ext"], *costed, *charges]


def with_tables_below(rows, rng):
    prices = [["Boards", "Unit cost", "Total"], ["1", "45.20", "45.20"], ["100", "12.50", "1250.00"]]
    revisions = [["Rev", "Date", "Change"], ["A", "2020-01-02", "First"], ["B", "2020-05-06", "New regulator"]]
    return [*rows, [], *prices, [], *revisions]


def numbered_from_two(rows, rng):
    return [[str(at + 1) if at else "", *row] for at, row in enumerate(rows)]


def with_a_figure_beside_the_headings(rows, rng):
    return [[*rows[0], "", "Boards", "5"], *rows[1:]]


def parts_of(tmp_path, rows):
    csv.writer(text := io.StringIO()).writerows(rows)
    job = imported(tmp_path, text.getvalue()).job
    topics = {question.topic for question in job.questions} - {"pasted-twice"}  # a further cell tells such rows apart
    return [(part.name, part.per_board, part.skip) for part in job.parts], topics


@pytest.mark.parametrize("first_column", [0, 1], ids=["with designators", "without"])
@pytest.mark.parametrize(
    "change", [far_to_the_right, with_costs, with_tables_below, numbered_from_two, with_a_figure_beside_the_headings]
)
def test_the_parts_and_questions_stay(tmp_path, change, first_column):
    for seed in range(12):
        rng = random.Random(seed)
        rows = [row[first_column:] for row in table(rng)]
        assert parts_of(tmp_path, change(rows, rng)) == parts_of(tmp_path, rows), f"seed {seed}"


@pytest.mark.parametrize(
    ("text", "parts"),
    [
        (
            ",,,,MPN,Package,\n,,,18k,ZR-183,0805,3\n,,,1M,ZR-105,0805,1\n,,,5k6,ZR-562,0805,4",
            {"ZR-183": 3, "ZR-105": 1, "ZR-562": 4},
        ),
        (
            "Made by a tool,,Part number\nRef,Value,\nR1,1k,ZR-1001\nR2,1k,\nU1,ZL358,",
            {"ZR-1001": 1, "1k": 1, "ZL358": 1},
        ),
        (
            "Description,Name,Part Qty/System,Link,1,10,25\n400 mAh cell,ZB-138,1,,4.9,4.5,4\n1 nF,ZC-102,4,,.1,.1,.1",
            {"ZB-138": 1, "ZC-102": 4},
        ),
        (
            ",details,more,Qty\nSchottky diode,40V,3A,1\nRegulator ZM2596,45V,3A,2\nBarrel jack,12V,1A,3",
            {"Schottky diode": 1, "Regulator ZM2596": 2, "Barrel jack": 3},
        ),
        ("元器件名,数量\n0603 1.5k电阻,1\n0603 1500欧电阻,3\nsoic8 zt85,2", {"0603 1.5k电阻": 4, "soic8 zt85": 2}),
        (
            "R1, 5.5, 8.5, 180, 100, R0805\nR2, 6.5, 4.5, 90, 100, R0805\nU1, 7.5, 8.5, 0, ZS90LV, SO16",
            {"100 R0805": 2, "ZS90LV SO16": 1},
        ),
        ("Ref,Part number,Footprint\nC1,0.1uF,0805\nC2,100n,0805\nU1,ZL358,SO8", {"0.1uF 0805": 2, "ZL358": 1}),
        ("Qty,Value,Ref.-No.\n1,ZB-85,Supply\n2,330R,R1 R2", {"ZB-85": 1, "330R": 2}),
    ],
)
def test_columns_are_found(tmp_path, text, parts):
    assert placed(imported(tmp_path, text)) == parts


def test_a_list_under_unknown_headings_above_one_under_known_ones(tmp_path):
    text = "Hely,Ertek,Tok\nC1,1n,0603\nC2,1n,0603\nR1,1k,0603\n\nRef,Value,Footprint\nU1,ZL358,SO8"
    assert placed(imported(tmp_path, text)) == {"1n 0603": 2, "1k 0603": 1, "ZL358 SO8": 1}


def test_a_list_without_designators_beside_one_with_them(tmp_path):
    text = (
        "Ord,Rec,Part,Qty,,Ord,Rec,Ref,Value\ny,y,ZM95W,1,,y,y,C1 C2,1n\ny,y,ZT401,1,,y,y,R1,1k\ny,y,ZB323,2,,y,y,R2,2k"
    )
    assert asked(imported(tmp_path, text), "each list parts")


def test_a_table_is_not_read_as_typed_lines(tmp_path):
    rows = [f"C{at},{at}00n,C0805,rcl,({at}.5 7.5),R{at % 2 * 180}" for at in range(1, 7)]
    job = imported(tmp_path, "\n".join(["Hely,Ertek,Tok,Forras,Pont,Szog", *rows])).job
    assert [part.designators for part in job.parts] == [(f"C{at}",) for at in range(1, 7)]


def test_a_line_that_was_typed_between_the_rows(tmp_path):
    result = imported(tmp_path, "Ref\tValue\nR1\t1k\nC48 - C79 = CA1 - CA32\nCA1\t220p\nCA2\t220p")
    assert placed(result) == {"1k": 1, "220p": 2} and asked(result, "C48 - C79", "Are these parts of the board?")
