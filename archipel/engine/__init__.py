"""The way of a text: analyse, propose, read the whole, choose, word. Also fixing, many cores and deferred work."""
