"""What a column can be taken for: a `Role`, the name of a part field, or empty where only its cells are compared."""

from enum import StrEnum

from feeder_gui.model.schema.catalogue import PART_FIELDS


class Role(StrEnum):
    """The values are stored with the user's corrections, so they never change."""

    NUMBER = "name"
    QUANTITY = "per_board"
    REEL_SIZE = "reel_size"
    DESIGNATORS = "designators"
    DESCRIPTION = "description"
    PACKAGE = "package"
    VALUE = "value"
    TAPE = "tape_mm"
    SUPPLIER_NUMBER = "supplier_number"
    DEVICE = "device"
    SIDE = "side"
    MIRROR = "mirror"
    POSITION = "position"
    FITTED = "fitted"
    NOT_FITTED = "not_fitted"
    VARIANT = "variant"
    SURFACE_MOUNT = "surface_mount"
    NOTE = "note"
    RATING = "rating"
    UNUSED = "unused"  # about the row and not the part, as a price or an angle is
    # Headings that mean one thing in one tool and another in the next. `role_finder` settles them by the cells.
    NAME = "?name"
    LABEL = "?label"
    REFERENCE = "?reference"
    LOCATION = "?location"
    TYPE = "?type"
    DETAIL = "?detail"  # known to describe the part, and to say nothing of its count


_CAD_LABELS: dict[str, str] = {
    Role.UNUSED: "Not used",
    "": "Tells parts apart",
    Role.NUMBER: "Part number",
    Role.QUANTITY: "Per board",
    Role.DESIGNATORS: "Designators",
    Role.VALUE: "Value",
    Role.PACKAGE: "Package",
    Role.DESCRIPTION: "Description",
    Role.SUPPLIER_NUMBER: "Supplier's number",
    Role.DEVICE: "Library name",
    Role.SIDE: "Side",
    Role.MIRROR: "Bottom side? (yes/no)",
    Role.POSITION: "Position",
    Role.FITTED: "Fitted? (yes/no)",
    Role.NOT_FITTED: "Not fitted? (yes/no)",
    Role.VARIANT: "Variants that fit it",
    Role.SURFACE_MOUNT: "Surface mount?",
    Role.NOTE: "Note",
    Role.RATING: "Rating or colour",
}
# Part fields that go from the file into the job as they are: the reel size, the width and so on.
COPIED_FIELDS = tuple(name for name in PART_FIELDS if name not in _CAD_LABELS)
ROLE_LABELS = _CAD_LABELS | {name: PART_FIELDS[name].heading for name in COPIED_FIELDS}
NAMING_ROLES = (Role.NUMBER, Role.SUPPLIER_NUMBER, Role.VALUE, Role.DEVICE, Role.DESCRIPTION)
COUNTING_ROLES = frozenset({Role.QUANTITY, Role.DESIGNATORS, Role.REFERENCE})  # as headings propose them
# Roles that the user can give to several columns at once.
SHARED_ROLES = frozenset({"", Role.UNUSED, Role.POSITION, Role.NOTE, Role.RATING, Role.SUPPLIER_NUMBER})
