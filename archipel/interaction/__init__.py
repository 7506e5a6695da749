"""Correcting a text with its writer.

`correction` is the model, and knows no front end and no file. A `desk` adds the file, the journal and a cursor.
`views` are the steps of the dialogue, which `screen` draws and `plain` prints.
"""
