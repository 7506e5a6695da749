"""Fills the HTML templates. Everything that goes into one is escaped."""

from pathlib import Path

from archipel.classroom.wording import Wording

SIGNATURE = b'<meta name="generator" content="Archipel">'


def render(template: str, say: Wording, **values: object) -> bytes:
    import jinja2

    environment = jinja2.Environment(
        loader=jinja2.FileSystemLoader(Path(__file__).with_name("templates")),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.globals["say"] = say
    return environment.get_template(template).render(values).encode(errors="replace")


def is_own_page(path: Path) -> bool:
    """A report or a worksheet that was left among the essays is not one of them."""
    if path.suffix.lower() not in (".html", ".htm"):
        return False
    try:
        with path.open("rb") as file:
            return SIGNATURE in file.read(300)
    except OSError:
        return False
