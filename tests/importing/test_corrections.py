import hashlib
import json

import pytest

from tests.importing.samples import imported, placed

HEADINGS = ["Ref", "Val", "Tape", "DNP", "X", "Y", "Rot"]
TEXT = ",".join(HEADINGS) + "\nR1,1k,12,,1.5,1.5,0\nR2,1k,12,DNP,2.5,1.5,90\n"


def store(user_folder, content, headings=HEADINGS):
    key = hashlib.sha256(json.dumps([heading.casefold() for heading in headings]).encode()).hexdigest()[:20]
    (user_folder / "columns").mkdir()
    (user_folder / "columns" / f"{key}.json").write_text(content)


def test_a_correction_from_before_answers_were_kept_means_what_it_did(tmp_path, user_folder):
    """Its blank role is both a column that was turned off and one that was never read."""
    roles = ["designators", "value", "tape", "", "position", "position", ""]
    store(user_folder, json.dumps({"format": "feeder-columns", "version": 1, "headings": HEADINGS, "roles": roles}))
    (part,) = imported(tmp_path, TEXT).job.parts
    assert (part.per_board, part.tape_mm) == (2, 12)


@pytest.mark.parametrize("content", ["{", '{"format": "feeder-columns", "version": 1, "roles": [1], "answers": [2]}'])
def test_a_damaged_correction_is_passed_over(tmp_path, user_folder, content):
    store(user_folder, content)
    assert placed(imported(tmp_path, TEXT)) == {"1k": 1}


POLISH = "Oznaczenie;Wartość;Obudowa;Taśma\nR1;1k żółty mały;0603;12\nR2;1k żółty mały;0603;12\n"


@pytest.mark.parametrize(
    ("content", "headings"),
    [
        (POLISH.encode("cp1250"), ["Oznaczenie", "Wartoœæ", "Obudowa", "Taœma"]),
        ("'Ref','Val','Case','T'\n'R1','1k','0603','12'\n'R2','1k','0603','12'", ["'Ref'", "'Val'", "'Case'", "'T'"]),
    ],
)
def test_a_correction_holds_though_the_first_release_read_the_headings_otherwise(
    tmp_path, user_folder, content, headings
):
    record = {"headings": headings, "roles": ["designators", "value", "package", "tape"]}
    store(user_folder, json.dumps({"format": "feeder-columns", "version": 1} | record), headings)
    (part,) = imported(tmp_path, content).job.parts
    assert (part.per_board, part.tape_mm) == (2, 12)
