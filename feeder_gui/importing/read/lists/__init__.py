"""Lists that are no table: a part on each line, or on several."""
