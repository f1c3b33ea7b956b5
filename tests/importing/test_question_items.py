"""A question about several parts can be answered for each."""

import json
from dataclasses import replace
from itertools import product

import pytest

from feeder_gui import load_job, save_job
from feeder_gui.cli import main
from feeder_gui.files.job.job_format import job_from_text, job_to_text
from feeder_gui.importing.asking.question_maker import item_key
from feeder_gui.importing.import_terms import ImportOptions
from feeder_gui.importing.importer import build_job, load_files
from feeder_gui.importing.parts.reel_data import load_reel_sources
from feeder_gui.model.cell_faults import cell_faults
from feeder_gui.model.edits.answering import answer_by_items, answer_question
from feeder_gui.model.question import PART_BY_PART
from tests.importing.samples import imported, write
from tests.importing.test_questions import counts, reopened

QUANTITIES = "Ref,Value,Qty\nR1 R2,1k,3\nC1,1n,1\nC2 C3,2n,5\nU1,ZL358,1"
# Each with the counts that follow from giving the second answer to the first item alone, and to the second alone.
# fmt: off
FILES = {
    "quantities": (QUANTITIES, [1, 1, 2, 3], [1, 1, 2, 5]),
    "marks": ("Ref,Value,Note\nR1 R2,1k,optional\nC1,1n,\nC2-C4,2n,optional", [1, 3], [1, 2]),
    "a mark on some of a part": ("Ref,Value,LCSC\nR1,1k,\nR2 R3,1k,dnp\nC1,1n,dnp\nC2,2n,C9001", [1, 3], [1, 1, 1]),
    "no designators": ("Value,Qty\n1k,4\nElectrodes,5\nLid,2", [2, 4], [4, 5]),
    "no counts": ("Value,Qty\n1k,4\n2k,3\n1n,some\n2n,", [1, 3, 4], [1, 3, 4]),
    "two claims": ("Ref,Value\nR1 R2,1k\nR2 R3,2k\nC1-C3,1n\nC3,2n", [1, 2, 3], [1, 1, 2, 2]),
    "reels to share": ("Ref,Value,Footprint\nR1,R,0603\nR2,R,0603\nC1,C,0402\nC2,C,0402\nC3,C,0402",
                       [1, 1, 1, 2], [1, 1, 3]),
}
# fmt: on


def answered(job, *picks):
    (question,) = job.questions
    return answer_question(job, question, answer_by_items(question, [question.answers[pick] for pick in picks]))


@pytest.mark.parametrize("name", FILES)
@pytest.mark.parametrize("panel", [1, 3])
def test_each_item_takes_its_own_answer(tmp_path, name, panel):
    text, *expected = FILES[name]
    job = reopened(imported(tmp_path, text, panel=panel).job)
    for picks, pieces in zip(((1, 0), (0, 1)), expected, strict=True):
        after = answered(job, *picks)
        assert sorted(counts(after).values()) == [panel * count for count in pieces]
        assert not after.questions and not cell_faults(after)


@pytest.mark.parametrize("name", FILES)
def test_the_preview_gives_what_the_job_would(tmp_path, name):
    files, sources = load_files([write(tmp_path, FILES[name][0])]), load_reel_sources()
    job = build_job(files, ImportOptions(), sources).job
    (question,) = job.questions
    for picks in product(range(len(question.answers)), repeat=2):
        keys = [item_key(question.topic, item) for item in question.items]
        labels = [(key, question.answers[pick].label) for key, pick in zip(keys, picks, strict=True)]
        result = build_job(files, ImportOptions(answers=((question.topic, PART_BY_PART), *labels)), sources)
        assert result.job == answered(job, *picks)


def test_the_preview_tells_what_became_of_each_row(tmp_path):
    files, sources = load_files([write(tmp_path, FILES["marks"][0])]), load_reel_sources()
    (question,) = build_job(files, ImportOptions(), sources).job.questions
    labels = zip((item_key(question.topic, item) for item in question.items), ("Skip them", "Place them"), strict=True)
    result = build_job(files, ImportOptions(answers=((question.topic, PART_BY_PART), *labels)), sources)
    assert [result.ledger.story(place) for place in result.asked[0].places] == ["Skipped: not fitted", "Imported as 2n"]
    assert "2 parts, 4 pieces" in result.summary
    unfinished = build_job(files, ImportOptions(answers=((question.topic, PART_BY_PART),)), sources)
    assert unfinished.job.questions == (question,)


def test_an_item_names_its_part(tmp_path):
    (question,) = imported(tmp_path, FILES["marks"][0]).job.questions
    assert question.items[0].text == '"1k" (R1 and R2), row 2: "Note" says "optional"'


def test_an_answer_on_the_command_line_is_summed_up_and_warns_of_protection(tmp_path, capsys):
    path = tmp_path / "a.feederjob"
    assert main(["import", str(write(tmp_path, QUANTITIES)), "--answer", "1=2", "-o", str(path)]) == 0
    assert "As answered: 4 parts, 10 pieces per board." in capsys.readouterr().out
    save_job(replace(imported(tmp_path, QUANTITIES).job, protected=True), path)
    assert main(["import", str(path), "--answer", "1=2", "-o", str(tmp_path / "b.feederjob")]) == 0
    assert "is protected" in capsys.readouterr().err


def test_namesakes_that_are_placed_one_at_a_time_never_share_a_reel(tmp_path):
    text = "Ref,Value,Voltage,LCSC\nC1,1u,16V,\nC2,1u,50V,dnp\nC3,1u,6V,dnp\nR1,1k,,C9001"
    job = imported(tmp_path, text).job
    for picks in product((0, 1), repeat=2):
        assert list(counts(answered(job, *picks)).values()) == [1] * (2 + sum(picks))


@pytest.mark.parametrize(
    "text",
    [
        "Ref,Value,Qty\nR1 R2,1k,3\nC1,1n,1",
        "Ref,Value,Asennus\nR1,1k,on\nR2,2k,ei\nR3,3k,ei\nR4,4k,on\nR5,5k,on",
        "Part,Qty Pro,Qty Lite\nZR-1,3,1\nZC-1,1,0",
        "Ref,Value,Qty\n" + "".join(f"R{n},{n}k,{2 + n % 7}\n" for n in range(1, 203)),
    ],
    ids=["one part", "a column", "a variant", "too many"],
)
def test_some_questions_take_one_answer(tmp_path, text):
    assert [question.items for question in imported(tmp_path, text).job.questions] == [()]


def test_items_of_a_later_version_keep_their_fields(tmp_path):
    record = json.loads(job_to_text(imported(tmp_path, QUANTITIES).job))
    record["questions"][0]["items"][0]["later"] = [1]
    assert json.loads(job_to_text(job_from_text(json.dumps(record)))) == record


@pytest.mark.parametrize(
    ("answers", "pieces"),
    [(["1.2=2"], [2, 5]), (["1=2", "1.2=The designators"], [3, 2]), (["1.1=2", "1.2=2"], [3, 5])],
)
def test_the_command_line_answers_by_number(tmp_path, capsys, answers, pieces):
    options = [word for answer in answers for word in ("--answer", answer)]
    assert main(["import", str(write(tmp_path, QUANTITIES)), *options, "-o", str(tmp_path / "a.feederjob")]) == 0
    job = load_job(tmp_path / "a.feederjob")
    assert [counts(job)[name] for name in ("1k", "2n")] == pieces and "question" not in capsys.readouterr().err


@pytest.mark.parametrize(
    ("options", "status", "said"),
    [
        ([], 0, '  1.2  "2n", row 4: the quantity is 5'),
        (["--answer", "1.3=2"], 2, "its items are 1 to 2"),
        (["--answer", "1.1=2", "--answer", "1.1=1"], 2, "question 1.1 has been given another answer"),
    ],
)
def test_the_command_line_lists_the_items_and_refuses_others(tmp_path, capsys, options, status, said):
    assert main(["import", str(write(tmp_path, QUANTITIES)), *options, "-o", str(tmp_path / "a.feederjob")]) == status
    assert said in capsys.readouterr().err
