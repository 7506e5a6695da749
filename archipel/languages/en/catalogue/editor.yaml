# What the terminal editor says.

# `key` is the letter to press. Commands that are offered together need different letters.
commands:
  yes: {key: y, label: "Yes"}
  no: {key: n, label: "No"}
  dont-know: {key: "?", label: "I don't know"}
  own: {key: t, label: Type my own}
  own-only: {key: t, label: Type the correction}
  skip: {key: s, label: Skip}
  next: {key: s, label: Go to the next one}
  wait: {key: s, label: Wait for the deep check}
  next-word: {key: s, label: Next word}
  back: {key: b, label: Back}
  everywhere: {key: a, label: "Fix all {count}"}
  add-word: {key: w, label: Add word}
  ignore: {key: i, label: Ignore rule}
  edit: {key: e, label: Edit text}
  correct: {key: e, label: Correct}
  grammar: {key: g, label: Grammar}
  undo: {key: u, label: Undo}
  save: {key: v, label: Save}
  quit: {key: q, label: Quit}
  help: {key: h, label: Help}
  problems: {key: p, label: Problem words}
  lookup: {key: d, label: Dictionary}
  conjugate: {key: c, label: Conjugate}
  translate: {key: x, label: Expressions}
  groups: {key: k, label: Checks}
  explain: {key: m, label: Explain}
  other-word: {key: t, label: Change it}
  learnt: {key: l, label: I know it}
  another: {key: a, label: Search for another}
  switch: {key: w, label: Switch on or off}
  close: {key: c, label: Close}
  confirm: {key: o, label: OK}
  cancel: {key: c, label: Cancel}
  save-and-quit: {key: y, label: "Yes, save and quit"}
  quit-unsaved: {key: n, label: "No, quit and lose them"}
  recover: {key: y, label: "Yes, bring them back"}
  recover-copy: {key: y, label: "Yes, keep that text in a separate file"}
  forget: {key: n, label: "No, throw them away"}

keys: {enter: Enter, escape: Esc, c-z: Ctrl+Z, c-s: Ctrl+S, c-q: Ctrl+Q}

counts:
  left: "{n} left"
  sure: "{n} error|{n} errors"
  likely: "{n} likely"
  question: "{n} question|{n} questions"
  skipped: "You skipped one. Go back to see it again.|You skipped {n}. Go back to see them again."

messages:
  untitled: new text
  not-saved: not saved
  too-small: Please enlarge the window.
  more: "↓ more"
  sure-title: Error
  likely-title: Likely error
  question-title: Question
  reading-title: Your text
  reading: Nothing is marked here. The arrow keys move the cursor.
  finished-title: Done
  finished: Nothing is left to look at. Archipel does not find every error, so read your text once more.
  writing-title: Writing
  writing: Type or paste your text. Press Esc when you want to correct it.
  own-title: Your correction
  ask-fix: "What do you want in place of “{text}”?"
  everywhere-title: Fix all
  ask-everywhere: "What do you want in place of “{text}”, wherever it is this error?"
  sentence-title: Edit the sentence
  ask-sentence: Type the whole sentence as you want it.
  change-to: "Change it to:"
  delete: "Delete “{text}”"
  replaced: "“{old}” is now “{new}”."
  deleted: "“{old}” is deleted."
  replaced-everywhere: "“{old}” is now “{new}” in {count} places."
  thanks: Thank you. Your sentence stays as it is.
  ignored: "The rule “{rule}” is off until you quit."
  word-added: "“{word}” is now in your word list."
  undone: Undone.
  nothing-to-undo: There is nothing to undo.
  unknown-key: Use one of the keys shown.
  change-refused: This file's format or encoding cannot hold that change. Make it in the program that you wrote it with.

  deep-running: deep check…
  deep-failed: no deep check!
  deep-unfinished: Nothing to look at for now. The deep check is still reading your text.
  deep-found: There is more to look at.
  deep-failure: "Only the quick check goes on: {reason}"

  patience: One moment…
  ask-lookup: Which word do you want to look up, in either language?
  ask-conjugate: Which verb do you want to conjugate?
  ask-translate: Type an expression in your own language, or a part of one.
  ask-grammar: Which topic? Leave this empty to see the list.
  problems-title: "Problem word {place} of {count}"
  problems-note: These words are not errors. Check that each one says what you mean.
  no-problem-words: There is no problem word in your text.
  learnt: "“{word}” will not be marked again."
  groups-title: What to check
  group-on: "[x] {title}"
  group-off: "[ ] {title} (off)"

  save-title: Save
  ask-name: Give your file a name.
  new-name: my-text
  copy-name: "{stem}-copy"
  recovered-name: "{stem}-recovered"
  saved: "Saved in {name}."
  saved-as-plain-text: "Not saved, but your words are in {name}. {reason}"
  nothing-to-save: There is no change to save.
  name-taken: "{name} exists already. Choose another name."
  cannot-save: "Not saved: {reason}\nYou can save your text under another name."
  changed-on-disk: "Another program has changed {name}. Nothing was overwritten.\nYou can save your text under another name."
  quit-title: Quit
  unsaved: "Your changes to {name} are not saved. Save them?"
  recover-title: Unsaved changes
  recover: "Last time, your changes to {name} were not saved. Bring them back?"
  recover-changed: "Last time, your changes to {name} were not saved, and the file has changed since. Keep the text as you left it?"
  recovered: Your changes are back. They are not saved yet.
  recovered-copy: "The text as you left it is in {name}."
  kept: Your changes are not saved. They will be offered again the next time that you open this text.

  plain-place: "Line {line}: "
  plain-write: Type or paste the text to add. End with a line that holds only a full stop.
  plain-keep: "An empty line keeps: {value}"
  plain-cancel: A single slash cancels.
  plain-commands: Type h for help, or an empty line for all the commands.

  help-title: Help
  help: |
    In the margin:  ! error    ~ likely error    ? question    * problem word

      Enter, 1-4   accept a suggestion
      {own}            type your own correction
      {skip}, {back}         skip this one, or go back to the one before
      {everywhere}            fix this error wherever it comes back
      {add_word}            add the word to your own list, for good
      {ignore}            ignore this rule until you quit
      {edit}            edit the text freely; Esc returns to correcting
      {groups}, F7        choose what is checked
      {undo}, Ctrl+Z    undo
      {save}, Ctrl+S    save
      {quit}, Ctrl+Q    quit

    Help with words (the arrow keys move the cursor to a word)
      {lookup}, F2        dictionary
      {conjugate}, F3        conjugate a verb
      {translate}, F4        translate a fixed expression
      {grammar}, F5        the grammar page for this error
      {problems}, F6        problem words: false friends and words that are often confused
