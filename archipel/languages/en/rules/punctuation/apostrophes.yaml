# Apostrophes where there is neither an owner nor a missing letter.
group: punctuation
type: punctuation
topic: apostrophes
automata:
  - id: apostrophe-in-pronoun
    level: sure
    match: words:(owner:@your|her|our|their 's)
    unless:
      - why: before a noun the -s goes too
        followed-by: NOUN|ADJ
        example: Is this [your's] pen?
    fix: "{owner}s"
    message: Possessive pronouns never have an apostrophe, so “{words}” does not exist.
    wrong: ["Is this pen [your's → yours]?"]
    right: ["Is this pen Ann's?"]

  - id: apostrophe-in-plural
    match:
      - "(many|several|these|those|few|two|three|four|five | lot|lots of) ADJ? words:(noun:NOUN[number=sing] @'s) before(PUNCT | END | ADP | VERB[auxiliary|modal] | and|that|which|who)"
      - "words:(noun:NOUN[number=sing !indefinite-pronoun] @'s) before(are|were|have|do|did)"
      - "words:(noun:lot|hundred|thousand|million|kind @'s) before(of)"
    unless:
      - why: the thing owned is understood, as in my hands are cold but my sister's are warm
        earlier: (but|than|while|whereas|and|as)
        followed-by: are|were|have|do|did
    underline: words
    fix: "{noun number=plur}"
    priority: 2
    message: A plural has no apostrophe. “{words}” would mean that something belongs to “{noun}”.
    wrong: ["We took many [photo's → photos].", "My [parent's → parents] are away."]
    right: ["My hands are cold but my sister's are warm."]

  - id: apostrophe-in-other-word
    match:
      - "(he|she|it) <light-adverb>? words:(word:[usually=VERB !auxiliary form=base any-reading] @'s)"
      - "words:(word:thank|sometime|alway|perhap|nowaday @'s)"
    underline: words
    fix: "{word}s"
    priority: 3
    message: The -s of “{words}” is an ordinary ending, and takes no apostrophe.
    wrong: ["She [get's → gets] up early."]
    right: ["Let's get up early."]
