"""Whether tables hold enough to import, and the choices that were made in reading them."""

from collections.abc import Sequence

from feeder_gui.importing.columns.headed_table import Table
from feeder_gui.importing.columns.roles import ROLE_LABELS, Role
from feeder_gui.importing.ledger import Ledger
from feeder_gui.model.errors import InputError
from feeder_gui.model.schema.field import quoted
from feeder_gui.model.words import listed

_SIMPLEST = "The simplest table has the headings Part, Per board and Reel size"


def check_usable(tables: Sequence[Table]) -> None:
    if not tables:
        raise InputError("no sheet is chosen")
    for table in tables:
        if not table.body:
            raise InputError(f"{table.label}: there are no parts under the headings")
        if not set(table.roles) - {"", Role.UNUSED} or not (table.counts_parts or any(table.headings)):
            raise InputError(f"{table.label}: no row of known headings was found. {_SIMPLEST}")
        if not table.counts_parts:
            raise InputError(f"{table.label}: no column gives designators or a quantity{_among(table)}. {_SIMPLEST}")
        if len(tables) > 1 and any(other.is_placement for other in tables) and not table.has(Role.DESIGNATORS):
            raise InputError(f"{table.label}: it has no designators, so it cannot be joined with a placement file")
    if not any(table.names_parts for table in tables):
        table = tables[0]
        advice = "Import it together with its BOM, which tells them apart" if table.has(Role.DESIGNATORS) else _SIMPLEST
        raise InputError(f"{table.label}: no column names the parts by value or part number{_among(table)}. {advice}")


def warn_of_choices(tables: Sequence[Table], ledger: Ledger) -> None:
    for table in tables:
        if encoding := table.sheet.guessed_encoding:
            ledger.warn(f"{table.label} was read as {encoding}, which is a guess: check µ and accents.")
        if table.sheet.turned:
            ledger.warn(f"{table.label} has a part in each column, so its rows here are the file's columns.")
        if table.corrected:
            ledger.warn(f"{table.label}: the columns are as you corrected them.")
        elif not any(table.headings):
            roles = [ROLE_LABELS[role].lower() for role in dict.fromkeys(table.roles) if role not in ("", Role.UNUSED)]
            ledger.warn(f"{table.label} has no headings. Its columns were taken for {listed(roles, 9)}.")
    if len(boms := [table.label for table in dict.fromkeys(tables) if not table.is_placement]) > 1:
        ledger.warn(f"{listed(boms)} are each a list of parts, and were added together.")


def _among(table: Table) -> str:
    headings = [quoted(heading) for heading in table.headings if heading]
    return f" (the headings are {listed(headings, 8)})" if headings else ""
