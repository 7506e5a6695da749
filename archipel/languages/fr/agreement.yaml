# What a `repair` pays for each word that it changes. These are the costs of a writer who knows the genders by ear;
# l1/en/agreement.yaml has those of a foreign learner.

# The first row that fits gives the cost. `written`, `missing` and `extra` are regular expressions for the word, and for the
# letters that the writer left out and put in. Each class is a hundred times dearer than the last, so that the slips of
# one phrase never add up to one of the next class.
slips:
  - {name: a silent ending left out, sound: same, extra: "", cost: 1}
  - {name: "tous before a determiner, whose s is silent", written: tout, missing: s, cost: 1}
  - {name: a silent ending added or mistaken, sound: same, cost: 100}
  - {name: a mute e left out, written: ".*[^n]s?(?<!ns)", missing: "[lst]?es?", extra: "", cost: 100}
  - {name: a form that sounds different, cost: 10000}

# Added when a word of this category has to change in this feature.
surcharges:
  - {on: NOUN, feature: gender, cost: 9950}
  - {on: DET, feature: number, cost: 50}
  - {on: ADP, feature: number, cost: 50}
  - {on: PRON, feature: number, cost: 150}

# Another repair is suggested too if it costs at most this many times the cheapest.
runner-up: 150

# Where the dictionary has no pronunciation, forms that differ only by this sound alike.
silent-ending: "(?<=[éiu])es?$|(?<=ai)(ent|s|t)$|(?<=e)nt$|[sx]$"

# A form with this feature stands only before a word with this fact.
only-before: {before=vowel: sound=vowel}

# A word with one of the facts of `contracted` inflects as the second of the two words that it stands for.
contractions: {au: à le, aux: à les, du: de le, des: de les}
contracted: ADP word=du
