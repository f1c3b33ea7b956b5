"""Rows whose cells are moved, filled in or parted before they are read."""
