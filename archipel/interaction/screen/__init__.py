"""The full-screen editor. `wrapping` breaks lines, `page` shows the text, `frame` lays out one whole screen, and
`program` gives it to prompt_toolkit."""
