"""The same oddity is more often an error in a learner's text than in a fluent writer's, who needs a surer judge."""

from archipel.automata.detector import without_overlaps
from archipel.core.finding import Finding

LEAST_WORDS = 150  # fewer say too little about the writer
WORDS_PER_ERROR = 100
Results = list[tuple[int, list[Finding]]]


def weighed_by_fluency(text: str, results: Results, judged: set[str]) -> Results:
    """Drop the tentative findings of a long text in which the quick check finds little."""
    words = len(text.split())
    errors = sum(len(without_overlaps(f for f in findings if f.rule not in judged)) for _, findings in results)
    if words < LEAST_WORDS or errors * WORDS_PER_ERROR >= words:
        return results
    return [(shift, [finding for finding in findings if not finding.tentative]) for shift, findings in results]
