"""What a list kept by hand says once, in a heading or a remark, and means for several rows."""

import pytest

from tests.importing.samples import asked, imported, placed, xlsx
from tests.importing.test_marks_and_lines import answered, topics

THREE = "4x 10k\n6x 100nF\n1x ZL358\n"
APART = {
    "kinds as headings": ("## Resistors\n- 5x 10k\n- 2x 1k\n## Trimmers\n- 3x 10k", [2, 3, 5]),
    "materials as headings": ("## Ceramic\n- 3x 10uF\n- 8x 100nF\n## Electrolytic\n- 2x 10uF", [2, 3, 8]),
    "powers as headings": ("Part,Qty\nResistors 1/4 W,\n100R,2\nResistors 1 W,\n100R,1", [1, 2]),
    "cases as bullets": ("- 0603 resistors\n  - 4x 10k\n  - 2x 1k\n- 0805 resistors\n  - 3x 10k", [2, 3, 4]),
    "cases before a colon": ("Resistors (0603): 4x 10k, 2x 1k\nResistors (0805): 3x 10k", [2, 3, 4]),
    "a case for each group": ("Package,Value,Qty\n0603,10k,4\n,1k,2\n0805,10k,3\n,1k,1", [1, 2, 3, 4]),
    "colours counted in a note": ('Part,Qty,Notes\nLED 0603,5,"3 red, 2 green"\n1k,1,', [1, 2, 3]),
    "a colour for each designator": ('Ref,Value,Notes\nD1 D2,LED 0603,"red, green"\nR1,1k,', [1, 1, 1]),
    "colours beside a case": ('Part,Qty,Notes\n0805 LED,3,"1x rot 2x grün"\n1k,4,', [1, 2, 4]),
    "values counted in a note": ('Part,Qty,Notes\n0603 capacitor,6,"4x 100nF, 2x 1uF"\n1k,1,', [1, 2, 4]),
    "a value for one piece, in brackets": ("Ref,Value\nR1 R2 R3,100k (R3: 47k)", [1, 2]),
    "a pair of regulators": ("Ref,Value\nU2 U3,78L05/79L05", [1, 1]),
    "colours in brackets": ("4x LED (red and green)\n3x 1k", [2, 2, 3]),
    "various colours": ('Ref,Description\nD1-D3,"LEDs, various colours"', [1, 1, 1]),
    "a rating for one piece": ("Ref,Value,Notes\nR1 R2 R3,1k,R3 must be 0.1%", [1, 2]),
    "two values under one number": ("Ref;Value;Digi-Key\nR1, R2, R3;15K, 1k;ZR15KCT-ND", [1, 1, 1]),
    "two cases of inductor with no value": ("Ref,Value,Description\nL1 L2,IND-0805,Inductor 0805(2012)", [1, 1]),
}
COUNTED = {
    "x before the count": ("Part,Qty\n10k 0603,x4\n100nF 0603,x6\nZL358,x1", [1, 4, 6]),
    "other words for pieces": ("10k 0603, 4 off\n1k 0603 - 2 szt.\nQty 3 - 1nF\nTwelve ZS2812 LEDs", [2, 3, 4, 12]),
    "a remark after the count": ("10k x4 for the keys\n1nF - 6 (buy 10)\n3 x 1k @ $0.01 = $0.03", [3, 4, 6]),
    "columns as in a newspaper": ("R1 10k    C1 100n\nR2 10k    C2 100n\nR3 1k     C3 10u", [1, 1, 2, 2]),
    "designators joined by signs": ("R1 = R2 = 4k7\nJ1 / J2 JST-SH\nC1…C4 100n", [2, 2, 4]),
    "two parts in a line": ("4x 10k 0603 + 2x 1k 0603\n1x 16MHz crystal and 3x 22pF", [1, 2, 3, 4]),
    "a designator in a remark": ("2x 10k (R1, R2)\n1x 100nF (C1) - close to U1\n1x ZL358 (U1)", [1, 1, 2]),
    "what one board takes, beside the order": ("Part,Used,Qty\n10k,4,100\n1k,2,50\nZL358,1,25", [1, 2, 4]),
    "stock before the need": ("Part,Have,Need\n10k,90,4\n1k,7,2\nZL358,3,1", [1, 2, 4]),
    "prices under Amount": ("Part,Amount,Number\n10k,0.04,4\n1k,0.02,2\nZL358,0.30,1", [1, 2, 4]),
    "subtotals with a name": ("Part,Qty\n10k,4\nPower subtotal,4\n1k,2\nMCU subtotal,2", [2, 4]),
    "blocks with their total": ("Part,In,Out,Total\n10k,4,2,6\n1k,2,1,3\nZL358,1,1,2", [2, 3, 6]),
    "costs by the batch": (
        "Ref,Value,Qty,Price\nR1 R2,10k,2,0.1\n\nBuild cost,Boards,Each,Total\nPilot,50,6.1,305",
        [2],
    ),
    "a summary by kind": ("Part,Qty\n10k,4\n1nF,6\nZL358,1\nSummary,\nResistors,4\nCapacitors,6\nICs,1", [1, 4, 6]),
    "the first of two versions": (f"## Version 1\n{THREE}## Version 2\n5x 10k\n6x 100nF", [1, 4, 6]),
    "whole rows in quotes, one a cell short": (
        'Comment,Designator,Footprint,LCSC\n"1k,""R1, R2"",""0603"",""C21190"""\n"ZT103,""U1"",""LQFP-48"""',
        [1, 2],
    ),
    "a maker's NP": ("Ref,Value,MPN\nL1,4.7uH,ZPY160808T-4R7M-NP", [1]),
    "ST's mark": ("Ref,Value,Assembly\nR1,1k,\nR2,1k,\nSB1 SB2,Open,[N/A]\nR3,n/a,", [2]),
}


@pytest.mark.parametrize(("text", "counts"), [*APART.values(), *COUNTED.values()], ids=[*APART, *COUNTED])
def test_the_reels_and_their_counts(tmp_path, text, counts):
    assert sorted(placed(imported(tmp_path, text, "parts.txt")).values()) == counts


@pytest.mark.parametrize("text", ["Part,Qty\nLED red and green (bicolour),2", 'Part,Qty\n"Wire: red, black",2'])
def test_colours_that_are_of_one_part(tmp_path, text):
    assert list(placed(imported(tmp_path, text)).values()) == [2]


def test_headings_about_use_do_not_part_a_reel(tmp_path):
    result = imported(tmp_path, "## Power\n- 2x 100nF\n- 1x 1k\n## Audio\n- 3x 100nF", "parts.md")
    assert (placed(result), topics(result)) == ({"100nF": 5, "1k": 1}, [])


@pytest.mark.parametrize(
    "text",
    [
        f"{THREE}Alternatives:\n1x ZM6002",
        "Part,Qty,Notes\n10k,4,\n100nF,6,\nZM6002,1,alternative to ZL358\nZL358,1,",
        "Part,Qty\n10k,4\n100nF,6\nZL358,1\nor ZM6002,1",
        "Part,Qty\n10k,4\n100nF,6\nZL358,1\nOld parts (no longer used),\nZM6002,1",
        "Part,Qty,Notes\n10k,4,\n100nF,6,\nZM6002,1,replaced by ZL358\nZL358,1,",
    ],
)
def test_a_second_choice_can_be_taken_off(tmp_path, text):
    assert answered(imported(tmp_path, text, "parts.txt")) == {"10k": 4, "100nF": 6, "ZL358": 1}


@pytest.mark.parametrize("text", [f"{THREE}USB-C connector", f"10 kΩ 0603\n{THREE}"])
def test_a_line_with_no_count_at_either_end(tmp_path, text):
    assert topics(imported(tmp_path, text, "parts.txt")) == ["no-count"]


def test_a_long_heading_for_each_channel(tmp_path):
    text = "Per channel (4 channels on the board):\n2x 10k\n1x 1nF"
    assert answered(imported(tmp_path, text, "parts.txt")) == {"10k": 8, "1nF": 4}


def test_headings_in_two_lines(tmp_path):
    rows = [["Part", "Quantity"], ["", "in stock", "to order", "per board"], ["10k", 100, 300, 4], ["1k", 0, 200, 2]]
    result = imported(tmp_path, xlsx(BOM=[*rows, ["ZL358", 20, 80, 1]]), "bom.xlsx")
    assert (placed(result), topics(result)) == ({"10k": 4, "1k": 2, "ZL358": 1}, [])


@pytest.mark.parametrize("gap", [",", ""])
def test_three_tables_side_by_side(tmp_path, gap):
    result = imported(
        tmp_path, "Value,Qty,|Value,Qty,|Part,Qty\n10k,4,|100n,6,|ZL358,1\n1k,2,|1u,3,|,".replace("|", gap)
    )
    assert answered(result) == {"10k": 4, "1k": 2, "100n": 6, "1u": 3, "ZL358": 1}


def test_a_variants_designators_for_only_some_rows(tmp_path):
    text = "Ref Full,Ref Lite,Value\nR1 R2,R1,1k\nR3,,2k\nR4,,3k\nC1 C2,C1,1n\nC3,,2n"
    assert asked(imported(tmp_path, text), '"Full" and "Lite"')


def test_a_bare_value_gets_a_resistors_reel(tmp_path):
    resistor, _ = imported(tmp_path, "4x 10k\n1x ZL358", "parts.txt").job.parts
    assert (resistor.tape_mm, resistor.reel_size) == (8, 4000)
