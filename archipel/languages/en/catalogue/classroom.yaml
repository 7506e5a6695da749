# What `archipel class` says.
# Commands
added: "{n} essay added|{n} essays added"
replaced: "{n} essay replaced|{n} essays replaced"
relabelled: "{n} essay relabelled|{n} essays relabelled"
known: "{n} essay already there|{n} essays already there"
refused: "{n} file refused|{n} files refused"
absent: "no file {file} for {pupil}"
garbled: "the name {pupil} looks garbled; save the roster as CSV UTF-8, then add the essays again"
holds: "{path} holds {n} essay.|{path} holds {n} essays."
rechecked: "Essays checked again: {n}. New findings: {new}. No longer found: {gone}. Decisions kept: {kept}."
written: Wrote {path}
hits: "{n} place|{n} places"
forget?: "Erase {pupil} and {n} essay for good? [y/N]|Erase {pupil} and {n} essays for good? [y/N]"
forgotten: "Erased {pupil} and {n} essay. Remember the original file, and any reports, exports and copies.|Erased {pupil} and {n} essays. Remember the original files, and any reports, exports and copies."
not-forgotten: Nothing was erased.
yes: y yes
no: n no
# Review
finding-keys: "[y] an error   [n] not an error   [f] other fix   [t] other kind\n[m] missed error   [Enter] skip   [b] back   [q] quit"
essay-keys: "Was anything missed?\n[m] mark an error   [Enter] next essay   [b] back   [q] quit"
level-sure: sure
level-likely: likely
level-question: in doubt
status-confirmed: confirmed
status-rejected: rejected
status-missed: marked by you
delete: (delete)
ask-fix: "Fix (- deletes):"
ask-kind: "Kind (number or name):"
ask-words: "The wrong words:"
ask-place: Which one?
no-such-key: “{key}” is not one of the answers.
no-such-kind: “{answer}” does not name one kind of error.
no-such-words: “{words}” is not in this essay.
same-words: The fix is the same as the pupil's words.
already-marked: These words are already marked. Change that finding, or reject it first.
all-reviewed: Everything has been reviewed. Give --all to go through it again.
review-done: "Saved. Confirmed: {confirmed}. Rejected: {rejected}. Marked by you: {missed}. Left to review: {unreviewed}."
# Report
report: Class report
pupils: pupil|pupils
essays: essay|essays
assignments: assignment|assignments
words: word|words
errors: error|errors
rate: errors per 100 words
counted: "Errors counted: {confirmed} confirmed by the teacher, {missed} added by the teacher, {unreviewed} not yet reviewed. Left out: {rejected} rejected, {open} in doubt. The checker does not find every error."
by-kind: Errors by kind
by-kind-about: Errors per 100 words, over all the essays and in each assignment.
all-essays: All essays
all-kinds: All kinds
by-assignment: Assignments
frequent: What to teach again
frequent-about: The most frequent errors, in the class's own sentences. Dots show the other errors in them.
by-pupils: "by {n} pupil|by {n} pupils"
no-errors: No error was found.
progress: Each pupil's progress
progress-about: Errors per 100 words in each assignment; lower is better. The dotted line is the class.
precision: How far to trust the checker
precision-about: For each automaton, the share of its reviewed findings that the teacher confirmed in this class.
no-precision: Nothing has been reviewed yet. Run “archipel class review” to fill this table.
automaton: Automaton
found: Found
reviewed: Reviewed
confirmed: Confirmed
fix-kept: Fix kept
share: Precision
percent: "{n}%"
sheets: Feedback sheets
feedback: Feedback sheet
your-progress: Your errors per 100 words
gains: "Well done! Your latest essay has fewer errors in: {kinds}."
work-on: What to work on
times: once|{n} times
find-the-fix: Find the corrections yourself.
comment: Teacher's comment
# Worksheet
worksheet: Learn from our mistakes
worksheet-about: These sentences come from our own essays.
name: Name
date: Date
task-choose: Circle the right form.
task-correct: Correct the underlined words.
task-find: Find the error in each sentence, and correct it.
key: Answer key
