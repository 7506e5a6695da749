# Editors and word processors
if-yes: "{question} If so: {message}"
either-way: "{question} {message}"
replace: Change to “{new}”
delete: Delete “{text}”
answer-yes: "{question} Yes: {action}"
answer-no: "{question} No: {action}"
keep: Keep my words
add-this-word: Add “{word}” to my words
ignore-this-rule: Ignore this rule ({rule})
know-this-word: "I know “{word}”: stop marking it"
rule-ignored: “{rule}” is switched off in {path}.
paused: "Checking is paused: {reason}"
deep-running: Deep check…
deep-failure: "Only the quick check goes on: {reason}"

# Kinds of mark
sure: Error
likely: Likely error
question: Question
problem: Tricky word
"yes": "Yes"
"no": "No"

# The page
tagline: Write, understand, correct.
explain-in: Explanations in
own-name: English
your-text: Your text
text-language: Language of the text
any-language: Automatic
placeholder: Type or paste your text here…
words: "{n} word|{n} words"
left: "{n} thing to look at|{n} things to look at"
undo: Undo
copy: Copy
copied: Copied!
example: Try an example
advice: Advice
welcome-title: Your turn to write
welcome: Archipel underlines what deserves a second look, and tells you why. You decide what changes.
done-title: Nothing left to look at
done: Archipel does not find every error, so read your text once more.
previous: Previous
next: Next
place: "{place} of {count}"
change-to: "Change to:"
remove: Delete
own-fix: Correct it myself
skip: Leave it
dont-know: I don’t know
add-word: Add to my words
ignore-rule: Ignore this rule
meant: That is what I mean
learnt: I know this word
not-an-error: This may well be right. Check that it says what you mean.
lesson: Read the lesson
forget: Forget my words ({n})
keys: "F8: next · Shift+F8: previous · Esc: back to the text · Ctrl+Z: undo"
privacy: The server keeps none of your text.
unreachable: Archipel is not answering. Your text is still here.
too-long: This text is too long. Check it in several parts.
retry: Try again
