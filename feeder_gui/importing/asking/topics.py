"""Every kind of doubt that rows can raise. Each is asked once, however many rows raise it."""

from typing import NamedTuple

LONGEST_LABEL = 22  # characters, to fit a button


class Topic(NamedTuple):
    key: str
    text: str  # follows the quoted cells, and says what was assumed
    answers: tuple[str, ...]  # the first is assumed. None is longer than LONGEST_LABEL
    headings: tuple[str, ...] = ()  # of the table, where the answer is about a column and so is remembered


BOARDS = "boards"  # the key of the topic whose answers are the boards of one list
_SKIP_FIRST, _PLACE_FIRST = ("Skip them", "Place them"), ("Place them", "Skip them")
_APART_FIRST = ("Keep them apart", "Share a reel")

# fmt: off
QUANTITY_DIFFERS = Topic("quantity", "The designators were counted. Which is right?",
                         ("The designators", "The quantities"))
FIRST_ONLY = Topic("first-only", "No row lists more than one, so the quantities were counted. Which is right?",
                   ("The quantities", "The designators"))
GATES = Topic("gates", "Each was counted as a piece. Are they gates of one package?",
              ("A piece each", "One package"))
SEVERAL = Topic("several", "Such a cell was counted as one piece. Does it list several?",
                ("One piece", "Several pieces"))
OPEN_RANGE = Topic("open-range", "Only the pieces that it spells out were counted. Type the count in the table.",
                   ("Checked",))
RANGE_OR_NAME = Topic("range-or-name", "The other rows have one piece each, so that was taken for a name. Which is it?",
                      ("One piece", "A range"))
HUNDREDS = Topic("hundreds", "That was read as one piece for each hundred. Which is it?",
                 ("One for each hundred", "Every number"))
NO_COUNT = Topic("no-count", "With no count of pieces, the part was skipped. If placed, it counts as one piece. "
                 "Is it placed?", _SKIP_FIRST)
ROUGH_COUNT = Topic("rough-count", "That is no plain count: check it in the table. Are these parts placed?",
                    _PLACE_FIRST)
UNCOUNTED = Topic("uncounted", "Nothing counts the pieces, so each was taken for one: type the true counts in the "
                  "table. Are they placed?", _PLACE_FIRST)
FOR_A_BUILD = Topic("build", "The quantities were divided by that, to give those of one board. Is that right?",
                    ("Divide them", "They are per board"))
COMMON_FACTOR = Topic("factor", "They were taken as they stand, for one board. Are they for that many boards?",
                      ("They are per board", "Divide them"))
SECTION_TIMES = Topic("times", "Its quantities were taken as they stand. Is it on the board that many times?",
                      ("They are per board", "Multiply them"))
BOUGHT = Topic("bought", "That may be what was ordered, but was taken for one board. Is that right?",
               ("They are per board", "Skip them"))
TWO_CLAIMS = Topic("claims", "A place takes one part, and the earlier row's was taken. Which is fitted?",
                   ("The earlier row", "The later row", "Both"))
LISTED_AGAIN = Topic("again", "A name with no number may stand for several pieces, but was counted once. Which is it?",
                     ("One piece", "One for each row"))
SAME_SPOT = Topic("same-spot", "It was counted once. Are these further pieces?", ("One piece", "One for each row"))
TWICE_IN_A_CELL = Topic("twice", "It was counted once. Is that a slip for another designator?",
                        ("One piece", "A piece each time"))
COUNTED_TWICE = Topic("counted-twice", "The quantity counts it each time, and was followed. Is that right?",
                      ("A piece each time", "One piece"))
PASTED_TWICE = Topic("pasted-twice", "The rows were added up. Are these further pieces?",
                     ("Add them up", "Count them once"))
SUMMARY = Topic("summary", "These add up to as many as the rows above, and were skipped as a summary. Are they placed?",
                _SKIP_FIRST)
LISTED_TWICE = Topic("listed-twice", "The lines above have these values too, so they were skipped as the same pieces. "
                     "Are they further ones?", ("The same pieces", "Further pieces"))
OTHER_VALUE = Topic("other-value", "The row's own value was taken. Which is fitted?",
                    ("The row's value", "The remark's value"))
VALUE_OR_NUMBER = Topic("value-or-number", "The part number was followed. Which is fitted?",
                        ("The part number", "The value"))
VALUE_EACH = Topic("value-each", "That may be several parts, so the pieces were kept apart. Which is it?",
                   ("Different parts", "One part"))
IN_A_RANGE = Topic("in-a-range", "A place takes one part, and its own row was followed. Which is right?",
                   ("Its own row", "The range"))
ALREADY_A_PANEL = Topic("panel", "The files are taken to hold the whole panel, and were not multiplied again.",
                        ("They hold the panel", "Multiply again"))
PANEL_OF_PANELS = Topic("panels", "The counts were multiplied by the panel all the same. Do the files hold it already?",
                        ("Multiply again", "They hold the panel"))

LIKELY_MARK = Topic("likely-mark", "That was read as not fitted. Are these parts placed?", _SKIP_FIRST)
UNCLEAR_MARK = Topic("unclear-mark", "That may mean not fitted, but was taken as fitted. Are these parts placed?",
                     _PLACE_FIRST)
ALL_MARKED = Topic("all-marked", "Nearly every row is, as in a checklist, so they were taken as fitted. "
                   "Are these parts placed?", _PLACE_FIRST)
NAMED_IN_A_REMARK = Topic("remark", "The pieces that it names were taken as fitted. Are they placed?", _PLACE_FIRST)
MARKED_IN_A_REMARK = Topic("marking-remark", "The pieces that it names were taken as not fitted. Are they placed?",
                           _SKIP_FIRST)
MARK_BETWEEN = Topic("mark-between", "It was read as part of the row above. Which parts are not fitted?",
                     ("The row above", "The rows below"))
PARTLY_FITTED = Topic("partly-fitted", "It names no pieces, so all designators stay. Is that count right?",
                      ("That is right", "Place them all"))
UNNAMED_IN_A_NOTE = Topic("looks", "No row was found by its colour, and type styles are not read, so all were taken as "
                          "fitted. Skip those rows in the table.", ("Checked",))
MAYBE_A_PAD = Topic("pads", "These were taken for bare pads, having no part number. Are they placed?", _SKIP_FIRST)
UNDESIGNATED = Topic("no-designator", "Other rows have designators, so these were skipped. Are they placed?",
                     _SKIP_FIRST)
HIDDEN_ROWS = Topic("hidden", "Such hidden rows were counted, as if only filtered from view. Are they placed?",
                    _PLACE_FIRST)
MAYBE_NO_PART = Topic("no-parts", "These may be holes, pads or hardware, but were taken as parts. Are they placed?",
                      _PLACE_FIRST)
OTHER_SECTION = Topic("other-section", "These stand in a section that looks like accessories, but were taken as "
                      "parts. Are they placed?", _PLACE_FIRST)
OFF_THE_BOARD = Topic("off-board", "The list has accessories too, and nothing puts these on the board. They were taken "
                      "as parts. Are they placed?", _PLACE_FIRST)
UNREAD = Topic("unread", "That was not counted. Are these parts of the board?", ("Leave them out", "Add them"))
SPILLED = Topic("spilled", "Its cells were taken as they stand. Check that part in the table.", ("Checked",))
DATE_FOR_A_VALUE = Topic("date", "Excel has most likely made a date of it. Type the name again in the table.",
                         ("Checked",))
TOTAL_DIFFERS = Topic("total", "The rows were followed. Check that none is missing.", ("Checked",))
NO_SIDE = Topic("no-side", "With no one side given, they were imported. Are they on this side?",
                ("On this side", "On the other side"))

AS_ABOVE = Topic("as-above", "They were taken to be as in the row above. Is that right?",
                 ("As above", "Leave them blank"))
ONE_NUMBER = Topic("one-number", "One number cannot be both, so the rows were kept apart. Are they one part?",
                   _APART_FIRST)
NO_VALUE = Topic("no-value", "Nothing says which parts these are, so they were kept apart. Are those alike one part?",
                 _APART_FIRST)
SLIGHT_DIFFERENCE = Topic("slight-difference", "That is all that differs, and the rows were kept apart. "
                          "Are they one part?", _APART_FIRST)
KEY_LEGENDS = Topic("legends", "Only their values differ, which may be the keys' legends. They were kept apart. "
                    "Are they one part?", _APART_FIRST)

ONLY_IN_BOM = Topic("only-in-bom", "What the placement file lacks was skipped. Are these parts placed?", _SKIP_FIRST)
ONLY_PLACED = Topic("only-placed", "What the BOM lacks was skipped. Are these parts placed?", _SKIP_FIRST)
FILES_DIFFER = Topic("files-differ", "The BOM was followed. Which file is right?", ("The BOM", "The placement file"))
# fmt: on
