# Patterns for the forms of verbs.
# Adverbs that can stand between an auxiliary and its verb.
verb-gap: (<mid-adverb> | all|both){0,2}
# A form of a verb that cannot be its base. Found is almost never the verb "to found".
inflected-verb: (VERB[form=third|past|participle form!=base !modal] | found[VERB])
personal-subject: i|you|he|she|it|we|they
# Looking back from a verb: it ends a clause inside the subject, so the next verb is the main one.
embedded-opening: (what|whatever|all|everything|anything|whoever|that|which|who|as|than | NOUN|PROPN|PRON) NP <mid-adverb>?
# Looking back from be: its subject announces an action, as in "all I do is wait" and "the aim is to win".
announcing-subject: >-
  (VERB[lemma=do] (PP | ADV | NP[kind=time]){0,2} | [word=what|all] [!PUNCT]{1,8})
# A word after a verb that neither is a verb nor ends the clause.
verbless-word: "[!VERB !PUNCT !clause-start !CCONJ !SCONJ !wh-word !relative-pronoun]"
clause-remainder: (<verbless-word> | to VG){0,10}
