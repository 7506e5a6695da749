# What the commands report.
sure: error
likely: likely error
question: question
fix: "Fix:"
if-yes: "If yes:"
if-no: "If no:"
or: or
delete: delete “{text}”
quoted: “{text}”
keep: leave it as it is
count-sure: "{n} error|{n} errors"
count-likely: "{n} likely error|{n} likely errors"
count-question: "{n} question|{n} questions"
count-files: "{n} file|{n} files"
found: "{findings} in {files}."
clean: Nothing found in {files}.
no-files: No file to check.
fixable: archipel fix corrects {n} of them.
fixed: "{path}: {n} fix applied|{path}: {n} fixes applied"
nothing-fixed: No sure fix to apply.
hints-only: "{path}: the profile gives hints only, so nothing is fixed"
checklist-title: What should Archipel check?
checklist-keys: ↑↓ move   Space on/off   a all   n none   Enter save   Esc cancel
profile: "Profile: {path}"
saved: Saved in {path}
not-saved: Nothing changed.
problem-words: "{path}: {n} word to look at. It may well be right.|{path}: {n} words to look at. They may well be right."
no-problem-words: "{path}: no problem words."
problem-word: "{word}: {gloss} ({risk}, {places})"
problem-words-help: Add --details for examples. archipel highlight --learn WORD stops marking a word.
risk-high: high risk
risk-medium: medium risk
risk-low: low risk
learnt: “{word}” is learnt, and will not be marked.
unlearnt: “{word}” will be marked again.
not-learnt: “{word}” was not among your learnt words.
none-learnt: No learnt words yet.
