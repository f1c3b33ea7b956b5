"""What a row's notes, or those around it, say of its pieces: not fitted, or of another value."""
