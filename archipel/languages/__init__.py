"""A folder for each language, and the only facts about languages that the engine needs before it opens one."""

DEFAULT_LANGUAGE = "en"  # of a text whose language is unclear, and of explanations
