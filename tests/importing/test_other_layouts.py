"""Sheets with a part in each column, matrices of counts, and lists that say things twice."""

import pytest

from tests.importing.samples import answered, asked, imported, placed, warned, xlsx

COUNTED = "2x 100nF ceramic\n3x 1k resistor\n1x 10k resistor\n1x LM358\n"
DESIGNATED = "R1: 1k\nR2: 1k\nR3: 1k\nR4: 10k\nC1: 0.1uF\nC2: 0.1uF\n"


@pytest.mark.parametrize(
    "text",
    [
        "Designator,C1 C2,R1,U1\nValue,100n,10k,LM358\nPackage,0603,0402,SO8",
        "Ref,C1 C2,R1\nValue,100n,10k\nPackage,0603,0402\n\nRef,U1\nValue,LM358\nPackage,SO8",
        "Rev B\n\nWert;100n;10k;LM358\nAnzahl;2;1;1\nGehäuse;0603;0402;SO8",
    ],
)
def test_a_part_in_each_column(tmp_path, text):
    result = imported(tmp_path, text)
    assert placed(result) == {"100n 0603": 2, "10k 0402": 1, "LM358 SO8": 1}
    assert warned(result, "a part in each column") and not result.job.questions


@pytest.mark.parametrize(
    "rows",
    [
        [["Value", "0402", 603, "Total"], ["100n", 4, 2, 6], ["10k", "-", 3, 3], ["Total", 4, 5, 9]],
        [["Passives"], ["", "100n", "10k"], ["0402", 4, 0], ["0603", 2, 3]],
        [["Value", "0402", "0603"], ["100n", "C1-C4", "C5, C6"], ["10k", "", "R1-R3"]],
        [["Capacitors", 402, 603], ["100n", 4, 2], ["1u", 0, 0], [], ["Resistors", 603, 805], ["10k", 3, 0]],
        [["0402", "0603", "Value", "Checked"], [4, 2, "100n", "yes"], [0, 3, "10k", "no"]],
    ],
)
def test_a_matrix_of_values_and_cases(tmp_path, rows):
    result = imported(tmp_path, xlsx(BOM=rows), "bom.xlsx")
    found = {(part.value, part.package): part.per_board for part in result.job.parts}
    assert found == {("100n", "0402"): 4, ("100n", "0603"): 2, ("10k", "0603"): 3}


@pytest.mark.parametrize("cell", ["#REF!", "about 4"])
def test_a_cell_of_a_matrix_that_is_no_count_is_asked_about(tmp_path, cell):
    result = imported(tmp_path, f"Value,0402,0603\n100n,{cell},2\n10k,1,3\n1u,2,0")
    assert asked(result, cell) and placed(result).items() >= {"100n 0603": 2, "10k 0402": 1, "1u 0402": 2}.items()


def test_nothing_under_a_matrix_is_lost(tmp_path):
    text = "Value,0402,0603\n100n,4,2\n10k,1,3\nLM358 and its socket\nInductors,0805\n10uH,2\n22uH,0"
    result = imported(tmp_path, text)
    assert placed(result)["10uH 0805"] == 2 and sum(placed(result).values()) == 12 and asked(result, "LM358")


def test_a_note_under_a_sheet_with_a_part_in_each_column(tmp_path):
    result = imported(tmp_path, "Ref,C1 C2,R1,U1\nValue,100n,10k,LM358\nNote: C2 is not fitted")
    assert placed(result) == {"100n": 1, "10k": 1, "LM358": 1}


def test_a_table_with_no_headings_is_no_matrix(tmp_path):
    text = "100n,C1 C2,2,C1525\nLamp,D1,1,C2286\nButton,SW1,1,C318884\nJack,J1,1,C16214"
    assert sorted(placed(imported(tmp_path, text)).values()) == [1, 1, 1, 2]


def test_a_matrix_of_blocks_and_parts_is_added_up(tmp_path):
    text = "Block,1N4148,10k,100n\nInput,2,4,0\nSupply,1,0,3\nOutput,,4,1\nTotal,3,8,4"
    assert placed(imported(tmp_path, text)) == {"1N4148": 3, "10k": 8, "100n": 4}


@pytest.mark.parametrize("heads", ["Qty,Stock", "AB100,AB200"])
def test_columns_of_counts_beside_parts_are_no_matrix(tmp_path, heads):
    assert placed(imported(tmp_path, f"Part,{heads}\n100n,2,7\n10k,3,5\n1k,1,1")) == {"100n": 2, "10k": 3, "1k": 1}


@pytest.mark.parametrize(
    "text", [f"{COUNTED}\nValues:\n{DESIGNATED}", f"{DESIGNATED}U1: LM358\n\nTo buy them:\n{COUNTED[:-9]}"]
)
def test_a_list_that_counts_its_parts_and_names_them_too(tmp_path, text):
    result = imported(tmp_path, text, "parts.txt")
    assert sum(placed(result).values()) == 7 and sum(answered(result).values()) == 13


def test_counted_lines_with_other_values_are_further_parts(tmp_path):
    result = imported(tmp_path, f"{DESIGNATED}2x 22p\n3x 47k\n1x 1k", "parts.txt")
    assert sum(placed(result).values()) == 12 and not result.job.questions


def test_where_most_lines_end_in_a_link_each_is_a_part(tmp_path):
    names = ("DS1307 clock", "**Battery holder** -", "4x 100nF", "2x 10k", "Barrel jack", "Neon lamp")
    result = imported(tmp_path, "Parts:\n" + "\n".join(f"{name} https://shop.example/1" for name in names), "a.txt")
    assert asked(result, "missing") and sum(answered(result).values()) == 10


def test_a_list_of_kinds_in_the_plural(tmp_path):
    result = imported(tmp_path, "* Pin headers\n* Some buttons\n* Green LEDs\n* Red LEDs\n* Arduino Nano", "a.txt")
    assert len(placed(result)) == 5


def test_a_row_left_unfinished_in_a_typed_table_is_asked_about(tmp_path):
    result = imported(tmp_path, "R1    | 1k    | 0603\nJP1\nR2    | 2k    | 0603\nR3    | 2k    | 0603", "a.txt")
    assert placed(result) == {"1k 0603": 1, "2k 0603": 2} and asked(result, "JP1")


@pytest.mark.parametrize("path", ["/", "/power/"])
def test_designators_after_the_path_of_their_sheet(tmp_path, path):
    rows = (f"{path}{ref},{value},C0603,R90" for ref, value in (("C1", "1n"), ("C2", "1n"), ("R1", "1k"), ("R2", "1n")))
    assert sorted(placed(imported(tmp_path, "Part,Value,Package,Orientation\n" + "\n".join(rows))).values()) == [
        1,
        1,
        2,
    ]


@pytest.mark.parametrize(
    ("encoding", "words"),
    [
        ("iso2022_jp", "抵抗"),
        ("iso2022_kr", "저항"),
        ("cp852", "Rezystor węglowy mały żółty"),
        ("cp850", "Größe für Lötösen im Gehäuse mit üblicher Länge"),
    ],
)
def test_older_encodings(tmp_path, encoding, words):
    result = imported(tmp_path, f"Ref,Value,Description\nR1,1k,{words}\nR2,2k,".encode(encoding))
    assert result.job.parts[0].description == words


def test_escapes_that_change_nothing_are_dropped(tmp_path):
    text = "\x1b$)CRef\x1b$)C,\x1b$)CValue\n\x1b$)CC1\x1b$)C,\x1b$)C1µ\n\x1b(BC2,1µ"
    assert placed(imported(tmp_path, text)) == {"1µ": 2}


def test_tabs_inside_quotes_part_no_cells(tmp_path):
    text = 'bom,"\t\tpart"\nU1,"\t\tLM358"\n"C1,C3","\t1uF"\nC4-C7,"\t0.1uF"\nR3,"\t\t10k"'
    assert placed(imported(tmp_path, text)) == {"LM358": 1, "1uF": 2, "0.1uF": 4, "10k": 1}


@pytest.mark.parametrize("line", ["total # of headers: 43 (order 45)", "Total pins x 43", "Gesamt: 43"])
def test_a_total_in_a_typed_list(tmp_path, line):
    assert sum(placed(imported(tmp_path, f"{COUNTED}{line}", "parts.txt")).values()) == 7


@pytest.mark.parametrize(
    ("text", "counts"),
    [
        ("Ref,Value\nD1-D7 (odd),red\nD2-8 even only,blue", [4, 4]),
        ("Ref,Value\nC1-C12,100n\nC4-C7,1u", [4, 8]),
        ("Ref,Value\nC4-C7,1u\nC1-C12,100n", [4, 8]),
        ('Ref,Part,Value\nJ1-J3,Pin headers,"1x4, 1x4, 1x11"\nR1,Resistor,1k', [1, 1, 2]),
        ("Ref,MPN,Description\nR1,CF14JT68R0,68 Resistor\nR2,CF14JT68R0,27 Resistor", [1, 1]),
        ("100R\tx3\n4K7\tx6\n10K\tx6\n68K\tx1\n1M\tx1\n18K\tx3", [1, 1, 3, 3, 6, 6]),
        ("- 100R : 4x\n- 2k : 1x\n- 47k : 2x (or 49k9)\n- 10n : 5x (C0G)", [1, 2, 4, 5]),
        ("One header with a pitch of 2.54 mm, female\nTwo 10k\nOne 330R\nThree DHT22", [1, 1, 2, 3]),
        ("Ref,Value,Package\nR1,1k,0603\nJ3,PJ-037B,MountingHole_3mm", [1, 1]),
        (
            "No;Value;X;Y;Side;Name\n1;1k;1.5;2.5;Top;Pu\n2;;2.5;3.5;Top;TXT1\n3;;4.5;3.5;Top;TXT1\n4;1k;5.5;2.5;Top;Pd",
            [2],
        ),
    ],
)
def test_habits_of_typists_and_tools(tmp_path, text, counts):
    assert sorted(placed(imported(tmp_path, text, "parts.txt")).values()) == counts


def test_lines_with_no_count_are_no_second_listing(tmp_path):
    result = imported(tmp_path, f"{DESIGNATED}- Depth 1k\n- Gain 10k", "parts.txt")
    assert sum(answered(result).values()) == 8


def test_a_note_that_says_a_part_is_copper(tmp_path):
    assert asked(imported(tmp_path, "Ref,Value,Notes\nR1,1k,\nAE1,SWRU120D,PCB antenna"), "AE1", "pads")
