"""Marks that hold for some pieces or stand in odd places, and parts that take several lines."""

import io

import openpyxl
import pytest
from openpyxl.comments import Comment

from tests.importing.samples import answered, imported, placed, skipped, xlsx

NOTES = "Ref,Qty,Value,Notes\nC1,1,1n,\n"
DESCRIBED = "Ref,Qty,Description\n"


def topics(result):
    return [question.topic for question in result.job.questions]


@pytest.mark.parametrize("note", ["1 DNP", '"Fitted, Not Fitted"'])
def test_a_mark_for_some_pieces_that_names_none(tmp_path, note):
    result = imported(tmp_path, f"{NOTES}R5-R7,3,1k,{note}")
    assert (placed(result)["1k"], answered(result)["1k"], topics(result)) == (2, 3, ["partly-fitted"])


@pytest.mark.parametrize(("cell", "pieces"), [("3 (1 DNP)", 2), ("2 (+1 DNP)", 2), ("2 (2 DNP)", None)])
def test_a_quantity_that_says_how_many_are_left_off(tmp_path, cell, pieces):
    assert placed(imported(tmp_path, f"Value,Qty\n1n,1\n1k,{cell}")).get("1k") == pieces


def test_a_mark_with_an_exception(tmp_path):
    result = imported(tmp_path, f"{NOTES}R5-R7,3,1k,DNP except R5")
    assert answered(result)["1k"] == 1


@pytest.mark.parametrize("row", ["C2,1,10pF (n.p.),", "R1,1,1k (open),", "R1,1,10K_NL,"])
def test_short_marks_beside_a_value(tmp_path, row):
    assert placed(imported(tmp_path, NOTES + row)) == {"1n": 1}


@pytest.mark.parametrize("note", ["should be left off", "Standard (No BOM)", "Not use"])
def test_notes_that_may_take_a_part_off(tmp_path, note):
    assert answered(imported(tmp_path, f"{NOTES}R1,1,1k,{note}")) == {"1n": 1}


def test_an_item_names_its_own_designator(tmp_path):
    (question,) = imported(tmp_path, f"{NOTES}R5,1,0R,fit either R5 or R6\nR6,1,1k,fit either R5 or R6").job.questions
    assert [item.text.partition(",")[0] for item in question.items] == ['"0R" (R5)', '"1k" (R6)']


def test_a_note_on_substitutes_takes_nothing_off(tmp_path):
    assert not topics(imported(tmp_path, f"{NOTES}R1,1,1k,Do not substitute"))


def test_a_mark_on_a_line_of_its_own(tmp_path):
    result = imported(tmp_path, f"{DESCRIBED}R1,1,RES 1k\n,,DO NOT FIT\nR2,1,RES 2k")
    assert (placed(result), answered(result)) == ({"RES 2k": 1}, {"RES 1k": 1})


@pytest.mark.parametrize(
    ("rows", "topic"),
    [([["R2", "2k"], [], ["", "Not fitted"]], "looks"), ([["R2", "2k", "", "DNP"]], "likely-mark")],
)
def test_the_legend_of_a_colour(tmp_path, rows, topic):
    book = xlsx(BOM=[["Ref", "Value"], ["R1", "1k"], *rows])
    assert topics(imported(tmp_path, book, "bom.xlsx")) == [topic]


@pytest.mark.parametrize(("comment", "asked"), [("Designer:\nDNP", True), ("NF", True), ("Price of last May", False)])
def test_a_comment_on_a_cell(tmp_path, comment, asked):
    book = openpyxl.load_workbook(io.BytesIO(xlsx(BOM=[["Ref", "Value"], ["R1", "1k"], ["R2", "2k"]])))
    book.active["B3"].comment = Comment(comment, "")
    book.save(data := io.BytesIO())
    result = imported(tmp_path, data.getvalue(), "bom.xlsx")
    assert [question.parts for question in result.job.questions] == [("2k",)] * asked


OPEN_DOCUMENT = (
    '<document xmlns="urn:oasis:names:tc:opendocument:xmlns:office:1.0"><table>{}</table></document>',
    "<table-row><table-cell><p>{}</p></table-cell><table-cell>{}<p>{}</p></table-cell></table-row>",
    "<annotation><date>2020</date><p>DNP</p></annotation>",
)
EXCEL_2003 = (
    "<Workbook><Worksheet><Table>{}</Table></Worksheet></Workbook>",
    "<Row><Cell><Data>{}</Data></Cell><Cell>{}<Data>{}</Data></Cell></Row>",
    "<Comment><Data>DNP</Data></Comment>",
)


@pytest.mark.parametrize(("book", "row", "comment"), [OPEN_DOCUMENT, EXCEL_2003])
def test_a_comment_in_other_workbooks(tmp_path, book, row, comment):
    rows = row.format("Ref", "", "Value") + row.format("R1", "", "1k") + row.format("R2", comment, "2k")
    assert answered(imported(tmp_path, '<?xml version="1.0"?>' + book.format(rows))) == {"1k": 1}


@pytest.mark.parametrize(
    ("text", "names"),
    [
        (f"{DESCRIBED}C1,1,CAP 10uF\n,,6.3V X5R\nC2,1,CAP 10uF\n,,25V X7R", ["CAP 10uF 6.3V X5R", "CAP 10uF 25V X7R"]),
        ("Ref,Qty,Value,MPN\nC1,1,10uF,\n,,,ZC21R60J106\nC2,1,10uF,\n,,,ZC21R61E106", ["ZC21R60J106", "ZC21R61E106"]),
        ("Ref,Qty,Value,MPN\nC1,1,10uF,ZC21R60J106\n,,,ZC21R61E106", ["ZC21R60J106"]),
        ("Ref,Value,Site\nC1,10uF,A\n,6.3V,A\nC2,10uF,A\n,25V,A", ["10uF 6.3V", "10uF 25V"]),
        ("C1: 10uF\n    6.3V X5R\nC2: 10uF\n    25V X7R", ["10uF 6.3V X5R", "10uF 25V X7R"]),
    ],
)
def test_a_second_line_tells_parts_apart(tmp_path, text, names):
    result = imported(tmp_path, text)
    assert placed(result) == dict.fromkeys(names, 1) and not topics(result)


def test_designators_and_description_both_go_on(tmp_path):
    result = imported(tmp_path, f"{DESCRIBED}C1-3 C5,7,CAP 100n\nC7-9,,X7R 50V\nR1,1,RES 1k")
    assert placed(result) == {"CAP 100n X7R 50V": 7, "RES 1k": 1} and not topics(result)


@pytest.mark.parametrize("lines", ["C1, C2,\nC3: 100nF", "100nF: C1, C2,\n   C3"])
def test_a_typed_list_of_designators_goes_on(tmp_path, lines):
    assert placed(imported(tmp_path, f"{lines}\nR1, R2: 10k\nU1: ZL358"))["100nF"] == 3


def test_a_range_of_letters(tmp_path):
    assert placed(imported(tmp_path, "Ref,Value\nR5A-R5D,1k")) == {"1k": 4}


def test_a_range_over_sheets_is_asked_about(tmp_path):
    result = imported(tmp_path, "Ref,Value\nR101-R401,1k")
    assert (placed(result), answered(result)) == ({"1k": 4}, {"1k": 301})


@pytest.mark.parametrize("quantity", [4, 301])
def test_the_quantity_settles_a_range_over_sheets(tmp_path, quantity):
    result = imported(tmp_path, f"Ref,Qty,Value\nR101-R401,{quantity},1k")
    assert placed(result) == {"1k": quantity} and not topics(result)


def test_a_figure_before_a_mark_may_be_the_value(tmp_path):
    assert placed(imported(tmp_path, f"{NOTES}R1-R12,12,10 DNP,")) == {"1n": 1}


def test_a_normally_closed_chip_is_fitted(tmp_path):
    result = imported(tmp_path, f"{DESCRIBED}R1,1,RES 1k\nU1,1,SWITCH SPST NC 12V")
    assert len(placed(result)) == 2 and not topics(result)


def test_designators_repeated_within_their_cells(tmp_path):
    result = imported(tmp_path, 'Ref,Value\n"R1,R2,R1,R2",1k\n"C1,C1,C1",1n\nU1,ZL358')
    assert (list(placed(result).values()), list(answered(result).values())) == ([2, 1, 1], [4, 3, 1])


def test_a_mounting_hole_with_a_stock_number(tmp_path):
    result = imported(tmp_path, "Ref,Value,Part Number\nR1,1k,ZR-100\nMNT1,2.5mm,MOUNT HOLE 1")
    assert skipped(result) == [(("MNT1",), "Hole")]


def test_a_named_piece_with_no_quantity(tmp_path):
    text = "Part,Value,Package,Qty\nR1,1k,0603,1\nR2,2k,0603,1\nC1,1n,0603,1\nUART,Header,1X04,"
    assert placed(imported(tmp_path, text))["Header 1X04"] == 1


def test_a_variants_sheet_has_its_quantities_checked(tmp_path):
    rows = [["Ref", "Value", "Qty"], ["R1", "1k", 1], ["C1, C14", "1n", 1]]
    result = imported(tmp_path, xlsx(A=rows, B=rows), "bom.xlsx", variant="A")
    assert placed(result)["1n"] == 2 and topics(result) == ["quantity"]


def test_a_second_board_with_no_heading(tmp_path):
    boards = "".join(f"R{n},{n}{unit}\n" for unit in ("k", "M") for n in range(1, 6))
    result = imported(tmp_path, f"Ref,Value\n{boards}")
    assert topics(result) == ["boards"] and list(answered(result)) == [f"{n}M" for n in range(1, 6)]


def test_sections_that_repeat_a_chip_may_be_boards(tmp_path):
    rows = "ZM328P,1\n1k,2\n1n,3\n"
    result = imported(tmp_path, f"Value,Qty\nRelay,\n{rows}2k,1\nLight,\n{rows}3k,1")
    assert (placed(result)["ZM328P"], answered(result)["ZM328P"]) == (2, 1)


@pytest.mark.parametrize(
    "paragraph",
    [
        "{names}\n\t{value}\n\tshop: 123-4567\n",
        "- {value}\n  x{count}\n  No. 5584887\n",
        "  {count}  {value},\n\t$1.27\n\t{names}\n",
    ],
)
def test_a_paragraph_for_each_part(tmp_path, paragraph):
    parts = [("R1, R2", "1k 0603", 2), ("C1", "1n 0603", 1), ("D1-D3", "ZD4148", 3)]
    text = "\n".join(paragraph.format(names=names, value=value, count=count) for names, value, count in parts)
    result = imported(tmp_path, text)
    assert placed(result) == {value: count for _, value, count in parts} and not topics(result)


def test_a_placement_file_whose_pieces_have_words_for_names(tmp_path):
    rows = "".join(
        f"{value};{at}.5;1.5;{name}\n"
        for at, (value, name) in enumerate([("", "Copper Fill1"), ("1k", "Pull up"), ("1k", "Pull down")])
    )
    assert placed(imported(tmp_path, f"Value;X;Y;Name\n{rows}")) == {"1k": 2}


def test_a_count_before_the_value_and_designators_after_a_gap(tmp_path):
    assert placed(imported(tmp_path, "Parts\n1x 0.01u   C11\n2x 0.1u      C2,C10")) == {"0.01u": 1, "0.1u": 2}
