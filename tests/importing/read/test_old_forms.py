"""What tools wrote long ago: Excel 4 files, and KiCad's and Protel's printed lists."""

import struct

import pytest

from tests.importing.samples import asked, imported, placed


def record(code, body):
    return struct.pack("<HH", code, len(body)) + body


def excel_4(rows, *further, code_page=None):
    """A cell is bytes or a number."""
    records = [record(0x409, struct.pack("<HHH", 0, 0x10, 0))]
    records += [record(0x42, struct.pack("<H", code_page))] if code_page else []
    records.append(record(0x443, bytes(12)))
    for row, cells in enumerate(rows):
        for column, cell in enumerate(cells):
            place = struct.pack("<HHH", row, column, 0)
            if isinstance(cell, bytes):
                records.append(record(0x204, place + struct.pack("<H", len(cell)) + cell))
            else:
                records.append(record(0x203, place + struct.pack("<d", cell)))
    return b"".join([*records, *further, record(0x0A, b"")])


def test_numbers_of_a_file_without_formats(tmp_path):
    assert placed(imported(tmp_path, excel_4([[b"Part", b"Qty"], [b"10k", 4]]), "table.xls")) == {"10k": 4}


@pytest.mark.parametrize(
    ("cell", "code_page", "name"),
    [("电阻 10k".encode("gbk"), 936, "电阻 10k"), (b"10k \xfc", 936, "10k \ufffd"), (b"1\xb5F", None, "1µF")],
)
def test_text_in_the_files_code_page_though_a_byte_is_not(tmp_path, cell, code_page, name):
    book = excel_4([[b"Part", b"Qty"], [cell, 4]], code_page=code_page)
    assert placed(imported(tmp_path, book, "table.xls")) == {name: 4}


def test_a_comment_on_a_cell(tmp_path):
    note = record(0x1C, struct.pack("<HHH", 2, 1, 3) + b"DNP")
    book = excel_4([[b"Ref", b"Value"], [b"R1", b"1k"], [b"R2", b"2k"]], note)
    assert asked(imported(tmp_path, book, "table.xls"), 'a comment on "2k" says "DNP"')


@pytest.mark.parametrize(("step", "line_end"), [(1, "\n"), (-1, "\r\n"), (1, "\r")])
def test_kicads_list_is_read_once_in_either_order(tmp_path, step, line_end):
    pieces = [("SW0", "SW_PUSH", "TACT"), ("C1", "100n", "SM0603"), ("C2", "100n", "SM0603"), ("R1", "4k7", "SM0603")]
    listings = [
        "".join(f"| {name:10} {value:12}; {case}\n" for name, value, case in pieces),
        "".join(f"| {value:12} {name:10}Loc /(X=2,5 mm, Y=1,5 mm); {case}\n" for name, value, case in pieces),
    ]
    text = "eeschema (2012-01-19)  >> Creation date: today\n" + "".join(f"#Cmp\n{x}#End\n\n" for x in listings[::step])
    job = imported(tmp_path, text.replace("\n", line_end), "board.lst").job
    assert ([part.designators for part in job.parts], job.questions) == ([("SW0",), ("C1", "C2"), ("R1",)], ())


def test_a_description_is_neither_the_headings_nor_a_count(tmp_path):
    lines = [
        f" {'Comment':20}{'Pattern':12}Quantity  Components",
        f" {'742800210':20}{'SMD-0603':17}1    {'L3':29}Ferrite bead of the second series, Z = 1000 Ohm",
        f" {'A crystal of a long name':20} FC-12M{'':10}1    {'X1':29}Crystal",
        f" {'USB':20}{'ZX62':17}1    {'J2':29}USB 2.0 (Bottom Mount), 30 V, -30 to 85 degC, Right Angle, SMD, Reel",
        f" {'10k':20}{'0603':17}2    {'R1, R2':29}Resistor",
    ]
    assert list(placed(imported(tmp_path, "\n".join(lines), "board.BOM")).values()) == [1, 1, 1, 2]
