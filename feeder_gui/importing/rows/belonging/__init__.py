"""Whether a row is a part of the board that is being built."""
