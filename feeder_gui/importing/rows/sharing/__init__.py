"""One row for several parts, and each part's share of it."""
