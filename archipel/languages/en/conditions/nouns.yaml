# Why two nouns in a row, captured as `owner` and `owned`, may have nothing to do with each other.

two-objects:
  why: the verb has two objects
  example: They give students advice.
  of: owner
  preceded-by: VERB[ditransitive|takes-object-adjective lemma!=make|find|keep|like|get] DET? ADJ{0,2}

new-clause:
  why: the second word is a verb, or the subject of a new clause
  example: For students money is important.
  any:
    - {of: owner, preceded-by: '<clause-start> ADP DET? ADJ{0,2}', is: {owned: "ANY before(<mid-adverb>? VG[finite])"}}
    - is: {owned: "[could=VERB] not-before(VG[finite])"}
      of: owner
      preceded-by: not-after((VERB[!reporting !takes-bare-infinitive] | ADP[word!=as|than|like]) DET? ADJ?)
