"""The manual is true: its commands run, their output is as shown, and what it names exists.

Every `archipel` command of every page runs, but for those of NOT_RUN. Of other programs' commands only `curl` runs:
.ci/run does the installs, and for `pip` and `python` it is checked that the extras and the scripts exist.
"""

import io
import json
import re
import shlex
import shutil
import subprocess
import sys
import tomllib
from pathlib import Path
from unittest import mock

import click
import pytest

from archipel.cli.main import archipel, run

ROOT = Path(__file__).parents[1]
PAGES = ["README.md", "NOTICE.md", "examples/README.md", *sorted(f"docs/{p.name}" for p in ROOT.glob("docs/*.md"))]
PROJECT = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))

FENCE = re.compile(r"^```(\w*)\n(.*?)^```$", re.MULTILINE | re.DOTALL)
# A command opens a line of a block or a piece of inline code, or follows a prompt, a pipe or `&&`.
COMMAND = re.compile(r"(?:^|^\$ |\| |&& )(?:\S+/bin/|python -m )?archipel (.+)", re.MULTILINE)
PLACEHOLDERS = {
    "COMMAND": "check",
    "CORPUS": "corpus.jsonl",
    "EXPRESSION": "faim",
    "FILE": "essay.txt",
    "ID": "third-person-s",
    "NAME": "tenses",
    "PATH": "class",
    "TOPIC": "articles",
    "VERB": "eat",
    "WORD": "library",
}
# These are only parsed.
NOT_RUN = {
    "build": "replaces the shipped models",
    "evaluate": "needs treebanks",
    "lsp": "waits for an editor: see tests/server",
    "serve": "waits for clients: a test below starts it",
    "rules test --deep": "needs the real language model: see tests/spotter",
    "rules test --pack packs/spotter": "needs the extra spotter: see tests/spotter",
}


def text_of(page):
    return (ROOT / page).read_text(encoding="utf-8")


def blocks(page, *languages):
    return [body for language, body in FENCE.findall(text_of(page)) if language in languages]


def inline_code(page):
    return [" ".join(code.split()) for code in re.findall(r"`([^`]+)`", FENCE.sub("", text_of(page)))]


def commands_in(pieces):
    return [shlex.split(line, comments=True) for piece in pieces for line in COMMAND.findall(piece.replace("\\\n", ""))]


def shown(page):
    return commands_in(blocks(page, "sh", ""))


def mentioned(page):
    return [[PLACEHOLDERS.get(word.strip("[]…"), word) for word in words] for words in commands_in(inline_code(page))]


@pytest.fixture
def desk(tmp_path, monkeypatch):
    """A folder with the examples, and the files that the pages suppose their reader to have."""
    monkeypatch.chdir(tmp_path)
    shutil.copytree(ROOT / "examples", "examples")
    shutil.copytree("examples/class", "class")
    shutil.copy("examples/essay.txt", "essay.txt")
    shutil.copy("examples/essay.txt", "draft.txt")
    shutil.copy(ROOT / "tests/documents/samples/essay.docx", "essay.docx")
    for folder in ("ud", "FOLDER", "datasets", "python-docs"):
        Path(folder).mkdir()
    Path("realec.jsonl.gz").touch()
    Path("packs").symlink_to(ROOT / "packs")
    Path("PAIRS.tsv").touch()
    Path("my-rules").mkdir()
    Path("my-rules/mine.yaml").write_text(blocks("docs/rule-language.md", "yaml")[0], encoding="utf-8")
    Path("my-rules/time.yaml").write_text(blocks("docs/first-automaton.md", "yaml")[0], encoding="utf-8")
    Path("corpus.jsonl").write_text(json.dumps({"text": "She ate a apple.", "l1": "fr", "edits": [[8, 9, "an"]]}))


def without_redirections(words):
    """The arguments, and the bytes of standard input."""
    arguments, typed = list(words), b"y\n" * 60 if words[:2] == ["class", "review"] else b""
    for sign in set("<>") & set(words):
        at = arguments.index(sign)
        if sign == "<":
            typed = Path(arguments[at + 1]).read_bytes()
        del arguments[at : at + 2]
    return arguments, typed


def status_of(words):
    """With no terminal, the full-screen programs become dialogues, which end with their input."""
    arguments, typed = without_redirections(words)
    with mock.patch.object(sys, "stdin", io.TextIOWrapper(io.BytesIO(typed), encoding="utf-8")):
        return run(arguments)


def is_whole(words):
    """Whether a line has all that its command needs. An unknown command, flag or value raises click's error."""
    command, arguments = archipel, without_redirections(words)[0]
    while isinstance(command, click.Group) and arguments and not arguments[0].startswith("-"):
        _, command, arguments = command.resolve_command(click.Context(command), arguments)
    try:
        command.make_context("archipel", arguments)
    except click.MissingParameter:
        return False
    except click.exceptions.Exit:  # --help
        pass
    return True


def flags_of(command):
    context = click.Context(command)
    flags = {flag for option in command.get_params(context) for flag in option.opts + option.secondary_opts}
    names = command.list_commands(context) if isinstance(command, click.Group) else []
    return flags.union(*(flags_of(command.get_command(context, name)) for name in names))


def anchors(path):
    headings = re.findall(r"^#+ (.+)", FENCE.sub("", text_of(path)), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


@pytest.mark.parametrize("page", ["README.md", "docs/editor.md", "docs/teachers.md", "docs/rule-language.md"])
def test_the_guides_have_commands_to_run(page):
    assert shown(page) + mentioned(page)


@pytest.mark.parametrize("page", [page for page in PAGES if shown(page) + mentioned(page)])
def test_a_pages_commands_run_one_after_the_other(page, desk, fake_judge, capsys):
    """Those of its blocks first. In a sentence, a command may stand as a mere name, without its arguments."""
    assert [words for words in shown(page) if not is_whole(words)] == []
    for words in shown(page) + list(filter(is_whole, mentioned(page))):
        line = shlex.join(words)
        if not line.startswith(tuple(NOT_RUN)):
            allowed = (0, 1) if words[0] == "check" else (0,)
            assert status_of(words) in allowed, f"archipel {line}: {capsys.readouterr().err}"


@pytest.mark.parametrize(
    "stale", ["chek essay.txt", "check --colour", "class list", "build parser", "serve --port http"]
)
def test_a_stale_command_is_noticed_even_if_it_is_not_run(stale):
    with pytest.raises(click.UsageError):
        is_whole(stale.split())


def test_the_teachers_table_of_exercises_search_and_export_runs(desk, capsys):
    rows = [code for code in inline_code("docs/teachers.md") if re.match("(exercises|search|export|report) ", code)]
    assert rows
    for line in ["add examples/class", "review", *rows]:
        assert status_of(["class", *shlex.split(line)]) == 0, f"{line}: {capsys.readouterr().err}"


@pytest.mark.skipif(not shutil.which("curl"), reason="needs curl")
def test_the_server_answers_the_request_that_its_page_shows(desk):
    (request,) = (block for block in blocks("docs/server.md", "sh") if block.startswith("curl"))
    command = [sys.executable, "-m", "archipel", *shown("docs/server.md")[0], "--port", "0"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
        try:
            url = server.stdout.readline().split()[-1]
            words = shlex.split(request.replace("http://127.0.0.1:8081/", url))
            answer = subprocess.check_output([*words, "--silent", "--noproxy", "127.0.0.1"], timeout=60)
        finally:
            server.kill()
    assert [match["replacements"][0]["value"] for match in json.loads(answer)["matches"]] == ["eats"]


@pytest.mark.parametrize(
    ("page", "line"),
    [
        ("README.md", "check examples/essay.txt"),
        ("docs/aids.md", 'translate "j\'ai faim"'),
        ("docs/editor.md", "edit --plain apple.txt"),
    ],
)
def test_a_page_shows_what_its_command_prints(page, line, desk, capsys):
    Path("apple.txt").write_text("She ate a apple.")
    status_of(shlex.split(line))
    printed = capsys.readouterr().out.splitlines()
    rows = [row for row in blocks(page, "")[0].splitlines() if not row.startswith(("$ ", "> ", "…"))]
    assert [row for row in rows if row not in printed] == []


def test_the_json_example_is_what_a_check_prints(desk, capsys):
    Path("essay.txt").write_text("She rarely drink black coffee.")
    status_of(["check", "--format", "json", "essay.txt"])
    printed = json.loads(capsys.readouterr().out)
    printed["files"][0]["findings"][0]["message"] = "…"
    assert printed == json.loads(blocks("docs/commands.md", "json")[0])


def test_the_python_example_prints_what_its_comment_says(capsys):
    (code,) = blocks("docs/python.md", "python")
    exec(code, {})
    assert capsys.readouterr().out == code.rpartition("# ")[2]


def test_the_example_automata_pass_their_own_examples(desk, capsys):
    assert status_of(["rules", "test", "--rules", "my-rules"]) == 0
    assert re.search(r"\b2 automat\w+ pass\w*, 0 fail", capsys.readouterr().out)


def test_the_example_profile_loads(desk, capsys):
    Path("archipel.yaml").write_text(blocks("docs/profiles.md", "yaml")[0], encoding="utf-8")
    assert status_of(["config"]) == 0
    assert "tenses" in capsys.readouterr().out


@pytest.mark.parametrize("page", PAGES)
def test_links_lead_to_a_file_and_a_heading(page):
    prose = re.sub(r"`[^`]+`", "code", FENCE.sub("", text_of(page)))
    for file, anchor in re.findall(r"\]\((?!\w+:)([^)#]*)#?([^)]*)\)", prose):
        target = (ROOT / page).parent / file if file else ROOT / page
        assert target.exists()
        assert not anchor or anchor in anchors(target)


def test_the_flags_that_the_pages_name_exist():
    ours = [code for page in PAGES for code in inline_code(page) if code.startswith("--")]
    named = set(re.findall(r"--\w[\w-]*", " ".join(ours)))
    assert named - flags_of(archipel) == {"--seed"}  # of benchmarks/french.py


def test_the_extras_that_the_pages_name_exist():
    named = {extra for page in PAGES for extra in re.findall(r"\.\[(\w+)\]", text_of(page))}
    assert named <= set(PROJECT["project"]["optional-dependencies"])


def test_the_modules_scripts_and_data_files_that_the_pages_name_exist():
    files = [path for folder in ("archipel", "benchmarks", "docs", "tests") for path in (ROOT / folder).rglob("*.*")]
    files += ROOT.glob("*.py")
    words = {word for page in PAGES for code in inline_code(page) for word in code.split()}
    names = {word for word in words if re.search(r"\w\.(py|yaml)$", word)} - {
        "archipel.yaml",
        "my-rules/mine.yaml",
        "my-rules/time.yaml",
    }
    patterns = {re.sub(r"<\w+>|\b[A-Z]{2,}\b", "*", name) for name in names}
    assert [pattern for pattern in patterns if not any(path.match(pattern) for path in files)] == []


def test_the_notice_has_a_row_for_every_built_file():
    languages, listed = ROOT / "archipel/languages", set()
    for name in re.findall(r"^\| `(\S+)`", text_of("NOTICE.md"), re.MULTILINE):
        start, choices, end = re.fullmatch(r"([^{]*)\{?([^}]*)\}?(.*)", re.sub("/$", "/*", name)).groups()
        listed.update(path for choice in choices.split(",") for path in languages.glob(start + choice + end))
    written = {"", ".py", ".pyc", ".yaml", ".txt", ".LICENSE", ".fingerprints"}
    built = {path for path in languages.rglob("*") if path.suffix not in written}
    assert {path for path in listed if path.is_file()} == built


def test_the_table_of_folders_is_in_the_order_of_the_import_contract():
    layers = PROJECT["tool"]["importlinter"]["contracts"][0]["layers"]
    rank = {name: place for place, layer in enumerate(layers) for name in re.findall(r"\w+", layer)}
    table = text_of("docs/architecture.md").partition("## Folders")[2].partition("\n## ")[0]
    cells = re.findall(r"^\| (`.+?) \|", table, re.MULTILINE)
    names = [name for cell in cells for name in re.findall(r"`(\w+)[^`]*`", cell)]
    assert sorted(names) == sorted(rank)
    assert names == sorted(names, key=rank.get)
