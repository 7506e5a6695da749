class Checker:
    """Being written."""
