"""Web pages, Markdown and reStructuredText."""
