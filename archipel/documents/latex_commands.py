"""What LaTeX's common commands and environments mean for the prose. Any other command is an opaque noun."""


def _names(names: str) -> frozenset[str]:
    return frozenset(names.split())


# Their last argument is part of the sentence. The number says how many arguments come before it.
STYLES = dict.fromkeys(
    _names(
        "emph textbf textit textsl textsc textsf textrm textup textmd textnormal underline uline hl alert mbox fbox "
        "text textsubscript textsuperscript enquote say hyperref centerline"
    ),
    0,
) | {"textcolor": 1, "colorbox": 1, "href": 1, "hyperlink": 1, "parbox": 1, "multicolumn": 2, "multirow": 2}
HEADINGS = _names(
    "part chapter section subsection subsubsection paragraph subparagraph title subtitle frametitle framesubtitle "
    "opening closing"
)
NOTES = _names("footnote footnotetext endnote marginpar thanks caption subcaption")
# They print nothing into the sentence, and neither do their arguments.
SETTINGS = _names(
    "label index glossary nocite vspace hspace color includegraphics input include usepackage documentclass "
    "bibliography bibliographystyle addbibresource setlength addtolength setcounter addtocounter pagestyle "
    "thispagestyle pagenumbering addcontentsline author date selectlanguage hypersetup graphicspath todo sout "
    "footnotemark phantom cline cmidrule rule fontsize linespread markboth markright captionsetup lstset "
    "lstinputlisting newenvironment renewenvironment newtheorem definecolor printbibliography"
)
DEFINITIONS = _names("newcommand renewcommand providecommand DeclareMathOperator DeclareRobustCommand def gdef edef")
DECLARATIONS = _names(
    "bf it em sl sc sf rm bfseries itshape slshape scshape sffamily rmfamily upshape mdseries normalfont tiny "
    "scriptsize footnotesize small normalsize large Large LARGE huge Huge centering raggedright raggedleft noindent "
    "indent protect relax xspace selectfont sloppy nobreak allowbreak hline toprule midrule bottomrule pause "
    "hfill linebreak nolinebreak pagebreak nopagebreak - / @ !"
)
BREAKS = _names(
    "par newpage clearpage cleardoublepage maketitle tableofcontents listoffigures listoftables appendix bigskip "
    "medskip smallskip vfill frontmatter mainmatter backmatter"
)
VERBATIM = _names("verb lstinline url path nolinkurl")  # "%" and "\" are ordinary characters in their argument
ACCENTS = _names("' ` ^ \" ~ = . c v u H k r d b")
LETTERS = _names("oe OE ae AE ss o O aa AA l L i j")
SIGNS = {sign: sign for sign in "&%$#_{}"} | dict(
    pair.split("=")
    for pair in _names(
        "ldots=… dots=… textellipsis=… textendash=– textemdash=— textquoteleft=‘ textquoteright=’ textquotedblleft=“ "
        "textquotedblright=” og=« fg=» guillemotleft=« guillemotright=» textbackslash=\\ textasciitilde=~ "
        "textasciicircum=^ textdegree=° texteuro=€ euro=€ textsterling=£ pounds=£ copyright=© textless=< textgreater=>"
    )
)
SPACES = frozenset([" ", "\n", "\t", ",", ";", ":", "quad", "qquad", "enspace", "thinspace", "space"])
LIGATURES = {"``": "“", "''": "”", "`": "‘", "--": "–", "---": "—"}

MATHS_ENVIRONMENTS = _names("math displaymath equation align alignat flalign gather multline eqnarray")
CODE_ENVIRONMENTS = _names(
    "verbatim Verbatim lstlisting minted alltt comment tikzpicture picture algorithmic thebibliography filecontents "
    "otherlanguage"
)
TABLE_ENVIRONMENTS = _names("tabular tabularx tabulary longtable tblr")
FRAGMENT_ENVIRONMENTS = TABLE_ENVIRONMENTS | _names(
    "itemize enumerate description center flushright figure table titlepage frame verse"
)

ESCAPES = {character: "\\" + character for character in "&%$#_{}"} | {
    "\\": r"\textbackslash{}",
    "~": r"\textasciitilde{}",
    "^": r"\textasciicircum{}",
    "\xa0": "~",
}
