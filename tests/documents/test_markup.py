"""Markdown, LaTeX and HTML. In the expected prose, □ is an opaque noun."""

import pytest

from archipel.core.errors import ArchipelError
from archipel.core.sentence import OPAQUE
from archipel.documents import parse_document, text_document


@pytest.mark.parametrize(
    ("name", "source", "prose"),
    [
        ("a.md", "Use the `the` key, *not* **this**.", "Use the □ key, not this."),
        ("a.md", "If $x > 1$, pay $5 or $6 [@key, p. 3].", "If □, pay $5 or $6 □."),
        ("a.md", "A [link](u 'title'), ![pic](p.png) and <https://a.example>.", "A link, □ and https://a.example."),
        ("a.md", "> One\r\n> two\r\n\r\n    code\r\n\r\n$$\r\nx\r\n$$\r\n", "One\ntwo"),
        ("a.md", "A fact[^1] ~~not~~ here.\n\n[^1]: A note.", "A fact here.\n\nA note."),
        ("a.md", "+++\ntitle = 'x'\n+++\n# Title {#id}\n- [x] done", "Title\n\ndone"),
        ("a.md", "---\n\nNo front matter.\n\n---", "No front matter."),
        ("a.md", "--- \ntitle: x \n--- \n\nText.", "Text."),
        ("a.md", "|a|b \\| c|\n|-|-|\n|a|`x\\|y` a|", "a\n\nb | c\n\na\n\n□ a"),
        ("a.md", "Press <kbd>a b</kbd>,<br>2\\*3 &amp; snake_case_name", "Press □,\n2*3 & snake_case_name"),
        ("a.md", "> <div>One\n> two</div>\n\n<script>\nx\n\ny</script>", "One two"),
        ("a.tex", r"As~\cite[p.~3]{a} shows, $x_{\text{$y$}}$ is \ref{b}.", "As\xa0□ shows, □ is □."),
        ("a.tex", r"Na\"ive fa\c{c}ade, \oe uvre, ``yes''---50\%\ldots", "Naïve façade, œuvre, “yes”—50%…"),
        ("a.tex", "One\\footnote{A note.} two % three\n  four.\r\n\r\nFive.", "One two four.\n\nA note.\n\nFive."),
        ("a.tex", "The \\verb\ncommand", "The □\ncommand"),
        ("a.tex", "So\n\\begin{equation}\nx.\\label{a}\n\\end{equation}\nThen", "So\n□.\nThen"),
        ("a.tex", "Type \\verb|%{| at \\url{a%b}.\\begin{verbatim}{$\\end{verbatim}", "Type □ at □."),
        ("a.tex", "\\newcommand\\x[1]{\\begin{a}}\\def\\y#1{z}\n\\mylayout\nA \\unknown{b}{c} d", "A □ d"),
        ("a.tex", r"{\bf Bold} \textcolor{red}{red} \enquote{word}\iffalse { \fi", "Bold red “word”"),
        ("a.tex", "\\title{T}\\author{N}\n\\begin{document}A\\end{document} {", "T\n\nA"),
        ("a.html", "<p>One\n  <b> two</b><p>caf&eacute; &amp; a < b AT&T", "One two\n\ncafé & a < b AT&T"),
        ("a.html", "Use <code>a <b>b</b></code> if \\(x\\).<pre>c</pre><script>a<b</script>", "Use □ if □."),
        ("a.html", "A fact<sup>12</sup> on the 1<sup>st</sup>,<br>\n <del>no</del> yes", "A fact on the 1st,\nyes"),
        ("a.html", '<html lang="en"><p>A <i lang="fr">mot juste</i>.<p lang="fr">Non.<p>Yes.', "A □.\n\nYes."),
        ("a.html", "<ul>" + "<li><p>a" * 300 + "</ul>", "\n\n".join("a" * 300)),
    ],
    ids=lambda value: value[:30],
)
def test_only_prose_is_read(name, source, prose):
    assert text_document(source, name).prose.replace(OPAQUE, "□") == prose


@pytest.mark.parametrize(
    ("name", "source"),
    [
        ("a.md", "# head\nText.\n- item\n\n|cell|\n|-|\n\nText."),
        (
            "a.tex",
            r"\section*[s]{head} Text.\begin{itemize}\item item\end{itemize}"
            r"\begin{tabular}{l}\hline cell\\\end{tabular} Text.",
        ),
        ("a.html", "<h2>head</h2>Text.<ul><li><p>item</ul><table><tr><td>cell</table><p>Text."),
    ],
)
def test_headings_items_and_cells_are_fragments(name, source):
    document = text_document(source, name)
    assert [document.prose[start:end] for start, end in document.fragments] == ["head", "item", "cell"]


@pytest.mark.parametrize(
    ("name", "source", "old", "new", "fixed"),
    [
        ("a.md", "He *eat* a apple", "eat a apple", "eats an apple", "He *eats* an apple"),
        ("a.md", "It is more *good* now", "more good", "better", "It is *better* now"),
        ("a.md", "See the *the* cat", "the the", "the", "See *the* cat"),
        ("a.md", "I read *often* books", "read often", "often read", "I *often* read books"),
        ("a.md", "Put on `x` the key.", f"on {OPAQUE} the key", f"the key on {OPAQUE}", "Put the key on `x`."),
        ("a.md", "> the\n> the cat", "the\nthe", "the", "> the cat"),
        ("a.md", "A b c", "b", "*b* <i>", r"A \*b\* \<i\> c"),
        ("a.md", "One. Two.\r\n", " ", "\n\n", "One.\r\n\r\nTwo.\r\n"),
        ("a.md", "`x` is", OPAQUE, f"The {OPAQUE}", "The `x` is"),
        ("a.tex", r"a \emph{apple}", "a apple", "an apple", r"an \emph{apple}"),
        ("a.tex", r"caf\'es and tea", "cafés and", "café &", r"caf\'e \& tea"),
        ("a.tex", "the % why\nthe cat", "the the", "the", "the% why\n cat"),
        ("a.tex", r"so\ldots, it", ", ", "", r"so\ldots{}it"),
        ("a.tex", "a - - b", "- -", "--", "a -{}- b"),
        ("a.tex", r"A \café it", " it", "s", r"A \café{}s"),
        ("a.html", "a<sup>b</sup>", "b", "b & c", "a<sup>b &amp; c</sup>"),
        ("a.tex", 'a "b', '"', "“", "a ``b"),
        ("a.html", "go<b>es</b> <i>to</i>", "goes to", "went into", "went<b></b> <i>into</i>"),
        ("a.html", "tea &amp; cafe", "& cafe", "& <café>", "tea &amp; &lt;caf&#233;&gt;"),
        ("a.html", "<p>One. Two.", " ", "\n", "<p>One.<br>Two."),
        ("a.html", "a < b", "< b", "<b", "a <<!---->b"),
    ],
)
def test_a_fix_keeps_the_markup_and_is_escaped(fix, name, source, old, new, fixed):
    assert fix(source, name, old, new) == fixed


@pytest.mark.parametrize(
    ("name", "source", "old", "new"),
    [
        ("a.md", "Use `x` now", f"{OPAQUE} now", "it now"),
        ("a.md", "One\n\nTwo", "\n\n", " "),
        ("a.md", "So *the cat* sat", "the", ""),
        ("a.md", "So *cat* sat", "cat", ""),
        ("a.md", "*|){{**||**two\r|{{**{", "two", ""),
        ("a.md", "# One two", " ", "\n"),
        ("a.md", "See [childs].\n\n[childs]: /u", "childs", "children"),
        ("a.md", "[One](a) [two](b)", "One two", "two One"),
        ("a.tex", r"\textbf{one} \emph{two}", "one two", "two one"),
        ("a.tex", r"\section{One two}", " ", "\n\n"),
        ("a.tex", "$a$ and $b$", f"{OPAQUE} and", "and"),
        ("a.html", "<li>One<li>Two", "One\n\nTwo", "One, two"),
    ],
)
def test_a_fix_that_would_harm_the_markup_is_refused_and_not_suggested(replacer, name, source, old, new):
    document, checker = text_document(source, name), replacer({old: new})
    [finding] = document.check(checker)
    assert (finding.suggestions, finding.level) == ([], "likely")
    assert document.sure_fixes(checker) == []
    start = document.prose.index(old)
    with pytest.raises(ArchipelError, match=rf"{name}:1: this change cannot be written"):
        document.fixed([(start, start + len(old), new)])


def test_two_fixes_that_together_would_break_markdown_are_refused():
    with pytest.raises(ArchipelError, match="together"):
        text_document("So *ab* sat", "a.md").fixed([(3, 4, ""), (4, 5, "")])


def test_positions_and_suggestions_are_those_of_the_source(replacer):
    document = text_document("% 😀\r\nEat a \\emph{apple} and tea", "a.tex")
    article, conjunction = document.check(replacer({"a apple": "an apple", "and": "&"}))
    assert (article.line, article.column, article.start) == (2, 5, 9)
    assert (article.text, article.suggestions) == (r"a \emph{apple", [r"an \emph{apple"])
    assert conjunction.suggestions == [r"\&"]
    assert document.to_prose(article.start, article.end) == (4, 11)


def test_findings_are_in_the_order_of_the_source_though_notes_are_read_later(plurals):
    findings = text_document(r"A\footnote{childs} informations", "a.tex").check(plurals)
    assert [finding.text for finding in findings] == ["childs", "informations"]


@pytest.mark.parametrize(
    ("name", "source", "message"),
    [
        ("a.tex", "One\nIt costs 5$.\n", r"a\.tex:2: .*closing \$ is missing"),
        ("a.tex", "\n\\emph{one", r"a\.tex:2: .*closing } is missing"),
        ("a.tex", "one}", "closes nothing"),
        ("a.tex", r"\begin{align*} x", r"\\end\{align\*}"),
        ("a.tex", "{" * 5000, "nested too deeply"),
        ("a.tex", r"\begin{a}" * 5000, "nested too deeply"),
        ("a.md", ">" * 5000 + " a", "nested too deeply"),
        ("a.html", "<div>" * 5000, "nested too deeply"),
        ("a.html", "<p>One\n<!-- two", r"a\.html:2: .*never closed"),
        ("a.html", "<a " * 5000, "never closed"),
    ],
    ids=lambda value: value[:20],
)
def test_broken_markup_gives_one_line(name, source, message):
    with pytest.raises(ArchipelError, match=message):
        parse_document(source.encode(), name)
