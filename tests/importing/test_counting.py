import pytest

from feeder_gui.importing.cell_texts.designators import read_designators
from feeder_gui.model.errors import InputError
from feeder_gui.model.job import Part
from tests.importing.samples import asked, imported, placed, skipped, warned

BOM = "Designator,Qty,Value,Footprint,MPN,Notes\n"
SIMPLE = "Part,Per board,Reel size\n"


@pytest.mark.parametrize(
    ("cell", "quantity", "names"),
    [
        ("R16-18", None, "R16|R17|R18"),
        ("R9 – R11;C2,,", None, "R9|R10|R11|C2"),
        ("R08-R10", None, "R08|R09|R10"),
        ("C7_1-C7_3", None, "C7_1|C7_2|C7_3"),
        ("R 1, R 2", None, "R1|R2"),
        ("R1,2,5-6", None, "R1|R2|R5|R6"),
        ("USB-UART1, U$5", None, "USB-UART1|U$5"),
        ("J1-4", 1, "J1-4"),
        ("R1-R3", 1, "R1|R2|R3"),
        ("POWER LED, RESET", 2, "POWER LED|RESET"),
    ],
)
def test_designator_lists(cell, quantity, names):
    assert read_designators(cell, quantity) == names.split("|")


@pytest.mark.parametrize(
    "size", ['"10,000"', "10.000", "10 000", "10\u00a0000", "10000.0", "10'000", "10k", "10000 pcs"]
)
def test_ways_of_writing_a_count(tmp_path, size):
    (part,) = imported(tmp_path, f"{SIMPLE}P1,24.0,{size}\n").job.parts
    assert (part.name, part.per_board, part.reel_size) == ("P1", 24, 10_000)


def test_names_stay_as_they_are_written(tmp_path):
    names = [
        "0402",
        "00123",
        "1E5",
        "NA",
        "NC",
        "null",
        "TP1",
        "Logo",
        "=1+1",
        "R1",
        "1",
        "#7",
        "Total 5V",
        "-",
        "10m",
        "10M",
    ]
    result = imported(tmp_path, SIMPLE + "".join(f"{name},3,100\n" for name in names))
    assert placed(result) == dict.fromkeys(names, 3)


def test_the_simplest_table_takes_any_of_our_other_columns(tmp_path):
    text = (
        "Skip,Width,Part,Description,Per board,Reel size,Fixed slot,Open reel,Reel limit,"
        "Attrition %,Package,Designators\n"
        ',2,10k 1%,10k,4,5000,7,120,3,"0,5",0603,"R2, R1"\nyes,,P2,,0,,,,,,,\n'
    )
    assert imported(tmp_path, text).job.parts == (
        Part("10k 1%", 4, 5000, "10k", "0603", ("R2", "R1"), 2, 7, 120, 3, 0.5),
        Part("P2", 0, None, skip=True),
    )


def test_titles_units_notes_and_totals_are_left_out(tmp_path):
    text = f"Line 3, May\n\n{SIMPLE}text,pcs,pcs\nP1,2,3000\n,,\n{SIMPLE}P2,5,4000\nTotal,7,7000\nChecked on Monday\n"
    result = imported(tmp_path, text)
    assert placed(result) == {"P1": 2, "P2": 5}
    reasons = [outcome.detail for (outcome,) in result.ledger.outcomes.values() if outcome.fate == "left out"]
    assert reasons == [
        "above the headings",
        "headings",
        "units",
        "headings again",
        "a total",
        "a note or section heading",
    ]


@pytest.mark.parametrize(
    ("row", "message"),
    [
        ("P2,two,100", 'row 3: Per board must be a whole number, not "two"'),
        ("P2,2.5,100", "row 3: Per board must be a whole number, not 2.5"),
        ("P2,-1,100", "row 3: Per board must be at least 0"),
        ("P2,1,lots", "row 3: Reel size must be a whole number"),
        ("P2,1,10,000", "row 3: more cells than there are headings"),
        ("P2;1;100", "row 3: .* does not fit the columns"),
        (",4,100", "row 3: the row has a quantity, but names no part"),
        ("P1,1,200", "row 3: Reel size is 200, but row 2 gives 100"),
    ],
)
def test_a_bad_row_is_refused_with_its_number(tmp_path, row, message):
    with pytest.raises(InputError, match=f"table.csv, {message}"):
        imported(tmp_path, f"{SIMPLE}P1,2,100\n{row}\nP3,1,100\n")


def test_a_blank_count_stays_a_blank_cell(tmp_path):
    result = imported(tmp_path, f"{SIMPLE}P1,,100\nP2,1,\nP3,,\n")
    assert placed(result) == {"P1": None, "P2": 1, "P3": None}


def test_one_part_on_two_rows_is_added_up(tmp_path):
    result = imported(tmp_path, f'{SIMPLE}"BAV99,215",2,3000\nP2,1,100\n"bav99,215",3,\n')
    assert placed(result) == {"BAV99,215": 5, "P2": 1}
    assert warned(result, "row 4", "also in row 2")


def test_an_accent_written_in_two_ways_is_one_name(tmp_path):
    assert placed(imported(tmp_path, f"{SIMPLE}R\u00e9s,1,100\nRe\u0301s,2,100\n")) == {"Rés": 3}


def test_one_value_in_two_packages_is_two_parts(tmp_path):
    assert placed(imported(tmp_path, "Name,Footprint,Qty\n10k,0402,2\n10k,0603,3\n")) == {"10k 0402": 2, "10k 0603": 3}


def test_a_library_name_stands_in_for_a_missing_package(tmp_path):
    text = "RefDes,Value,Name\nR1,10k,RES_0402\nR2,10k,RES_0603\n"
    assert placed(imported(tmp_path, text)) == {"10k RES_0402": 1, "10k RES_0603": 1}


def test_designators_may_all_be_words(tmp_path):
    assert placed(imported(tmp_path, "reference,quantity,value\nRTOP,1,1k\nRLOW,1,1k\nCRF,1,1n\n")) == {
        "1k": 2,
        "1n": 1,
    }


def test_a_makers_number_in_the_device_column_tells_parts_apart(tmp_path):
    text = "Designator,Device,Footprint,Comment\nC1,CL05A105KO5N,C0402,1uF\nC2,CL05A105KA5N,C0402,1uF\n"
    assert placed(imported(tmp_path, text)) == {"1uF C0402 (CL05A105KO5N)": 1, "1uF C0402 (CL05A105KA5N)": 1}


def test_numbers_that_excel_has_rounded_are_not_trusted(tmp_path):
    result = imported(tmp_path, f"{BOM}C1,1,1n,0402,9.55167E+12,\nC2,1,2n,0402,9.55167E+12,\n")
    assert list(placed(result).values()) == [1, 1]
    assert warned(result, "row 2", "Excel has rounded")


def test_a_quantity_that_differs_from_the_designators_is_named(tmp_path):
    result = imported(tmp_path, f"{BOM}C1 C2,2,1n,0402,,\nR1-R3,4,1k,0402,,\nU1,1,X,SO8,,\nTotal,9,,,,\n")
    assert placed(result)["1k 0402"] == 3
    assert asked(result, "row 3", "quantity is 4", "3 designators")
    assert asked(result, "row 5", "total is 9", "add up to 7")


def test_quantities_for_a_whole_build_are_not_per_board(tmp_path):
    result = imported(tmp_path, f"{BOM}C1 C2,10,1n,0402,,\nR1,5,1k,0402,,\n")
    assert list(placed(result).values()) == [2, 1]
    assert warned(result, "5 times")
    assert asked(imported(tmp_path, "Board Qty:,5\nMPN,Qty,Value\nA1,10,1n\n"), "row 1", "for 5 boards")


def test_stock_systems_write_three_decimals(tmp_path):
    result = imported(tmp_path, "Part,Qty\nA1,2.000\nB1,12.000\n")
    assert placed(result) == {"A1": 2, "B1": 12}
    assert warned(result, "2.000 were read as 2")


def test_one_number_with_two_values_is_named(tmp_path):
    result = imported(tmp_path, f"{BOM}R1,1,4k7,0402,A1,\nR2,1,4.7kΩ,0402,A1,\nR3,1,47k,0402,A1,\n")
    assert placed(result) == {"4k7 0402 (A1?)": 2, "47k 0402 (A1?)": 1}
    assert asked(result, 'row 2: "A1" is "4k7"', 'row 4: "A1" is "47k"')


def test_repeated_designators(tmp_path):
    rows = "R1,1,1k,0402,A1,\nR1,1,1k,0402,A1,\nR1,1,1k,0402,B1,\nC1 C1,2,1n,0402,C1,\nD? D?,2,x,0402,D1,\n"
    result = imported(tmp_path, BOM + rows)
    assert placed(result) == {"A1": 1, "C1": 2, "D1": 2}
    assert skipped(result) == [(("R1",), "Another part has its designator")]
    assert warned(result, "row 3", "R1 is also in row 2", "once")


def test_a_placement_file_of_a_panel_repeats_designators_at_other_positions(tmp_path):
    text = "Ref,Val,PosX,PosY\nR1,1k,1.0,1.0\nR1,1k,51.0,1.0\nR1,1k,51.0,1.0\n"
    assert placed(imported(tmp_path, text)) == {"1k": 2}


@pytest.mark.parametrize(
    "row",
    [
        *(f"R2,1,{value},0402,," for value in ["DNP", "dni", "DNM 1k", "1k_DNF", "NF", "1k NI", "NA(1k)", "1k/NC"]),
        *(f"R2,1,1k,0402,,{note}" for note in ["Do not fit", "no stuff", "non monté", "NI"]),
        "R2,0,1k,0402,,",
        "R2,1,1k,0402,DNP,",
        "R2 (DNP),1,1k,0402,,",
    ],
)
def test_marks_for_not_fitted(tmp_path, row):
    result = imported(tmp_path, f"{BOM}R1,1,1k,0402,,\n{row}\n")
    assert placed(result) == {"1k 0402": 1}
    assert skipped(result) == [(("R2",), "Not fitted")]


@pytest.mark.parametrize(
    "row",
    [
        "C1,1,100 NF,0402,,",
        "C1,1,10uF NP,0805,,",
        "SW1,1,NC,BUTTON,,",
        "U1,1,NC7SZ04,DNP0030A,,",
        "U1,1,TP4056,,,",
        "U1,1,Analog output,SO8,,",
        "J1,1,DB9,DSUB-9_MountingHoles,,",
        "TP1,1,TestPoint,TestPoint_Pad,5019,",
        "R1,1,1k,0402,,DNP if U3 is fitted",
    ],
)
def test_what_only_looks_like_a_mark_is_placed(tmp_path, row):
    assert list(placed(imported(tmp_path, f"{BOM}{row}\n")).values()) == [1]


@pytest.mark.parametrize("row", ["R1-R3,3,1k,0402,,R2 DNP", '"R1, R2 (DNP), R3",3,1k,0402,,'])
def test_a_mark_for_one_of_a_rows_pieces(tmp_path, row):
    result = imported(tmp_path, f"{BOM}{row}\n")
    assert placed(result) == {"1k 0402": 2}
    assert skipped(result) == [(("R2",), "Not fitted")]


def test_a_mark_that_may_not_hold_is_named(tmp_path):
    result = imported(tmp_path, "Ref,Value,DNP,Alternate\nR1,1k,-- mixed values --,\nR2,2k,,DNP\n")
    assert placed(result) == {"1k": 1, "2k": 1}
    assert asked(result, "row 2", "mixed values", "row 3", "Alternate")


def test_what_is_no_part_is_kept_with_the_reason(tmp_path):
    rows = "F1,1,Fiducial,1mm,,\nGND,1,,Test-Point-1mm,,\nMH1,1,M3,Big,,\nG1,1,,My_Logo,,\nSJ1,1,NC,SJ_2,,\n,1,Box,,,\n"
    result = imported(tmp_path, f"{BOM}R1,1,1k,0402,,\n{rows}")
    assert [reason for _, reason in skipped(result)] == [
        "Fiducial", "Test pad", "Hole", "Logo", "Solder jumper", "Not a board part",
    ]  # fmt: skip


def test_through_hole_parts_are_flagged_and_skipped_in_one_step(tmp_path):
    text = f"{BOM}J1,1,In,PinHeader_1x02,,\nJ2,1,Out,PinHeader_1x02_SMD,,\nU1,1,NE555,DIP-8,,\n"
    flagged, without = imported(tmp_path, text), imported(tmp_path, text, skip_through_hole=True)
    assert len(placed(flagged)) == 3 and warned(flagged, "through-hole", "NE555")
    assert flagged.through_hole == without.through_hole == ("In PinHeader_1x02", "NE555 DIP-8")
    assert skipped(without) == [(("J1",), "Through-hole"), (("U1",), "Through-hole")]


@pytest.mark.parametrize(
    "text",
    [
        "Ref,Val,PosX,PosY,Side\nR1,1k,1.0,1.0,top\nR2,1k,5%,1.0,1.0,top\n",
        "Ref,Val,PosX,PosY,Side\nR1,1k,1.0,1.0,top\nR2\n",
        "Designator,Value\nR1,1k\nR2,R3,1k\n",
    ],
)
def test_a_row_that_is_out_of_line_is_refused(tmp_path, text):
    with pytest.raises(InputError, match="row 3"):
        imported(tmp_path, text)


def test_a_stray_quote_swallows_no_rows(tmp_path):
    text = 'Ref,Qty,Value\nR1,1,"big\nR2,1,1k\nR3,1,disc 3"\nR4,1,"two\nlines"\n'
    assert placed(imported(tmp_path, text)) == {'"big': 1, "1k": 1, 'disc 3"': 1, "two lines": 1}
