"""The user's corrections of columns and answers about them, remembered for tables with the same headings."""

import hashlib
import json
import os
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from pathlib import Path

from feeder_gui.files.folders import user_folder
from feeder_gui.files.stored import read_stored, write_stored
from feeder_gui.importing.columns.headed_table import Table
from feeder_gui.importing.columns.roles import NAMING_ROLES, ROLE_LABELS, Role
from feeder_gui.model.errors import InputError
from feeder_gui.model.part_names import tidy

_FORMAT = "feeder-columns"
_DESCRIBING = ("", Role.PACKAGE, Role.RATING, *NAMING_ROLES)
# The first release knew only these, and stored a correction under whatever it had made of the headings.
_FIRST_CODE_PAGES = ("cp1252", "gbk", "cp1251", "cp932", "cp949", "cp950", "gb18030", "cp1253")


def as_remembered(table: Table) -> Table:
    """A damaged memory is as good as none: the preview shows what was taken either way."""
    try:
        record = read_stored(_stored_path(table), _FORMAT) if any(table.headings) and not table.is_exported else {}
    except InputError:
        return table
    roles, answers = record.get("roles"), record.get("answers")
    if isinstance(answers, dict):
        table = replace(table, answers={key: label for key, label in answers.items() if isinstance(label, str)})
    if not isinstance(roles, list) or len(roles) != len(table.roles):
        return table
    known = [_role(role, found, "answers" not in record) for role, found in zip(roles, table.roles, strict=True)]
    changed = {column: role for column, role in enumerate(known) if role != table.roles[column]}
    return replace(table.with_roles(changed), corrected=True) if changed else table


def remember(table: Table, answers: Mapping[str, str]) -> None:
    """A table without headings cannot be told from the next, so nothing is kept for it."""
    if any(table.headings):
        roles = table.roles if table.corrected else None
        record = {"headings": table.headings, "roles": roles, "answers": {**table.answers, **answers}}
        write_stored(_path(table.headings), _FORMAT, record)


def _role(stored: object, found: str, without_answers: bool) -> str:
    """A file without answers has one blank role both for what is unknown and for what is turned off."""
    role = Role.TAPE if stored == "tape" else stored if isinstance(stored, str) and stored in ROLE_LABELS else ""
    return Role.UNUSED if without_answers and not role and found not in _DESCRIBING else role


def _stored_path(table: Table) -> Path:
    return next(filter(os.path.exists, map(_path, _spellings(table))), _path(table.headings))


def _spellings(table: Table) -> Iterator[Sequence[str]]:
    """Today's first, then those that the first release may have read from the same bytes."""
    yield table.headings
    if table.sheet.separator:
        yield [f"'{heading}'" if heading else "" for heading in table.headings]
    with suppress(LookupError, UnicodeError):  # no code page was guessed, or no single one
        data = [heading.encode(table.sheet.guessed_encoding) for heading in table.headings]
        yield from ([tidy(one.decode(page, errors="replace")) for one in data] for page in _FIRST_CODE_PAGES)


def _path(headings: Sequence[str]) -> Path:
    key = json.dumps([heading.casefold() for heading in headings])
    return user_folder() / "columns" / f"{hashlib.sha256(key.encode()).hexdigest()[:20]}.json"
