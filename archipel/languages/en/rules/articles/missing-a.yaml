# Places where a singular noun takes a or an, and hardly ever the.
group: articles
type: article
topic: articles
patterns:
  first-noun: NOUN[number=sing !time !quantity-noun word!=example|instance|course]
  job: NOUN[profession|social-role number=sing number!=plur shape=lower ends=NP usually=NOUN !office]
  described-noun: NOUN[countable|also-counted|counted-when-described number=sing number!=plur shape=lower ends=NP]
automata:
  - id: no-a-before-job
    level: sure
    match: (i am|'m|was | he|she is|'s|was | you are|'re | are you | NOUN[relative number=sing] is|was | to be|become | VERB[lemma=become]) not|n't? also|still|now? phrase:(<first-noun>? noun:@<job>) not-before(<noun-continues> | of|enough|to | and NOUN)
    unless:
      - why: one person holds the post
        example: She is head chef.
        is: {phrase: "head|deputy|lead|team|class|chief ANY"}
    underline: phrase.first
    fix: "a {phrase.first}"
    message: To say what somebody is, English puts “a” or “an” before a noun like “{noun}”.
    wrong: ["My aunt is [architect → an architect].", "I want to be [nurse → a nurse].", "His wife is [teacher → a teacher] and he is a vet."]
    right: ["She is head of sales.", "He became president.", "I am patient."]

  - id: no-a-after-as
    match: >-
      (VERB[lemma=work|act|serve|train|qualify|employ|use|treat|see|regard|start] [!VERB !PUNCT word!=such]{0,3} | job|career|experience|life|opinion|work | <sentence-start>)
      @as phrase:(<describing-word>{0,2} <first-noun>? noun:(<job> | assistant|expert|celebrity|hobby|gift|tool|example|guide|career|job[ends=NP])) not-before(<noun-continues> | of|and|for)
    underline: phrase.first
    fix: "a {phrase.first}"
    message: After “as”, a job or a role like “{noun}” needs “a” or “an”.
    wrong: ["He works as [waiter → a waiter]."]
    right: ["She served as chairman."]

  - id: no-a-after-such
    level: sure
    match: '@such phrase:(<describing-word>{0,2} <first-noun>? noun:(NOUN[countable|also-counted number=sing number!=plur shape=lower ends=NP !misspelt !quantity-noun] | after(ADJ) NOUN[counted-when-described number=sing !mass ends=NP] | pity|shame)) not-before(<noun-continues> | "(")'
    unless:
      - why: no such and any such take no article
        preceded-by: no|any|one|some|every|each|another|as|many|all|several|other|first|a
    underline: phrase.first
    fix: "a {phrase.first}"
    message: After “such”, a singular noun like “{noun}” needs “a” or “an”.
    wrong: ["It was such [long → a long] journey."]
    right: ["There is no such word.", "We had such good weather."]

  - id: no-a-in-exclamation
    match: <sentence-start> @what phrase:(<describing-word>{1,2} <described-noun> | pity|shame|surprise|mess|nightmare|coincidence|relief) before((<subject-word> VERB | it|this|that is|was)? "!")
    underline: phrase.first
    fix: "a {phrase.first}"
    message: In an exclamation, “what” is followed by “a” or “an” before a singular noun.
    wrong: ["What [lovely → a lovely] garden!"]
    right: ["What lovely weather!"]
