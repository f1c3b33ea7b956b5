"""Panels written as lined-up text, with columns of random widths under headings that may not keep to them."""

import random
from collections import Counter

import pytest

from tests.importing.samples import imported

PARTS = [
    ("C", "100nF", "C_0402_1005Metric"),
    ("C", "10uF", "C_0805"),
    ("C", "1u 25V", "C_0805"),
    ("R", "10k", "R_0402"),
    ("R", "0", "0603"),
    ("U", "LM358", "SOIC-8_3.9x4.9mm_P1.27mm"),
    ("U", "STM32F103C8T6", "LQFP-48"),
    ("D", "BAT54", "SOT-23"),
]
# Each heading with its cell, and whether both are set flush right.
LAYOUTS = [
    [("# Ref", "{ref}", 0), ("Val", "{value}", 0), ("Package", "{case}", 0), ("PosX", "{x:.4f}", 1),
     ("PosY", "{y:.4f}", 1), ("Rot", "{angle:.4f}", 1), ("Side", "top", 0)],
    [("Designator", "{ref}", 0), ("Footprint", "{case}", 0), ("Mid X", "{x:.2f}mm", 1), ("Mid Y", "{y:.2f}mm", 1),
     ("Pad X", "{x:.3f}mm", 1), ("Pad Y", "{y:.3f}mm", 1), ("TB", "T", 1), ("Rotation", "{angle:.2f}", 1),
     ("Comment", "{value}", 0)],
    [("Designator", "{ref}", 0), ("Comment", "{value}", 0), ("Layer", "TopLayer", 0), ("Footprint", "{case}", 0),
     ("Center-X(mm)", "{x:.4f}", 0), ("Center-Y(mm)", "{y:.4f}", 0), ("Rotation", "{angle}", 0)],
]  # fmt: skip


def random_panel(rng):
    """Its pieces. The boards stand in a grid, so that many share a coordinate."""
    parts = rng.choices(PARTS, k=rng.randint(4, 25))
    spots = [(rng.uniform(-20, 20), rng.uniform(-40, 0), rng.choice([0, 90, -90, -135, 180])) for _ in parts]
    boards = [(dx, dy) for dx in (0, 100)[: rng.randint(1, 2)] for dy in (0, -100)[: rng.randint(1, 2)]]
    return [
        {"ref": f"{letter}{at}", "value": value, "case": case, "x": x + dx, "y": y + dy, "angle": angle}
        for at, ((letter, value, case), (x, y, angle)) in enumerate(zip(parts, spots, strict=True), 1)
        for dx, dy in boards
    ]


def lined_up(rng, pieces):
    layout, gap = rng.choice(LAYOUTS), " " * rng.randint(1, 2)
    headings = [heading for heading, _, _ in layout]
    rows = [[cell.format(**piece) for _, cell, _ in layout] for piece in pieces]
    widths = [max(map(len, column)) + rng.randint(1, 4) for column in zip(headings, *rows, strict=True)]
    if rng.random() < 0.3:  # a tool with fixed widths, whose long cells push the later ones along
        widths = [min(width, 14) for width in widths]
    narrower = [width - rng.randint(0, 4) * (at < 3) for at, width in enumerate(widths)]

    def line(cells, sizes):
        padded = zip(cells, sizes, layout, strict=True)
        return gap.join(cell.rjust(size) if right else cell.ljust(size) for cell, size, (_, _, right) in padded)

    return "\n".join([line(headings, rng.choice([widths, narrower])), *(line(row, widths) for row in rows)])


@pytest.mark.parametrize("seeds", [range(100), range(100, 200)], ids=str)
def test_every_piece_comes_back_on_its_own_parts_reel(tmp_path, seeds):
    for seed in seeds:
        pieces = random_panel(rng := random.Random(seed))
        job = imported(tmp_path, lined_up(rng, pieces), "panel.txt").job
        expected = Counter(f"{piece['value']} {piece['case']}" for piece in pieces)
        assert {part.name: part.per_board for part in job.parts} == expected, f"seed {seed}"
