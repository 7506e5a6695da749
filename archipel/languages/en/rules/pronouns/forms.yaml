# The wrong form of a personal or possessive pronoun.
group: pronouns
type: pronoun
topic: pronouns
maps:
  object: {i: me, he: him, she: her, we: us, they: them, my: me, your: you, our: us, their: them}
  subject: {me: I, him: he, her: she, us: we, them: they}
  standing-alone: {my: mine, your: yours, our: ours, their: theirs, me: mine, you: yours, him: his, her: hers, us: ours, them: theirs}
  before-noun: {mine: my, yours: your, ours: our, theirs: their, hers: her, me: my, you: your, him: his, us: our, them: their, they: their, it: its}
automata:
  - id: your-in-letter-ending
    level: sure
    topic: letters
    match:
      - 'pronoun:@(your|you) ","? sincerely|faithfully|truly not-before(VERB|ADJ[shape=lower space!=line-break])'
      - "pronoun:(@your 's) sincerely|faithfully|truly"
      - 'sincerely|faithfully pronoun:@your before(PUNCT | END | [space=line-break])'
    unless:
      - why: you is the subject or object of a verb
        is: {pronoun: "you[shape=lower]"}
        example: I thank you sincerely.
      - why: you is the subject of a verb
        is: {pronoun: you}
        followed-by: '","? [shape=lower space!=line-break]'
        example: You truly, truly deserve it.
    underline: pronoun
    fix: yours
    message: At the end of a letter the word is “yours”, with an -s and no apostrophe.
    wrong: ["[Your → Yours] sincerely,"]
    right: ["I thank you sincerely.", "You truly deserve it.", "Thanks for your truly kind words."]

  - id: subject-form-after-preposition
    match:
      - 'word:to|with|for|from|of|about|between|without|at pronoun:@i|he|she|we|they before("."|"!"|"?"|"," | END)'
      - 'word:between|with|for|to NP[human|PROPN size=simple] and pronoun:@i|he|she before("."|"!"|"?" | END)'
      - "word:between NP and pronoun:@i|he|she"
      - 'not-after(DET|ADJ) word:VERB[transitive !auxiliary !linking lemma!=say|think|know|suppose] pronoun:@he|she|we|they[is!=subject] before("."|"!" | to|a|an|the)'
    aliases:
      subject-form-as-object: {is: {word: VERB}}
    underline: pronoun
    fix: "{pronoun map=object}"
    message: “{pronoun}” is the object of “{word}” here, so it takes its object form.
    wrong: ["I went there with [they → them].", "This is between you and [I → me].", "I asked [she → her] to wait."]
    right: ["I spoke to Ann and I left.", "I told you she left."]

  - id: me-and-as-subject
    match: 'subject:(@me[clause-start] and other:NP[size=simple human|PROPN !PRON]) before(<mid-adverb>? VG[finite])'
    enabled: no  # usual in speech and in friendly letters
    underline: subject
    fix: "{other} and I"
    message: In writing, the subject form is “I”, and it comes after the other person.
    wrong: ["[Me and my sister → My sister and I] went home."]
    right: ["He drove me and my sister to school."]

  - id: possessive-without-noun
    match:
      - "(VERB[lemma=be] | of|than|like) pronoun:@my|your|our|their before(\".\"|\"!\"|\"?\")"
    underline: pronoun
    fix: ["{pronoun map=standing-alone}", "{pronoun map=object}"]
    topic: possessives
    message: “{pronoun}” needs a noun after it. Without one, the word has another form.
    wrong: ["This seat is [my → mine|me]."]
    right: ["This seat is my favourite."]

  - id: possessive-for-object
    match:
      - "(VERB[lemma!=be] | ADP[word!=of|than|like]) pronoun:@my|your|our before(\".\"|\"!\"|\"?\" | the|my|your|our|some|that|if|because|about|to|for|how|what)"
    underline: pronoun
    fix: "{pronoun map=object}"
    message: “{pronoun}” needs a noun after it. For the person, use “{pronoun map=object}”.
    wrong: ["I hope to hear from [your → you].", "Give [my → me] the key."]
    right: ["Give my regards to Ann."]

  - id: possessive-pronoun-before-noun
    topic: possessives
    match:
      - "(ADP[word!=of|than|like|as] | START) pronoun:@yours|ours|theirs|hers before(ADJ? NOUN[!time usually=NOUN shape=lower space!=line-break])"
      - "ADP pronoun:@me|you|him|them|they|us before(own NOUN)"
      - "ADP[word!=to|for|like|than|as] pronoun:@you|me before(letter|advertisement|help|opinion|answer|reply|company|attention|life|house|family|friend|mind|e-mail|email|offer)"
      - "(ADP[word!=to|for|like|than|as|of] | VG[transitive takes!=object+object takes!=object+noun takes!=object+bare !reporting !linking]) pronoun:@you|me|him|them|they|us before(ADJ? NOUN[countable usually=NOUN could!=VERB !time !human shape=lower number=sing number!=plur] not-before(VERB))"
    underline: pronoun
    fix: "{pronoun map=before-noun}"
    message: Before a noun, the possessive is “{pronoun map=before-noun}”.
    wrong: ["Thank you for [yours → your] letter.", "In [me → my] opinion it is wrong."]
    right: ["A friend of yours called.", "Yours sincerely, Ann"]

  - id: friend-of-me
    topic: possessives
    match: "a|an|some|another|NUM ADJ{0,2} noun:NOUN[lemma=friend|colleague|cousin|classmate|neighbour|neighbor|relative|uncle|aunt] of pronoun:@me|him|us|them|you"
    underline: pronoun
    fix: "{pronoun map=standing-alone}"
    message: After “{noun} of”, English uses the possessive, “{pronoun map=standing-alone}”.
    wrong: ["A cousin of [me → mine] lives there."]
    right: ["A photo of me hangs there."]

  - id: object-form-as-subject
    match:
      - "(<sentence-start> | because|when|if|although) pronoun:@me|him|them|us before(<mid-adverb>? VG[finite first.usually=VERB])"
      - "<sentence-start> pronoun:@him|her before(and i)"
      - "not-after(but|than|as|like|for|after|before|of|with) other:NP[size=simple human|PROPN first.clause-start=yes] and pronoun:@me|him|her|them before(<mid-adverb>? VG[finite])"
    aliases:
      object-form-in-joined-subject: {matched: other}
    underline: pronoun
    fix: "{pronoun map=subject}"
    message: “{pronoun}” is the subject here, or a part of it, so in writing it takes its subject form.
    wrong: ["[Him → He] is my friend.", "[Her → She] and I went out.", "My sister and [me → I] went home."]
    right: ["Him I trust.", "Me too.", "He drove my sister and me home."]
