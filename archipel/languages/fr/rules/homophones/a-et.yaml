version: 1
group: homophones
type: homophone
topic: homophones
patterns:
  participle: "[any-reading form=participle gender=masc number=sing usually=VERB|ADJ]"
  # Between a clause's verb and this place there is nothing that could open another clause.
  break: (PUNCT | CCONJ | [clause-start])
automata:
  - id: a-after-pronoun
    level: sure
    match:
      - (il|on | not-after(ADP | <que> | et|ou) elle | <ne>) <clitic>{0,2} word:@à
      - (l'|m'|t' | <sentence-start> ça|cela <clitic>{0,2}) word:@à
      - qui <clitic>{0,2} word:@à <adverb>{0,2} <participle> not-before(NOUN)
    unless:
      - why: à opens an aside before the verb
        later: <finite>
        barrier: (<subordinator> | CCONJ | PUNCT | NP[role=subject])
        contains: {word: "after(elle) à not-before(<after-verb> <participle>)"}
        example: Elle à son tour parle.
    underline: word
    fix: a
    message: This is the verb “avoir” (you could say “avait”), so it has no accent.
    wrong: ["Elle [à → a] un vélo.", "Il y [à → a] du vent.", "Voici l'homme qui [à → a] gagné."]
    right: ["Il pense à elle à présent.", "Va-t-il à Paris ?"]

  - id: a-after-noun
    match:
      - <sentence-start> NP[number=sing first.category=DET|PROPN|PRON] PP{0,2} <clitic>? word:@à <adverb>{0,2} <participle>
      - <sentence-start> NP[number=sing first.category=DET|PROPN first.lemma!=un] PP{0,2} word:@à (un|une|des|du | NUM | [bare-object] | beaucoup|très | les | de ADJ | [possessive] | VERB[form=infinitive spelled=*er] <determiner>) before(ANY+ ".")
    unless:
      - why: the sentence has its verb further on
        later: VERB[form=finite form!=participle]
        barrier: (<subordinator> | CCONJ | ",")
      - why: the verb follows an aside
        later: '"," <before-verb> <finite>'
        example: Le train à deux étages, tout neuf, arrive.
    underline: word
    fix: a
    message: The sentence needs a verb here. “A”, from “avoir”, has no accent.
    wrong: ["Mon frère [à → a] perdu ses gants.", "Julie [à → a] deux chats."]
    right: ["Le train à deux étages arrive."]

  - id: a-preposition
    match: word:@a[shape=lower] not-before(<after-verb> <participle> | <inverted> | <sentence-end>)
    if:
      - {earlier: <finite>, barrier: <break>}
    unless:
      - why: it has a subject or a pronoun of its own
        preceded-by: (il|elle|on|qui|ça|cela|y|en|l'|m'|t'|n'|lui|leur|les | <que> | <subject> <clitic>?)
        example: Je suis venu il y a deux jours.
      - why: the earlier verb may be that of a clause inside the subject
        earlier: <subordinator>
        barrier: PUNCT|CCONJ
        contains: {word: "a not-before(<clitic>? VERB[form=infinitive] | PROPN)"}
      - why: a Latin phrase
        is: {word: "[in=UNIT]"}
        example: Il refuse a priori.
    underline: word
    fix: à
    message: This is not the verb “avoir” (you could not say “avait”). The preposition “à” has an accent.
    wrong: ["Nous habitons [a → à] Brest.", "Elle est allée [a → à] la gare.", "Il commence [a → à] lire."]
    right: ["Ce qu'il dit a du sens.", "Il pleut et Paul a froid.", "Je pense qu'il a raison."]

  - id: a-in-fixed-phrase
    level: sure
    match:
      - (jusqu'|quant | not-after(DET|ADJ) grâce|face | par rapport) word:@a
      - not-after(y) word:@a (cause|côté|partir|propos de|d'|du|des | travers | bientôt <sentence-end> | demain <sentence-end> | peu près)
      - (tout word:@a (fait <adjectival> | coup | l' heure) | peu word:@a peu | petit word:@a petit)
      - not-after(<subject> <before-verb> | qui | y) after(NOUN|ADJ) word:@a VERB[form=infinitive spelled=*ir|*re could!=NOUN]
    underline: word
    fix: à
    message: In this phrase “à” is a preposition, and has an accent.
    wrong: ["Il dort [jusqu'a → jusqu'à] midi.", "[A → À] cause du vent, il reste."]
    right: ["Il y a peu de vent."]

  - id: est-after-pronoun
    level: sure
    match:
      - (il|on | c'|s'|n' | <sentence-start> elle) word:@et not-before(elle|lui|moi|toi|elles|eux)
    unless:
      - why: elle is one of two subjects
        preceded-by: elle
        of: word
        followed-by: NP[first.category=DET|PROPN] PP? <before-verb> <finite>
    underline: word
    fix: est
    message: This is the verb “être” (you could say “était”), which is written “est”.
    wrong: ["Il [et → est] malade.", "Elle [et → est] partie."]
    right: ["Elle et sa sœur chantent."]

  - id: est-after-noun
    match: >-
      <sentence-start> (DET[number=sing] ADJ{0,2} NOUN | PROPN{1,2}) (de|du|d' NP)? word:@et
      (<adverb>{0,2} <adjectival> not-before(NOUN) | dans|sur|sous|chez|en|au|à | là|ici | un|une | NOUN before(<sentence-end>)) before(ANY* "."|"!")
    unless:
      - why: the sentence has its verb
        sentence-has: VERB[form=finite form!=participle]
        example: Le garçon et un ami arrivent.
    underline: word
    fix: est
    message: The sentence needs a verb here. “Est” is the verb “être”, while “et” only joins words.
    wrong: ["Le ciel [et → est] très bleu.", "Mon sac [et → est] dans la voiture."]
    right: ["Le chat et le chien dorment."]

  - id: et-between-phrases
    match:
      - <finite> <adverb>{0,2} ADJ word:@est <adverb>? [usually=ADJ] before(<sentence-end>)
      - VERB ADP? NP[NOUN|PROPN] word:@est ADP? NP[first.category=DET|PROPN]
      - <finite> (PP | NP)? word:@est (je|j'|tu|il|elle|nous|vous|ils|elles) <before-verb> <finite>
      - <sentence-start> NP[!PRON] word:@est (NP[first.category=DET|PROPN] | moi|toi) <before-verb> VERB[form=finite number=plur form!=participle]
    unless:
      - in-a-subordinate-clause
      - why: the first verb is no clause's own
        contains: {word: "not-before(ANY{1,6} VERB[form=finite number=plur])"}
        preceded-by: START [form!=finite]*
        of: word
    underline: word
    fix: et
    message: This word joins two things (you could not say “était”), so it is written “et”.
    wrong: ["Il est grand [est → et] mince.", "J'achète du pain [est → et] des pommes.", "Paul [est → et] Léa sont là."]
    right: ["Celui qui tient la barre est le capitaine.", "Faire du sport est un plaisir."]
