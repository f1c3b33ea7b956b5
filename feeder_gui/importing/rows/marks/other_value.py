"""A note or a cell's comment may give a part another value than its row does: "replace with 22k"."""

from feeder_gui.importing.asking.topics import OTHER_VALUE
from feeder_gui.importing.cell_texts.not_fitted import is_conditional
from feeder_gui.importing.cell_texts.one_designator import PASSIVE
from feeder_gui.importing.cell_texts.values import changed_value, main_quantity
from feeder_gui.importing.ledger import Ledger
from feeder_gui.importing.rows.entry import Entry
from feeder_gui.importing.rows.identity import Identity
from feeder_gui.model.part_names import tidy
from feeder_gui.model.schema.field import quoted


def with_value_chosen(entry: Entry, ledger: Ledger) -> Entry:
    """The row's numbers are those of its own value, and do not go with the other."""
    identity, comment = entry.identity, entry.place.table.sheet.comments.get(entry.place.row, "")
    if identity.kind not in PASSIVE or entry.skip_reason or not (identity.details or comment):
        return entry
    for remark in (tidy(comment), *(text for _, text in identity.details)):
        if not (other := changed_value(remark)) or is_conditional(remark):
            continue
        own = main_quantity(identity.value)
        evidence = f"{quoted(identity.plain_name)} has the remark {quoted(remark)}"
        if own and own.size != other.size and ledger.ask(OTHER_VALUE, entry.place, evidence):
            return entry._replace(identity=Identity(value=other.text, package=identity.package, kind=identity.kind))
    return entry
