# Patterns for what follows a preposition.
# A preposition that opens a phrase of time, manner or reason. It can follow any word, so it tells nothing about that word.
free-phrase: >-
  (UNIT[acts-as=ADV] | ADP[word!=of] NP[kind=time] | ADP NUM ADJ? [time-unit] | ADP ages | at NUM | to [any-reading form=base]
  | in NP[lemma=main|hope|name|way|manner|case|sense|order|detail|depth|person|public|private|silence|vain|turn|return|advance|end|term|spite|addition|comparison|respect|particular|general|total|practice|theory|reality|opinion|view|secret|peace|style|tone|voice]
  | in large? part | in general|particular|public|private|vain|short|full|total|common | for NP[lemma=reason|example|instance|sake|purpose|fun|rest|life]
  | for sure|once|ever|good|free|now|long|real|certain | to NP[lemma=extent|degree|limit|bottom] | of DET own | by far|chance|accident|mistake|nature|now|then
  | with NP[lemma=ease|pleasure|difficulty|care|interest|enthusiasm|joy|regard|respect|heart|smile|help|exception]
  | on NP[lemma=paper|way|level|hand|purpose|average|behalf|whole|basis|arrival] | from NP[lemma=start|outset|birth|view|point|perspective] | from now|then)
governed: (NP | VERB[form=ing] | [wh-word])
# After a noun: it is only the first half of a compound, or a possessor.
noun-goes-on: (NOUN|PROPN[word!=yesterday|today|tomorrow|tonight] | PART[word!=to|not|n't] | "-")
# After a noun phrase: it is not the subject of a new clause, nor the first half of a compound.
phrase-over: not-before(<mid-adverb>? VG[finite] | <noun-goes-on>)
being: (VERB[lemma=be|feel|get|become|seem|look] (not|n't|very | ADV | a bit | a little bit? | i|you|he|she|we|they){0,3})
somebody: (me|him|us|them|you | her not-before(NOUN|ADJ))
# The tagger often takes a gerund with no object for a noun.
gerund: (VERB[form=ing] | NOUN[spelled=*ing usually=VERB])
# What shows that the next word is a verb.
verb-cue: ((i|we|you|he|she|it|they|who|to|please | VERB[modal] | VERB[lemma=do] NP?) <mid-adverb>{0,2})
# What a preposition governs, with its head last. A figure may be rounded.
complement-of-preposition: ((about|around|almost|nearly|approximately|roughly|over|only|just before(NUM))? (NP | VERB[form=ing] | [wh-word] | NUM | ADJ[degree=superlative]))
