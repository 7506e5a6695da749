"""What a proposer yields: a possible error, with no level and no words for a reader."""

from dataclasses import dataclass, replace

VERBATIM = "verbatim=yes"  # marks a word that is borrowed, or mentioned and not used: no shipped rule reports it

READ, SUSPECTED = "spotter=read", "spotter=suspects"  # mark the words that the spotter has seen, and those it doubts

# The names of evidence. A proposer or a document pass gives what it knows, and the chooser weighs it.
PRIOR = "prior"  # the chance that this is an error, as far as the proposer can tell
FIRST_FIX = "first-fix"  # the chance that the first edit is right, where the proposer knows better than the prior
NON_WORD = "non-word"  # 1 if the dictionary lacks what was written
NEAR_WORD = "near-word"  # for a doubtful spelling: how common, on the Zipf scale, a word one slip from it is
AS_IT_STANDS = "as-it-stands"  # the speller's chance that such a spelling is right
USES = "uses"  # how many sentences have it
MOVES_WORDS = "moves-words"  # 1 if the first edit changes the order of words
OWN_RULE = "own-rule"  # 1 for a user's automaton, whose word stands
PREFERENCE = "preference"  # by how much a language model prefers the best edit to the writer's words
SPARE_MARGIN = "spare-margin"  # by how much that preference passes what the automaton asks for
SPOTTED = "spotted"  # the spotter's chance of an error, for a candidate that it proposed
CHANCE_NEEDED = "chance-needed"  # what the automaton that explains it asks of that chance
FLUENT_TEXT = "fluent-text"  # how many more plain errors the text could have and still seem a fluent writer's
LEARNERS_ONLY = "learners-only"  # 1 if a fluent writer who writes this most likely means it
OPTIONAL = "optional"  # 1 if correctors often let this go
GRAVER_ERRORS = "graver-errors"  # 1 for such a one, in a text that has more pressing things to mend
TEXT_AGREES = "text-agrees"  # 0 until the other sentences show what the automaton expects of them
LINKS = "links"  # the sureness of the least sure link that the automaton relied on; 1 if it used none
REREADS = "rereads"  # 1 if it takes the word for another, so that what was concluded from that word may not hold
# These four settle overlaps, together with the level.
PRECEDENCE = "precedence"
PRIORITY = "priority"
TABLE_ROW = "table-row"
ARCS = "arcs"

# An automaton saw only a guess at a misspelt word, but knows better than statistics what is wrong with a real one.
OF_MISSPELLING, OF_AUTOMATON, OF_REAL_WORD, OF_MODEL = 1, 0, -1, -2


@dataclass(frozen=True, slots=True, kw_only=True)
class Candidate:
    """`start` and `end` count from the start of the sentence, so a candidate holds wherever its sentence moves."""

    rule: str
    start: int
    end: int
    edits: tuple[str, ...]  # what may replace the span, the best first
    values: dict[str, str]  # what fills each blank of the message and of the question
    evidence: dict[str, float]
    question: str = ""  # a question pattern's name; `edits` then hold for a yes
    edits_if_no: tuple[str, ...] = ()
    aliases: tuple[str, ...] = ()  # the ids that this branch of the rule had before it was merged
    grounds: tuple[int, ...] = ()  # where each word that it rests on starts

    def with_evidence(self, evidence: dict[str, float]) -> "Candidate":
        return replace(self, evidence=self.evidence | evidence)

    def is_near(self, text: str, start: int, end: int) -> bool:
        """Whether that stretch of its sentence overlaps it, or has only space between itself and it."""
        return not (text[end : self.start] + text[self.end : start]).strip()

    def overlaps(self, other: "Candidate") -> bool:
        return self.start < other.end and other.start < self.end

    def excludes(self, other: "Candidate") -> bool:
        """Whether at most one of the two can stay."""
        return self.overlaps(other) or self._undermines(other) or other._undermines(self)

    def _undermines(self, other: "Candidate") -> bool:
        if not self.evidence.get(REREADS) or other.evidence.get(REREADS):
            return False
        return any(self.start <= start < self.end for start in other.grounds)
