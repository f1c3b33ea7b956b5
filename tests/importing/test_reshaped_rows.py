"""Rows whose cells do not stand as the headings say."""

from dataclasses import replace

import pytest

from feeder_gui.importing.columns.corrections import remember
from feeder_gui.importing.columns.file_tables import load_tables
from feeder_gui.importing.columns.headed_table import find_table
from feeder_gui.importing.columns.roles import Role
from feeder_gui.importing.read.source_file import SourceFile
from feeder_gui.model.errors import InputError
from tests.importing.samples import imported, placed, warned, write

NAMED = [("R5+R6", "Resistor 10k", 2), ("C1", "Capacitor 100nF", 1), ("C2 C3", "Capacitor 1uF", 2), ("U1", "LM358", 1)]
WHOLE_ROWS = "R1,1k,0603,1\nR2,2k,0603,1\nU1,LM358,SO8,1\nU2,LM324,SO14,1\n"


def designated(result):
    return {part.name: part.designators for part in result.job.parts if not part.skip}


def with_names(cell):
    return "Item,Qty\n" + "".join(f"{cell.format(refs, name)},{count}\n" for refs, name, count in NAMED)


@pytest.mark.parametrize("cell", ["{0} {1}", "{0}\xa0{1}", "{0}: {1}", "{0} - {1}", "{1} ({0})", "{1} [{0}]"])
def test_designators_in_the_name(tmp_path, cell):
    result = imported(tmp_path, with_names(cell))
    assert designated(result) == {
        "Resistor 10k": ("R5", "R6"),
        "Capacitor 100nF": ("C1",),
        "Capacitor 1uF": ("C2", "C3"),
        "LM358": ("U1",),
    }
    assert not result.job.questions


def test_types_before_a_word_are_no_designators(tmp_path):
    result = imported(tmp_path, "Item,Qty\nBC547 NPN,3\nBC557 PNP,2\nLM358 amplifier,4\nNE555 timer,2\n")
    assert placed(result) == {"BC547 NPN": 3, "BC557 PNP": 2, "LM358 amplifier": 4, "NE555 timer": 2}


def test_a_correction_of_the_unparted_table_still_holds(tmp_path):
    path = write(tmp_path, with_names("{1} ({0})"))
    table = find_table(path, next(SourceFile(path).sheets()))
    remember(replace(table.with_roles({0: Role.DESCRIPTION}), corrected=True), {})
    assert load_tables(path)[0].roles == (Role.DESCRIPTION, Role.QUANTITY)


@pytest.mark.parametrize(
    ("row", "name", "designators"),
    [
        ("C1,4,7uF,0603,1", "4,7uF 0603", ("C1",)),
        ("C1,C2,C3,100n,0603,3", "100n 0603", ("C1", "C2", "C3")),
        ("C1,100n, 50V,0603,1", "100n, 50V 0603", ("C1",)),
        ("D1,D2,LED, red,0603,2", "LED, red 0603", ("D1", "D2")),
    ],
)
def test_a_stray_comma_is_put_back_into_its_cell(tmp_path, row, name, designators):
    result = imported(tmp_path, f"Designator,Value,Package,Qty\n{WHOLE_ROWS}{row}\n")
    assert designated(result)[name] == designators and warned(result, "row 6", "not in quotes")


def test_a_cut_list_that_the_quantity_does_not_bear_out_is_refused(tmp_path):
    with pytest.raises(InputError, match="row 6"):
        imported(tmp_path, f"Designator,Value,Package,Qty\n{WHOLE_ROWS}C1,C2,100n,0603,5\n")


@pytest.mark.parametrize(
    "rows",
    [
        "100nF 0603,2,C1 C2\n50V X7R,,\n100nF 0603,1,C3\n16V X7R,,\n",
        "100nF 0603,2,C1 C2\n50V,,\n100nF 0603,1,C3\n16V,,\n",
        "50V X7R,,\n100nF 0603,2,C1 C2\n16V X7R,,\n100nF 0603,1,C3\n",
    ],
)
def test_ratings_on_a_line_of_their_own_in_the_first_column(tmp_path, rows):
    parts = designated(imported(tmp_path, f"Description,Qty,Designators\n{rows}"))
    assert [("50V" in name, "16V" in name, names) for name, names in parts.items()] == [
        (True, False, ("C1", "C2")),
        (False, True, ("C3",)),
    ]


def test_a_supply_heads_a_section_and_rates_no_resistor(tmp_path):
    result = imported(tmp_path, "Description,Qty,Designators\n10k 0603,1,R1\n5V,,\n10k 0603,1,R2\n")
    assert placed(result) == {"10k 0603": 2}


@pytest.mark.parametrize("prefix", ["PSU-", "PSU_", "/amp/", "P1:", "2", "Board_2-"])
def test_a_prefix_does_not_hide_the_kind_of_part(tmp_path, prefix):
    result = imported(tmp_path, f"Designator,Value,Package\n{prefix}C1,10u,0603\n{prefix}L1,10u,0603\n")
    assert list(placed(result)) == ["10u 0603 (capacitor)", "10u 0603 (inductor)"]


@pytest.mark.parametrize(
    ("encoding", "names"),
    [
        ("cp1250", ["Złącze żeńskie", "LED żółta", "Przełącznik"]),
        ("cp1250", ["Lišta přímá", "LED červená", "Tlačítko"]),
        ("cp1254", ["Kırmızı LED", "Yeşil LED", "Düğme"]),
        ("cp1252", ["Résistance à couche", "Boîtier fenêtre", "Lumière"]),
        ("cp1252", ["Conector pequeño", "Botão", "Grün", "Unità"]),
    ],
)
def test_latin_code_pages(tmp_path, encoding, names):
    text = "Designator;Value\n" + "".join(f"J{at};{name}\n" for at, name in enumerate(names, 1))
    assert list(placed(imported(tmp_path, text.encode(encoding)))) == names


@pytest.mark.parametrize("row", ["7,C1 C2,0603,2,100n", "new,OK,7,C1 C2,0603,2,100n"])
def test_a_row_that_stands_one_column_off(tmp_path, row):
    whole = "".join(f"OK,{at},R{at},0603,1,{at}k,\n" for at in range(1, 7))
    result = imported(tmp_path, f"Status,Item,Designator,Footprint,Qty,Value,\n{whole}{row}\n")
    assert designated(result)["100n 0603"] == ("C1", "C2") and not result.job.questions


def test_a_row_that_cannot_be_mended_is_asked_about(tmp_path):
    result = imported(tmp_path, "Qty,Value,Designator\n1,1k,R1\n1,2k,R2\n1,LM358,U1\nspare,100n,C1,0603,X7R,3,2\n")
    assert [question.topic for question in result.job.questions] == ["spilled"]


def test_a_column_of_remarks_beside_designators_in_the_name(tmp_path):
    text = with_names("{0} {1}").replace("\n", ",checked\n").replace("Qty,checked", "Qty,Remarks")
    assert designated(imported(tmp_path, text))["LM358"] == ("U1",)
