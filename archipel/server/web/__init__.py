"""The HTTP server: LanguageTool's API, and a page of our own."""
