# The keys are explained in the English file of this name.
letters: abcdefghijklmnopqrstuvwxyzàâæçéèêëîïôœùûüÿ
clear: 0.92
leave-alone:
  lower: {in-use: 0.4, never-seen: 0.5}
  opening: {in-use: 0.05, never-seen: 0.5}
  capital: {in-use: 0.03, never-seen: 0.05}
  upper: {in-use: 0.2, never-seen: 0.3}
  likely-word: 0.15
  with-no-likely-fix: # then it is mostly a name, a term or a word of another language
    lower: {in-use: 0.04, never-seen: 0.045}
    opening: {never-seen: 0.05}
  rarest-fix-of-a-name: 3.9
expected: [form, gender, number, person]

# Most French misspellings can't be heard, so every word that sounds the same is a candidate, however rare or unlike.
homophones: yes
# A headword that no corpus has counts as this frequent, on the Zipf scale.
rarest-headword: 1.3

# Added to the fitted weights, for what the made misspellings don't show.
adjustments:
  accent left out beside others: -2.5 # who writes one accent seldom forgets the next
  unlike but for the sound, same ending: 1.2 # who writes by ear adds no silent ending for nothing
  method spelling-by-ear: 4

# The categories and words that may follow an elided word. Any may follow one that is not listed.
after-elided:
  l': NOUN ADJ VERB un une on autre
  j': VERB en y
  m': VERB en y
  t': VERB en y
  s': VERB en y il ils
  n': VERB en y
  c': est était étaient en
  jusqu': ADP ADV
  lorsqu': PRON DET
  puisqu': PRON DET
