"""A legend takes pieces off by their colour, in every kind of workbook."""

import io

import pytest
import xlwt

from feeder_gui.importing.read.tints import Tint, lightened, tints_of
from tests.importing.read.workbook_samples import ods_cell, ods_row, unzipped, written_xlsx, zipped
from tests.importing.samples import answered, asked, imported, placed, warned

ROWS = [["Ref", "Value"], ["R1", "1k"], ["R2", "2k"], ["R3", "3k"], ["C1, C2", "1n"]]
ALL = {"1k": 1, "2k": 1, "3k": 1, "1n": 2}
NO_R2 = {"1k": 1, "3k": 1, "1n": 2}
RED_TEXT, YELLOW = {"font_color": "#FF0000"}, {"bg_color": "#FFEB9C"}


def book(looks, note, note_look=None, rows=ROWS, swatch=None, second_piece=None):
    """`looks` are by the row's index."""

    def write(workbook, sheet):
        for at, row in enumerate(rows):
            sheet.write_row(at, 0, row, workbook.add_format(looks.get(at, {})))
        if second_piece:
            sheet.write_rich_string(4, 0, "C1, ", workbook.add_format(second_piece), "C2")
        if swatch:
            sheet.write_blank(len(rows) + 1, 0, None, workbook.add_format(swatch))
        sheet.write(len(rows) + 1, 1, note, workbook.add_format(note_look or {}))

    return written_xlsx(write)


def xls_book():
    workbook, data = xlwt.Workbook(), io.BytesIO()
    sheet = workbook.add_sheet("BOM", cell_overwrite_ok=True)
    for at, row in enumerate([*ROWS, [], ["Red: do not fit"]]):
        for column, cell in enumerate(row):
            sheet.write(at, column, cell, xlwt.easyxf("pattern: pattern solid, fore_colour red" * (at == 2)))
    sheet.write_rich_text(4, 0, ["C1, ", ("C2", xlwt.easyfont("colour red"))])
    workbook.save(data)
    return data.getvalue()


def ods_book():
    styles = (
        '<style:style style:name="a"><style:table-cell-properties fo:background-color="#ff0000"/></style:style>'
        '<style:style style:name="b"><style:text-properties fo:color="#c9211e"/></style:style>'
    )
    rows = [*ROWS[:2], [ods_cell("R2", 'table:style-name="a"'), "2k"], ROWS[3]]
    rows += [['C1, <text:span text:style-name="b">C2</text:span>', "1n"], ["Red: do not fit"]]
    table = f"<table:table>{''.join(ods_row(*row) for row in rows)}</table:table>"
    return zipped({"content.xml": f"<office:document-content>{styles}{table}</office:document-content>"})


@pytest.mark.parametrize(
    "make", [lambda: book({2: {"bg_color": "red"}}, "Red: do not fit", second_piece=RED_TEXT), xls_book, ods_book]
)
def test_a_row_and_a_single_designator_in_the_colour_that_is_named(tmp_path, make):
    result = imported(tmp_path, make(), "bom.xls")
    assert placed(result) == {"1k": 1, "3k": 1, "1n": 1}
    assert asked(result, "R2 is red", "C2 is red") and answered(result) == ALL


def test_a_colour_in_the_xml_of_excel_2003(tmp_path):
    cells = ("".join(f"<Cell><Data>{cell}</Data></Cell>" for cell in row) for row in [*ROWS, ["Grey: not fitted"]])
    rows = "".join(f'<Row ss:StyleID="{"r" * (at == 2)}">{row}</Row>' for at, row in enumerate(cells))
    styles = '<Styles><Style ss:ID="r"><Font ss:Color="#969696"/></Style></Styles>'
    text = f'<?xml version="1.0"?><Workbook>{styles}<Worksheet><Table>{rows}</Table></Worksheet></Workbook>'
    assert placed(imported(tmp_path, text, "bom.xls")) == NO_R2


@pytest.mark.parametrize(
    "options",
    [
        {"note": "DNP", "note_look": YELLOW},
        {"note": "Not fitted", "swatch": YELLOW},
        {"note": "Gelb: nicht bestückt"},
        {"note": "Red = in stock, yellow = DNP"},
        {"note": "黄色不贴"},
    ],
)
def test_ways_to_write_a_legend(tmp_path, options):
    result = imported(tmp_path, book({2: YELLOW, 3: RED_TEXT}, **options), "bom.xlsx")
    assert placed(result) == NO_R2 and answered(result) == ALL


@pytest.mark.parametrize("note", ["The yellow ones are optional", "Highlighted parts: DNP unless the display is used"])
def test_a_legend_with_a_condition_leaves_them_fitted(tmp_path, note):
    result = imported(tmp_path, book({2: YELLOW}, note), "bom.xlsx")
    assert placed(result) == ALL and answered(result) == NO_R2


@pytest.mark.parametrize("colour", [b'theme="5" tint="0.59"', b'indexed="10"'])
def test_colours_of_the_theme_and_the_old_palette(tmp_path, colour):
    members = unzipped(book({2: YELLOW}, "Red = DNP"))
    members["xl/styles.xml"] = members["xl/styles.xml"].replace(b'rgb="FFFFEB9C"', colour)
    assert placed(imported(tmp_path, zipped(members), "bom.xlsx")) == NO_R2


def test_a_damaged_theme_loses_only_its_colours(tmp_path):
    members = unzipped(book({2: YELLOW}, "Yellow = DNP")) | {"xl/theme/theme1.xml": b"<a:theme><"}
    assert placed(imported(tmp_path, zipped(members), "bom.xlsx")) == NO_R2


@pytest.mark.parametrize(
    "cells",
    [
        {(1, 3): ("NF", YELLOW)},
        {(0, 3): ("Not fitted", YELLOW)},
        {(1, 2): ("Yellow = not installed", {})},
        {
            (0, 3): ("Legend", {}),
            (1, 3): ("", YELLOW),
            (1, 4): ("DNP", {}),
            (3, 3): ("", RED_TEXT),
            (3, 4): ("New", {}),
        },
    ],
)
def test_a_legend_beside_the_table_is_no_mark_on_its_row(tmp_path, cells):
    def write(workbook, sheet):
        for at, row in enumerate(ROWS):
            sheet.write_row(at, 0, row, workbook.add_format(YELLOW if at == 2 else {}))
        for address, (text, look) in cells.items():
            sheet.write(*address, text, workbook.add_format(look))

    result = imported(tmp_path, written_xlsx(write), "bom.xlsx")
    assert placed(result) == NO_R2 and answered(result) == ALL


def test_marks_in_coloured_rows_are_their_own(tmp_path):
    rows = [ROWS[0], [*ROWS[1], "DNP"], ROWS[2], [*ROWS[3], "DNP"], ROWS[4]]
    result = imported(tmp_path, book({1: YELLOW, 3: YELLOW}, "", rows=rows), "bom.xlsx")
    assert placed(result) == {"2k": 1, "1n": 2} and not result.job.questions


def test_a_legend_on_another_sheet(tmp_path):
    def write(workbook, sheet):
        for at, row in enumerate(ROWS):
            sheet.write_row(at, 0, row, workbook.add_format(YELLOW if at == 2 else {}))
        workbook.add_worksheet("Notes").write(0, 0, "Do not fit", workbook.add_format(YELLOW))

    result = imported(tmp_path, written_xlsx(write), "bom.xlsx")
    assert placed(result) == NO_R2 and asked(result, 'row 1 of "Notes"')


def test_another_shade_counts_too_and_the_legend_heads_no_rows(tmp_path):
    result = imported(tmp_path, book({2: YELLOW, 3: {"bg_color": "#FFFF00"}}, "DNP", YELLOW), "bom.xlsx")
    assert placed(result) == {"1k": 1, "1n": 2} and not warned(result, "the rows under")


def test_a_row_without_designators(tmp_path):
    rows = [["Qty", "Value"], [4, "1k"], [2, "2k"], [3, "3k"]]
    assert placed(imported(tmp_path, book({2: YELLOW}, "Yellow = DNP", rows=rows), "bom.xlsx")) == {"1k": 4, "3k": 3}


def test_colours_with_no_legend_ask_nothing(tmp_path):
    result = imported(tmp_path, book({2: YELLOW}, "Yellow = ordered"), "bom.xlsx")
    assert placed(result) == ALL and not result.job.questions


@pytest.mark.parametrize("coloured", [range(1, 11, 2), range(1, 11)])
def test_stripes_and_the_tables_own_colour_mark_nothing(tmp_path, coloured):
    rows = [ROWS[0], *([f"R{n}", f"{n}k"] for n in range(1, 11))]
    result = imported(tmp_path, book(dict.fromkeys(coloured, YELLOW), "DNP", YELLOW, rows), "bom.xlsx")
    assert len(placed(result)) == 10 and asked(result, "No row was found")


@pytest.mark.parametrize(
    ("rgb", "name"),
    [("FF0000", "red"), ("FFC7CE", "red"), ("FFC000", "yellow"), ("FFC000", "orange"), ("E2EFDA", "green"),
     ("DDEBF7", "blue"), ("7030A0", "purple"), ("D9D9D9", "grey")],
)  # fmt: skip
def test_the_names_of_excels_usual_colours(rgb, name):
    assert name in Tint(False, rgb).names and len(Tint(False, rgb).names) < 3


def test_black_white_and_nonsense_are_no_tints():
    assert tints_of("FF000000", "#ffffff") == tints_of("red", "transparent") == ()
    assert (lightened("FFFFFF", -0.15), lightened("000000", 0.5)) == ("d9d9d9", "808080")
