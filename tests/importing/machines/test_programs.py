import random

import pytest

from feeder_gui.files.job.job_format import job_from_text, job_to_text
from feeder_gui.model.errors import InputError
from feeder_gui.model.guesses import guessed_fields
from feeder_gui.model.slots import clashes
from feeder_gui.solving import solve
from tests.importing.machines.program_samples import (
    CHARMHIGH,
    FEEDER_LIST,
    NEODEN_4,
    NEODEN_YY1,
    PANASONIC,
    PROGRAMS,
    feeders,
    job_from,
    skipped,
)
from tests.importing.samples import SHAPES, xlsx
from tests.importing.test_limits import damaged

OFF, TRAY = "Skipped in the program", "Tray part"


def test_charmhigh(tmp_path):
    job = job_from(tmp_path, CHARMHIGH)
    assert feeders(job) == [("5", "10k-0603", 10), ("7", "1uF,25V", 5)]
    assert (skipped(job), job.carriage.slots, job.questions) == ({"10k-0603": OFF, "QX1": TRAY}, 9, ())


def test_neoden_4(tmp_path):
    job = job_from(tmp_path, NEODEN_4)
    assert feeders(job) == [("3", "100nF C_0402", 4), ("21", "QM1 SOT-23", 2)]
    assert (skipped(job), job.questions) == ({"100nF C_0402": OFF, "QX1 LQFP-48": TRAY}, ())


def test_a_feeder_that_holds_another_value_than_its_placements_call_for(tmp_path):
    (question,) = job_from(tmp_path, NEODEN_4.replace("C_0402/100nF", "C_0402/1nF")).questions
    assert question.text.startswith('Feeder 3 holds "1nF" and is picked from for "100nF C_0402"')


def test_two_spellings_of_a_feeders_value_are_one_part(tmp_path):
    assert job_from(tmp_path, NEODEN_4.replace("C2,100nF", "C2,0.1u")).questions == ()


def test_a_spreadsheets_total_is_no_placement(tmp_path):
    assert job_from(tmp_path, NEODEN_YY1 + "Total,,,10,4,0,0,15,400,4,1\n") == job_from(tmp_path, NEODEN_YY1)


def test_neoden_yy1(tmp_path):
    job = job_from(tmp_path, NEODEN_YY1, panel=2)
    assert feeders(job) == [("1", "1k 0603", 24), ("12", "4,7uF 0805", 12)]
    assert (job.parts[0].designators, job.parts[0].reel_size, skipped(job)) == (("R1", "R2"), 5000, {"1k 0603": OFF})


def test_panasonic(tmp_path):
    job = job_from(tmp_path, PANASONIC, lot=1)
    assert feeders(job) == [
        ("10002A", "RES A", 2),
        ("10002B", "CAP B", 1),
        ("20001B", "RES A (20001B)", 1),
        ("20004A", "CHIP C", 1),
    ]
    assert [(part.tape_mm, part.width) for part in job.parts[:4]] == [(8, 1), (8, 1), (8, 1), (24, 4)]
    assert (job.parts[2].aliases, guessed_fields(job.parts[3])) == (("RES A",), {"reel_size", "attrition_percent"})
    assert (job.carriage.slots, job.carriage.bank_starts, job.carriage.lanes) == (24, (13,), 2)
    assert (skipped(job), job.carriage.times.cycle_s, job.questions) == ({"BIG D": TRAY, "LED E": OFF}, 17.725, ())
    assert feeders(job_from(tmp_path, PANASONIC, lot=2)) == [("10002B", "CAP B", 1)]


def test_a_feeder_list(tmp_path):
    job = job_from(tmp_path, FEEDER_LIST)
    assert feeders(job) == [
        ("F-11", "CAP-A", 38),
        ("F-13", "RES-B", 22),
        ("F-15", "CAP-A (F-15)", 12),
        ("R-8", "CHIP-C", 1),
    ]
    assert job.carriage.slot_names == (*(f"F-{n}" for n in range(1, 16, 2)), *(f"R-{n}" for n in range(1, 11)))
    assert (job.parts[3].tape_mm, job.parts[3].width, skipped(job)) == (24, 3, {"BIG-D": TRAY})


@pytest.mark.parametrize(
    "table",
    [
        "Line 2\n\nSupply Pos.\tPart Code\tMount Step\n101\tA\t2\n203\tB\t1\n",
        "Supply Pos.;Part Code;Mount Step\n101;A;1\n101;A;1\nSupply Pos.;Part Code;Mount Step\n203;B;1\n",
        "FEEDER NO   PARTS NAME   QTY\n101         A              2\n203         B              1\n",
        "Supply Pos.   Part Code   Mount Step\n101           A           2\n203           B           1\n",
        "Line 2\nSlot,Part,Qty\n101,A,2\n203,B,1\n",
        'Feeder,Value,Designators\n101,A,"R1, R2"\n203,B,C1\n',
        xlsx(
            Cover=[["Line 2"]],
            List=[["Title"], ["Feeder #", "Part number", "Qty"], [101, "A", (2, "0.00")], [203, "B", 1]],
        ),
    ],
    ids=range(7),
)
def test_feeder_lists_of_other_shapes(tmp_path, table):
    job = job_from(tmp_path, table)
    assert feeders(job) == [("101", "A", 2), ("203", "B", 1)]
    assert job.carriage.slot_names[job.carriage.bank_starts[0] - 1] == "201"


def test_a_missing_count_stays_blank(tmp_path):
    assert feeders(job_from(tmp_path, FEEDER_LIST.replace("RES-B,22", "RES-B,")))[1] == ("F-13", "RES-B", None)


def test_a_feeder_is_no_wider_than_its_room(tmp_path):
    job = job_from(tmp_path, "Feeder,Part,Qty,Package\nF01,A,1,LQFP-64\nF02,B,1,0402\nF05,C,1,0402\n")
    assert (job.parts[0].width, job.carriage.slot_names) == (1, ("F01", "F02", "F03", "F04", "F05"))


NO_LISTS = {
    "fixed slots": "Part,Per board,Reel size,Slot\nA,1,10,3\nB,1,10,4\n",
    "fixed by name": "Part,Per board,Reel size,Fixed slot\nA,1,10,F3\nB,1,10,F4\n",
    "remarks": "Part,Qty,Feeder\nA,1,yes\nB,2,\n",
    "tapes": "Part,Qty,Feeder\nA,1,8mm\nB,2,12 mm\n",
    "kinds": "Part,Qty,Feeder\nA,1,CL8\nB,2,CL8\nC,2,CL8\n",
    "a BOM": "Designator,Value,DNP,Feeder\nR1,1k,,1\nR2,2k,DNP,2\n",
}


@pytest.mark.parametrize("table", [*SHAPES.values(), *NO_LISTS.values()], ids=[*SHAPES, *NO_LISTS])
def test_other_tables_are_no_programs(tmp_path, table):
    assert job_from(tmp_path, table) is None


@pytest.mark.parametrize("kind", PROGRAMS)
def test_every_program_plans_however_it_was_saved(tmp_path, kind):
    job = job_from(tmp_path, PROGRAMS[kind])
    assert solve(job).first_run > 0
    for form in (PROGRAMS[kind].replace("\n", "\r\n").encode("utf-8-sig"), PROGRAMS[kind].encode("utf-16")):
        assert job_from(tmp_path, form) == job


@pytest.mark.parametrize(
    ("program", "question"),
    [
        (PANASONIC, '2 ("Demo bottom"). Lot 1 was read'),
        (NEODEN_YY1.replace(",12,100", ",0,100"), 'No feeder is given for "4,7uF 0805"'),
        (NEODEN_YY1.replace("R2,1k", "R2,2k"), 'Feeder 1 is picked from for "1k 0603" and "2k 0603"'),
        (NEODEN_4.replace("create,3,1", "create,3,2"), "set to 6 boards, but lists 3"),
        (NEODEN_4.replace("4,40,40,No", "4,40,40,Yes"), "Feeder 21 is set to be skipped"),
        (CHARMHIGH.replace("25V,0.5,0,6", "25V,0.5,0,7"), "Feeder 7 is set to be skipped"),
        (CHARMHIGH.partition("EComponent,4")[0], "Was it cut short?"),
    ],
    ids=range(7),
)
def test_questions(tmp_path, program, question):
    (asked,) = job_from(tmp_path, program).questions
    assert question in asked.text


REFUSED = {
    "no column of counts": "FEEDER NO,PARTS NAME\nF-1,A\nF-2,B\n",
    'row 5: QTY must be a whole number, not "many"': FEEDER_LIST.replace("22", "many"),
    'slot "F-11" is listed with "CAP-A" and "RES-B"': FEEDER_LIST.replace("F-13", "F-11"),
    "slots: the limit is 30,000": "Feeder,Part,Qty\n" + "".join(f"B{n}-99,A{n},1\n" for n in range(400)),
    "parts: the limit is 5,000": "Feeder,Part,Qty\n" + "".join(f"{n},A{n},1\n" for n in range(5001)),
    "picks from station 8, which the file does not list": CHARMHIGH.replace("3,4,1,7", "3,4,1,8"),
    "row 20: damaged or cut short: Skip is missing": CHARMHIGH.partition(",0,2,14,0,U1")[0] + "\n",
    "cut short: the file ends within this row": CHARMHIGH.partition("\nEComponent,4")[0],
    "row 4: cut short": "Feeder,Part,Qty,Tape\nF-1,A1,2,8mm\nF-2,B1,3,8mm\nF-3,C1,1",
    r"row \d+: cut short: the file": NEODEN_4.rstrip().replace("\n", ",,\n"),
    "NumX must be a whole number from 1": CHARMHIGH.replace("40,40,3", "40,40,-3"),
    "in one cycle: the limit is 10,000,000": CHARMHIGH.replace("40,40,3,2", "40,40,99999,99999"),
    "feeders: the limit is 30,000": NEODEN_YY1.replace(",12,100", ",999999999,100"),
    '"comp." stands among the placements': NEODEN_4.replace("comp,", "comp.,", 1),
    "the PanelizedPCB row is missing": NEODEN_YY1.replace("PanelizedPCB", ""),
    "no row has the headings": NEODEN_YY1.partition("Designator")[0],
    'Skip must be Yes, No, 1 or 0, not "maybe"': NEODEN_4.replace(",NO,", ",maybe,"),
    "feeder 3 is listed twice": NEODEN_4.replace("stack,21", "stack,3"),
    'row 13: damaged: "omp" stands among': NEODEN_4.replace("comp,21", "omp,21"),
    'row 19: damaged: "Component" stands among': CHARMHIGH.replace("EComponent,3", "Component,3"),
    "places nothing from a reel": NEODEN_4.partition("comp")[0],
    r"the section \[PartsData\] is missing": PANASONIC.partition("[PartsData]")[0],
    "ends among the feeder types": PANASONIC.partition("302 24")[0],
    "3 cells under 5 headings": PANASONIC.replace('10002 2 "C1"', "10002"),
    r"part 19 is not in \[PartsData\]": PANASONIC.replace("6 13 ", "6 19 "),
    'does not have "CAP B" at position 10002, side 1': PANASONIC.replace('2 "C1"', '1 "C1"'),
    "lanes: the limit is 30,000": PANASONIC.replace("\n2 6\n", "\n2 999999999\n"),
}


@pytest.mark.parametrize("cause", REFUSED)
def test_a_refusal_names_the_file_and_the_cause(tmp_path, cause):
    with pytest.raises(InputError, match=f"^demo.csv: .*{cause}"):
        job_from(tmp_path, REFUSED[cause])


@pytest.mark.parametrize(
    ("program", "lot", "cause"), [(PANASONIC, 3, "no lot 3: it has 1"), ("Part,Qty\nA,1\n", 1, "no lots")], ids=range(2)
)
def test_a_lot_must_be_there(tmp_path, program, lot, cause):
    with pytest.raises(InputError, match=cause):
        job_from(tmp_path, program, lot)


def test_a_programs_suffix_on_something_else_is_named(tmp_path):
    with pytest.raises(InputError, match="does not start as a Panasonic program does"):
        job_from(tmp_path, "hello", name="demo.crb")


@pytest.mark.parametrize("kind", PROGRAMS)
def test_a_damaged_program_gives_a_sound_job_or_our_own_error(tmp_path, kind):
    rng, outcomes = random.Random(kind), set()
    for _ in range(150):
        try:
            job = job_from(tmp_path, damaged(PROGRAMS[kind].encode(), rng))
        except InputError as error:
            assert str(error).startswith("demo.csv: ")
            outcomes.add("refused")
        else:
            assert not job or (job_from_text(job_to_text(job)) == job and not list(clashes(job)))
            outcomes.add("read" if job else "a table")
    assert outcomes >= {"read", "refused"}
