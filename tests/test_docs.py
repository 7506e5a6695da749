"""The manual is true: its commands run, its flags exist, its examples hold and its links lead somewhere."""

import io
import json
import re
import shlex
import shutil
import sys
from pathlib import Path
from unittest import mock

import click
import pytest

from archipel.cli.main import archipel, run

ROOT = Path(__file__).parents[1]
PAGES = ["README.md", "NOTICE.md", "examples/README.md", *sorted(f"docs/{p.name}" for p in ROOT.glob("docs/*.md"))]

FENCE = re.compile(r"^```(\w*)\n(.*?)^```$", re.MULTILINE | re.DOTALL)
# A command opens a line of a block or a piece of inline code, or follows a prompt, a pipe or `&&`.
COMMAND = re.compile(r"(?:^|^\$ |\| |&& )(?:\S+/bin/)?archipel (.+)", re.MULTILINE)
PLACEHOLDER = re.compile(r"\b[A-Z]{2,}\b|…")
# These wait for clients, need treebanks or fetch a model, so only their flags are checked.
NOT_RUN = {"serve", "lsp", "build", "evaluate", "--deep"}
ANSWERS = {"class review": b"y\n" * 60}


def text_of(page):
    return (ROOT / page).read_text(encoding="utf-8")


def blocks(page, *languages):
    return [body for language, body in FENCE.findall(text_of(page)) if language in languages]


def inline_code(page):
    return [" ".join(code.split()) for code in re.findall(r"`([^`]+)`", FENCE.sub("", text_of(page)))]


def commands_in(pieces):
    return [shlex.split(line, comments=True) for piece in pieces for line in COMMAND.findall(piece)]


def mentioned(page):
    return commands_in(blocks(page, "sh", "") + inline_code(page))


def runnable(page):
    """The commands of a page's blocks, then those in its text that name a file or quote a sentence."""
    whole = [code for code in inline_code(page) if re.search(r'[."/]', code) and not PLACEHOLDER.search(code)]
    return [words for words in commands_in(blocks(page, "sh", "") + whole) if NOT_RUN.isdisjoint(words)]


@pytest.fixture
def desk(tmp_path, monkeypatch):
    """A folder with the examples, and the files that the pages suppose their reader to have."""
    monkeypatch.chdir(tmp_path)
    shutil.copytree(ROOT / "examples", "examples")
    shutil.copytree("examples/class", "class")
    shutil.copy("examples/essay.txt", "essay.txt")
    shutil.copy("examples/essay.txt", "draft.txt")
    shutil.copy(ROOT / "tests/documents/samples/essay.docx", "essay.docx")
    Path("my-rules").mkdir()
    Path("my-rules/mine.yaml").write_text(blocks("docs/rule-language.md", "yaml")[0], encoding="utf-8")
    Path("corpus.jsonl").write_text(json.dumps({"text": "She ate a apple.", "l1": "fr", "edits": [[8, 9, "an"]]}))


def status_of(words):
    """With no terminal, the full-screen programs become dialogues, which end with their input."""
    arguments, files = list(words), {}
    for sign in "<>":
        if sign in arguments:
            at = arguments.index(sign)
            files[sign] = arguments[at + 1]
            del arguments[at : at + 2]
    typed = Path(files["<"]).read_bytes() if "<" in files else ANSWERS.get(shlex.join(words), b"")
    with mock.patch.object(sys, "stdin", io.TextIOWrapper(io.BytesIO(typed), encoding="utf-8")):
        return run(arguments)


def unknown_words(words):
    command, context = archipel, click.Context(archipel)
    for word in words:
        if not isinstance(command, click.Group) or word.startswith("-"):
            break
        if PLACEHOLDER.search(word):
            return []
        if word not in command.list_commands(context):
            return [word]
        command = command.get_command(context, word)
    flags = {flag for option in command.get_params(context) for flag in option.opts + option.secondary_opts}
    return [word for word in words if re.match(r"--?\w", word) and word not in flags]


def anchors(path):
    headings = re.findall(r"^#+ (.+)", FENCE.sub("", text_of(path)), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


@pytest.mark.parametrize("page", ["README.md", "docs/editor.md", "docs/teachers.md", "docs/rule-language.md"])
def test_the_guides_show_commands_to_run(page):
    assert runnable(page)


@pytest.mark.parametrize("page", [page for page in PAGES if runnable(page)])
def test_a_pages_commands_run_one_after_the_other(page, desk, capsys):
    for words in runnable(page):
        allowed = (0, 1) if words[0] == "check" else (0,)
        assert status_of(words) in allowed, f"archipel {shlex.join(words)}: {capsys.readouterr().err}"


@pytest.mark.parametrize("page", [page for page in PAGES if mentioned(page)])
def test_the_commands_and_flags_that_a_page_names_exist(page):
    assert [word for words in mentioned(page) for word in unknown_words(words)] == []


@pytest.mark.parametrize("page", PAGES)
def test_links_lead_to_a_file_and_a_heading(page):
    prose = re.sub(r"`[^`]+`", "code", FENCE.sub("", text_of(page)))
    for file, anchor in re.findall(r"\]\((?!\w+:)([^)#]*)#?([^)]*)\)", prose):
        target = (ROOT / page).parent / file if file else ROOT / page
        assert target.exists()
        assert not anchor or anchor in anchors(target)


def test_the_readme_shows_what_a_check_prints(desk, capsys):
    status_of(["check", "examples/essay.txt"])
    printed = capsys.readouterr().out
    shown = blocks("README.md", "")[0].splitlines()
    assert [line for line in shown if line not in printed] == []


def test_the_python_example_prints_what_its_comment_says(capsys):
    (code,) = blocks("docs/python.md", "python")
    exec(code, {})
    assert capsys.readouterr().out == code.rpartition("# ")[2]


def test_the_example_automaton_passes_its_own_examples(desk, capsys):
    assert status_of(["rules", "test", "--rules", "my-rules"]) == 0
    assert "1 automata pass, 0 fail" in capsys.readouterr().out


def test_the_example_profile_loads(desk, capsys):
    Path("archipel.yaml").write_text(blocks("docs/profiles.md", "yaml")[0], encoding="utf-8")
    assert status_of(["config"]) == 0
    assert "tenses" in capsys.readouterr().out


def test_the_teachers_table_of_exercises_search_and_export_runs(desk, capsys):
    shown = [code for code in inline_code("docs/teachers.md") if re.match("(exercises|search|export|report) ", code)]
    assert shown
    for line in ["add examples/class", "review", *shown]:
        assert status_of(["class", *shlex.split(line)]) == 0, f"{line}: {capsys.readouterr().err}"
