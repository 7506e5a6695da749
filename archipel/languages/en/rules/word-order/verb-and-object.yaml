group: word-order
type: word-order
topic: verb-and-object
patterns:
  object: NP[kind!=time word!=i|he|she|we|they|that|which|what|who|there]
  object-ends: not-before(<mid-adverb>? VG | (of|who|which|that|where | PART[word!=to]) | and|or|"," NP | NP)
  plain-transitive: VERB[transitive !linking !auxiliary !reporting !motion form=base|present|third|past heads=VG]
  at-a-stop: before("."|"!"|"?"|","|because)
  when: (@every day|week|morning|year|evening|weekend | @yesterday|today|tomorrow)
automata:
  - id: object-after-phrase
    match: verb:@VG[transitive voice=active !motion !linking] phrase:PP[word!=way] object:NP[kind!=time !PRON !PROPN first.category=DET|NUM first.class!=wh-word] not-before(<mid-adverb>? VG[finite])
    if:
      - any: [{is: {phrase: "PP[kind=place|time]"}}, {is: {verb: "VG[needs-object]", phrase: "PP[first.word=at|in|on|from|during|for|with]"}}, {is: {verb: "VG[takes=object+to]", phrase: "PP[first.word=to human] not-before(VERB)"}}]
    unless:
      - why: the noun phrase measures a distance or names a day
        is: {object: "NP[size=simple unit|NUM|ordinal] not-before(of)"}
        example: They found in a cave 300 metres down a very old bone.
    ask: {pattern: is-object, phrase: object, of: verb}
    fix: "{verb} {object} {phrase}"
    message: In English the object comes straight after its verb.
    wrong:
      - They found [in the attic two old paintings → two old paintings in the attic].
      - My aunt sold [at the station three jars of honey → three jars of honey at the station].
    right: ["We saw him in the park three weeks ago.", "When we ate in the garden the dog barked."]

  - id: degree-before-object
    match:
      - verb:VERB[lemma=like|love|enjoy|appreciate|miss|help|change|affect|influence|hate|admire|improve] words:(very|so @much | a @lot) object:<object> <object-ends>
      - verb:VERB[lemma=like|love|enjoy|hate] words:(very @much | a @lot) object:(NOUN | VERB[form=ing] | to VERB) before("."|"!"|because)
      - verb:<plain-transitive> words:(very|really|more? manner:@ADV[manner-adverb word!=together|hard|directly|precisely|roughly]) object:NP[size=simple kind!=time first.category=DET|PRON !PRON] <at-a-stop>
      - verb:VERB[lemma=know|use|understand|organise|organize] words:(manner:@better|well) object:NP[size=simple first.word=the|my|your|our|their|his kind!=time] <at-a-stop>
      - verb:VERB[lemma=speak|know|learn|understand|play] words:(very|really|quite? manner:@well|fluently|better|perfectly) object:[language|sport|country|city] not-before(NOUN|PROPN|PART)
      - not-before([lemma=spend|take|enjoy|remember|start|begin|make|leave]) verb:<plain-transitive> words:(time:<when>) object:NP[size=simple kind!=time first.category=DET|NUM] <at-a-stop>
      - 'verb:VERB[lemma=play|watch|eat|drink|study|practise|practice|speak|read|do] words:(time:(@every day|week|morning|evening|weekend)) object:([sport|language|school-subject] | television|tv|coffee|tea|milk|meat|fruit|bread|books) before("."|"!"|"?"|","|with)'
    aliases:
      manner-adverb-before-object: {matched: manner}
      time-before-object: {matched: time}
    underline: words..object
    fix: "{object} {words}"
    message: Nothing comes between “{verb}” and its object. Put “{words}” after the object.
    wrong:
      - I like [very much this song → this song very much].
      - She speaks [very well Spanish → Spanish very well].
      - He closed [quietly the door → the door quietly].
      - I bought [yesterday a coat → a coat yesterday].
    right: ["I like this song very much.", "He closed the door quietly."]

  - id: frequency-adverb-before-object
    topic: adverb-placement
    match:
      - i|we|you|they|he|she verb:VERB[!auxiliary !modal !linking tense=present|past] adverb:@always|never|often|usually before([usually=NOUN] PUNCT)
      - <subject> verb:VERB[!auxiliary !modal lemma!=look|seem|appear|remain|stay|keep tense=present|past heads=VG starts=VG] adverb:@always|often|never|usually|sometimes|rarely|seldom|also|already|still before(NP[kind!=time] | after(often|usually|sometimes|still) to VERB | after(VERB[motion] ANY) (to NP | late|early|home))
      - i|we|they|you|he|she|it verb:have|has|had adverb:@always|often|never|usually|sometimes|also|already|still before(NP[kind!=time] not-before(VERB[form=participle]) | to VERB)
      - 'NP[role=subject human] verb:(VERB[!auxiliary !modal lemma!=look|seem|appear|remain|stay|keep|feel|sound tense=present|past heads=VG starts=VG] up|out?) adverb:@always|never|usually before([!PUNCT !CCONJ !SCONJ word!=to|again|before|more|ever form!=ing form!=participle])'
      - 'NP[role=subject human] verb:VERB[motion tense=present|past heads=VG starts=VG] adverb:@often|sometimes|rarely before(late|early|by)'
      - we|they verb:VERB[!auxiliary !modal tense=present|past lemma=go|agree|come|want|think|decide|arrive|laugh|hope|live] adverb:@all before((to|that | PUNCT | together))
    aliases:
      all-after-verb: {is: {adverb: all}}
    underline: verb..adverb
    fix: "{adverb} {verb}"
    message: “{adverb}” goes before the main verb, not between “{verb}” and what follows it.
    wrong: ["We [eat always → always eat] fish on Fridays.", "I [have also → also have] a cat.", "They [arrive usually → usually arrive] late.", "She [goes always → always goes] by bus.", "We [agreed all → all agreed] to stay."]
    right: ["We are always late.", "I have also bought a cat.", "He left never to return."]

  - id: pronoun-after-particle
    match:
      - VERB[lemma=pick|turn|switch|put|give|throw|take|wake|try|bring|send|pay|fill|write|call|let|cheer|clean|tidy] particle:@up|away|back|down pronoun:it|them|me|him|us|you before(PUNCT|ADP|CCONJ|SCONJ)
      - VERB[lemma=try|put] particle:@on|off pronoun:it|them before(PUNCT|CCONJ)
      - >-
        not-after(VERB[lemma=be|get] ADV?) (VERB[lemma=switch] before(on|off) | VERB[lemma=turn|take] before(off) | VERB[lemma=fill|hand] before(in) | VERB[lemma=look] before(up)
        | VERB[lemma=fill|find|work|sort|figure|carry|point|print|cross|check|try|throw|take] before(out))
        particle:@on|off|in|up|out pronoun:it|them before(PUNCT|CCONJ|SCONJ | when|before|after|at|again|now|first|please|today|tomorrow | in DET)
    underline: particle..pronoun
    fix: "{pronoun} {particle}"
    message: A pronoun like “{pronoun}” goes between the verb and “{particle}”.
    wrong: ["I will pick [up you → you up] at six.", "Turn [off it → it off] when you go."]
    right: ["I will pick up the parcel."]

  - id: adjective-before-object
    match: VERB[lemma=make|keep] adjective:@easy|easier|difficult|clean|tidy|happy|comfortable|better|simpler|safer|harder object:NP[size=simple first.word=the|my|your|our|their|his|her kind!=time] before("."|"!"|","|and)
    underline: adjective..object
    fix: "{object} {adjective}"
    message: After “make” and “keep”, the object comes first and the adjective “{adjective}” second.
    wrong: ["Phones make [easier our lives → our lives easier]."]
    right: ["Phones make our lives easier."]
