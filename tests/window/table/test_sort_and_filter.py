from dataclasses import replace

from PySide6.QtWidgets import QAbstractButton

from feeder_gui.model.job import Part
from tests.window.user import SMALL


def test_sorting_changes_the_view_alone(user):
    plan = user.open(SMALL)
    for names in (["C1", "R2", "R10"], ["R10", "R2", "C1"], ["R10", "C1", "R2"]):
        user.click_heading("name")
        assert user.column("name") == names
    assert user.window.plan is plan
    assert not user.window.isWindowModified()


def test_edits_land_in_the_rows_that_are_seen(user):
    user.open(SMALL)
    user.click_heading("per_board")
    user.click_cell(0, "per_board")
    user.type("99\n")
    assert user.column("name") == ["R2", "C1", "R10"]
    user.paste("7\n8\n9\n")
    assert [part.per_board for part in user.job.parts] == [8, 7, 99, 9]


def test_rows_come_and_go_where_they_are_seen(user):
    user.open(SMALL)
    user.click_heading("name")
    user.click_cell(1, "name")
    user.press("Insert")
    user.type("Z\n")
    assert user.column("name") == ["C1", "Z", "R2", "R10"]
    user.click_cell(0, "name")
    user.press("Ctrl+-")
    assert user.column("name") == ["Z", "R2", "R10"]
    assert [part.name for part in user.job.parts] == ["R10", "Z", "R2"]


def test_sorting_commits_the_typing_to_its_own_part_and_the_cursor_follows(user):
    user.open(SMALL)
    user.click_cell(0, "reel_size")
    user.type("42")
    user.click_heading("name")
    assert user.job.parts[0] == Part("R10", 10, 42)
    assert user.cursor() == (2, "reel_size")


def test_a_sort_by_the_plan_follows_the_spinner(user):
    user.open(SMALL)
    user.click_heading("lasts")
    assert user.column("name") == ["C1", "R10", "R2"]
    user.click(user.bar.surplus.fewer)
    user.plan()
    assert user.column("name") == ["R10", "C1", "R2"]


def test_a_filter_keeps_hidden_rows_out_of_every_edit(user):
    user.open(SMALL)
    user.press("Ctrl+F")
    user.type("r\n")
    assert user.column("name") == ["R10", "R2"]
    user.press("Right")
    user.paste("5\n6\n")
    assert [part.per_board for part in user.job.parts] == [5, 4, 6]
    user.press("Ctrl+A", "Delete")
    assert user.job.parts == (SMALL.parts[1],)


def test_another_job_opens_unsorted_and_unfiltered(user):
    user.open(SMALL)
    user.click_heading("name")
    user.fill(user.table.filter, "R")
    user.open(SMALL)
    assert user.column("name") == ["R10", "C1", "R2"]
    assert user.table.filter.text() == ""


WITH_SKIPPED = replace(SMALL, parts=(Part("FID1", 1, None, skip=True, skip_reason="Not a part"), *SMALL.parts))


def test_skipped_rows_are_folded_away_with_their_count(user):
    user.open(WITH_SKIPPED)
    assert (user.column("name"), user.table.bar.skipped.text()) == (["R10", "C1", "R2"], "1 skipped")
    assert not user.shows_column("skip_reason")
    user.click(user.table.bar.skipped)
    assert (user.column("name")[0], user.cursor()) == ("FID1", (0, "name"))
    assert user.table.remark.text() == "Skipped: Not a part"
    assert user.shows_column("skip")
    user.click(user.table.bar.skipped)
    assert (user.column("name"), user.shows_column("skip")) == (["R10", "C1", "R2"], False)


def test_a_paste_steps_over_folded_rows(user):
    user.open(replace(SMALL, parts=(SMALL.parts[0], WITH_SKIPPED.parts[0], *SMALL.parts[1:])))
    user.click_cell(0, "per_board")
    user.paste("7\n8\n")
    assert [part.per_board for part in user.job.parts] == [7, 1, 8, 1]
    assert user.notice == "Pasted in the rows on show, stepping over 1 skipped row."


def test_all_rows_come_back_when_one_of_a_chosen_few_is_removed(user):
    user.open(SMALL)
    user.table.point_to([2, 0], "name")
    assert user.column("name") == ["R2", "R10"]
    user.press("Ctrl+-")
    assert (user.column("name"), user.table.bar.back.isVisible()) == (["R10", "C1"], False)


def test_a_search_finds_skipped_rows_too(user):
    user.open(WITH_SKIPPED)
    user.fill(user.table.filter, "fid")
    assert (user.column("name"), user.table.remark.text()) == (["FID1"], "1 of 4 rows")


def test_a_folded_row_comes_back_once_it_is_placed(user):
    user.open(SMALL)
    user.click_cell(0, "name")
    user.choose("Skip or place rows")
    user.click_heading("name")
    assert user.column("name") == ["C1", "R2"]
    user.press("Ctrl+Z")
    assert user.column("name") == ["C1", "R2", "R10"]


def test_the_button_that_clears_a_search_has_an_icon(user):
    """The style sheet names it by its place among Qt's own files."""
    user.open(SMALL)
    user.fill(user.table.filter, "R")
    assert not user.table.filter.findChild(QAbstractButton).icon().pixmap(16).isNull()
