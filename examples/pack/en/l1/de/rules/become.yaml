version: 1
group: word-choice
type: word-choice
topic: false-friends
automata:
  - id: de-become-a-present
    level: likely
    match: "verb:@VERB[lemma=become] [word=a|an|many|some] [lemma=present|gift|letter|email|parcel]"
    underline: verb
    fix: "{verb lemma=get}"
    message: German “bekommen” is “get”. “Become” means “werden”.
    wrong: ["I [became → got] a parcel from my aunt."]
    right: ["She became a teacher.", "I got a parcel from my aunt."]
