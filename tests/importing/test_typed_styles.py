"""One board, typed as a list in each of the usual styles."""

import pytest

from tests.importing.samples import asked, imported, placed

BOARD = {
    "100nF C0603": ["C1", "C2", "C3"],
    "10uF 0805": ["C4"],
    "4k7 R1206": ["R1", "R2"],
    "ZL358 SO-8": ["U1"],
    "ZD4148 diode": ["D1"],
    "Red LED": ["D2"],
    "ZT357 opto coupler": ["VO1", "VO2", "VO3"],
    "Header 1x4": ["XP7"],
    "ZN12 tube socket": ["N901", "N902"],
}


@pytest.mark.parametrize(
    "style",
    [
        "{count}x {name} ({commas})",
        "{commas}: {name}",
        "{commas} - {name}",
        "{commas} ({count}): {name}",
        "{commas} {name} x{count}",
        "* {count} {name} - {commas}",
        "{name} {commas}",
        "{name}\n    {commas}",
        "{commas}\n{name}\n",
        "{name}\n{commas}\n",
    ],
)
def test_every_part_has_its_designators(tmp_path, style):
    lines = (style.format(name=name, count=len(names), commas=", ".join(names)) for name, names in BOARD.items())
    job = imported(tmp_path, "Parts for the board\n\n" + "\n".join(lines), "parts.txt").job
    assert [(part.name, list(part.designators)) for part in job.parts] == list(BOARD.items())
    assert ([part.per_board for part in job.parts], job.questions) == (list(map(len, BOARD.values())), ())


def test_designators_of_other_letters_with_spaces_between(tmp_path):
    job = imported(tmp_path, "C1 C2 - 1n\nR1 - 1k\nVO1 VO2 VO3 - ZT357\nC4 - C1588", "parts.txt").job
    assert [part.designators for part in job.parts] == [("C1", "C2"), ("R1",), ("VO1", "VO2", "VO3"), ("C4",)]


@pytest.mark.parametrize("style", ["{names}: {name}", "{name} - {names}"])
def test_a_line_with_hundreds_of_designators(tmp_path, style):
    board = {"ZK6805": [f"LED{at}" for at in range(1, 301)], "1n": ["C1"], "1k": ["R1", "R2"]}
    text = "\n".join(style.format(name=name, names=", ".join(names)) for name, names in board.items())
    assert [part.per_board for part in imported(tmp_path, text, "parts.txt").job.parts] == [300, 1, 2]


def test_a_range_at_the_end_of_a_long_list(tmp_path):
    text = f"{', '.join(f'R{at}' for at in range(1, 200, 2))}-R202: 1k\nC1: 1n\nC2: 2n"
    assert placed(imported(tmp_path, text, "parts.txt"))["1k"] == 103


def test_a_paragraph_that_is_not_understood_is_asked_about(tmp_path):
    text = "1k\nR1\n\n2k\nR2\n\n1n\nC1\n\nPower jack\nPOWER\n\n2n\nC2"
    assert asked(imported(tmp_path, text, "parts.txt"), "Power jack")


COUNTED = {"Resistor 470": 2, "Capacitor 100nF": 12, "ZL358": 1, "Red LED": 3, "Crystal 16 MHz": 1, "Resistor 22": 4}


@pytest.mark.parametrize("style", ["{} {}", "{} x {}", "- {} ..... {}", "{} = {}", "{} [{}]", "{} - {} - $0.25"])
def test_a_count_at_the_end_of_every_line(tmp_path, style):
    text = "Parts for the board\n\n" + "\n".join(style.format(*pair) for pair in COUNTED.items())
    assert placed(imported(tmp_path, text, "parts.txt")) == COUNTED


def test_values_at_the_ends_of_the_lines_are_no_counts(tmp_path):
    text = "\n".join(f"- Resistor {value}" for value in (1, 10, 47, 100, 220, 470))
    assert set(placed(imported(tmp_path, text, "parts.txt")).values()) == {1}


def test_a_line_that_ends_in_its_value_among_counted_ones(tmp_path):
    text = "".join(f"{name} {count}\n" for name, count in COUNTED.items()) + "Resistor 330"
    result = imported(tmp_path, text, "parts.txt")
    assert placed(result) == COUNTED and asked(result, "Resistor 330")


def test_counts_after_dots_with_a_further_column(tmp_path):
    text = "ZM555 ...... 001 ...... 02\n100nF (104) ...... 120\n1k ...... 002\nRelay ...... 003"
    assert list(placed(imported(tmp_path, text, "parts.txt")).values()) == [1, 120, 2, 3]
