# What `archipel lookup` tells a learner about a word, by its category and its word classes.

# WordNet's name for each category that it covers.
wordnet: {NOUN: n, PROPN: n, VERB: v, ADJ: a, ADV: r}

NOUN:
  - class: uncountable
    hides-forms: yes
    text: "Uncountable: no a or an, and no plural (some {word}, much {word})."
  - class: mass
    text: Often uncountable; it can be counted in some of its senses.
  - class: countable
    text: "Countable: in the singular it needs a word such as a, the or my."
  - class: plural-only
    hides-forms: yes
    text: "Always plural: the {word} are…"
  - class: collective
    text: For a group of people, the verb can be plural in British English.
PROPN:
  - {class: country-with-the, text: "Takes the: the {word}."}
VERB:
  - class: modal
    text: As a modal, it takes no -s and is followed by the base form.
  - {class: transitive, text: Can take a direct object.}
  - class: needs-object
    text: Hardly ever stands without a complement.
  - {class: intransitive, text: Has no passive.}
  - class: ditransitive
    text: "Can take two objects: {word} somebody something."
  - {class: linking, text: Can be followed by an adjective.}
  - class: takes-infinitive
    text: "Followed by the infinitive: {word} to do."
  - {class: takes-gerund, text: "Followed by -ing: {word} doing."}
  - class: takes-either
    text: "Followed by the infinitive or -ing, not always in the same sense: {word} to do, {word} doing."
  - class: takes-object-infinitive
    text: "With an object and to: {word} somebody to do."
  - class: takes-bare-infinitive
    text: "With an object and the base form: {word} somebody do."
  - {class: reporting, text: Can introduce a clause with that.}
  - class: stative
    text: A verb of state, seldom used in the continuous.
ADJ:
  - {class: extreme, text: "Already strong: absolutely {word}."}
  - {class: ungradable, text: Seldom used with very or more.}
  - class: adjective-takes-infinitive
    text: "Can be followed by the infinitive: {word} to do."
ADV:
  - class: frequency-adverb
    text: Usually stands before the main verb, and after be.
  - class: connective
    text: At the start of a sentence, it is usually followed by a comma.
