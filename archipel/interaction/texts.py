"""What the editor says, in the writer's language."""

from pathlib import Path

from archipel.resources.disk_cache import cached_yaml

WORDING = Path(__file__).parent / "wording"


class Texts:
    def __init__(self, language: str) -> None:
        texts = cached_yaml(WORDING / f"{language}.yaml")
        self._messages: dict[str, str] = texts["messages"]
        self._counts: dict[str, list[str]] = texts["counts"]
        self.commands: dict[str, dict[str, str]] = texts["commands"]
        self.key_names: dict[str, str] = texts["keys"]

    def __call__(self, message: str, /, **values: object) -> str:
        return self._messages[message].format(**values)

    def count(self, thing: str, number: int) -> str:
        one, several = self._counts[thing]
        return (one if number == 1 else several).format(n=number)
