# Split words that no list names: the dictionary says whether the halves make a word, and the place whether it fits.
group: spelling
type: spelling
topic: spelling
classes:
  # Nouns whose compounds are also written as two words: lunch time, health care.
  may-stand-apart: time care phone tale child teacher water town bulb frame pole people site page work wear line life forest name
    star set room book view
patterns:
  particle: over|under|out|up|down|back|with|fore
  prefix: re|un|mis|dis|pre|non|inter|anti|multi|micro|semi|sub|super|trans|im|ir|il|bio|tele|eco|hyper|ultra|mid|auto|mini|infra
  noun-due: (a|an|the|my|your|our|their|his|its|any|no|every ADJ{0,2})
  word-ends: not-before("-"|"/")
automata:
  - id: split-after-particle
    rereads: yes
    match:
      - (<base-slot> | <verb-slot> | please | to | VERB[lemma=have] <light-adverb>? | he|she|it | NOUN before(ANY [form=third|past any-reading usually=VERB])) words:(verb:(@<particle> [could=VERB space!=line-break])) <word-ends> not-after(with [spelled=*ing])
      - VERB[lemma=be|feel|get] ADV? words:(verb:(@over|under|out|up|down [spelled=*ed|paid|done|run could=VERB])) not-before(NOUN | "-")
      - <noun-due> words:(noun:(@over|under|out|up|down|in|off|on|after|by|fore [shape=lower could=NOUN|VERB])) <word-ends>
      - words:(prefixed:(@<prefix> [shape=lower])) <word-ends>
      - (DET|ADJ|CCONJ|VERB|NUM | ADP[word!=at]) words:(compound:([shape=lower usually=NOUN !time] @NOUN[usually=NOUN shape=lower !may-stand-apart space!=line-break])) not-before(NOUN | "-")
    if:
      - any:
          - as-one-word: {verb: VERB}
            is: {verb: over|under|out ANY}
          - as-one-word: {verb: "VERB[frequency=common|medium]"}
          - as-one-word: {noun: "NOUN|ADJ[frequency=common|medium]"}
          - as-one-word: {prefixed: "[frequency=common|medium !PROPN]"}
          - as-one-word: {compound: "NOUN[frequency=common|medium]"}
    underline: words
    fix: "{words.first}{words.last}"
    priority: 3
    message: “{words}” is written as one word here, with no space.
    wrong:
      - "We must not [over estimate → overestimate] the risk."
      - "Please [up date → update] your address."
      - "The [out come → outcome] was a surprise."
      - "The two groups [inter act → interact] well."
      - "We sat by the [road side → roadside]."
    right: ["They went over land to India.", "The green house is ours.", "We sat down, loaded with bags."]
