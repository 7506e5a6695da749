group: agreement
automata:
  - id: spotted-agreement
    type: agreement
    topic: subject-verb-agreement
    match: "x:@VERB[form=third|present|past]"
    if:
      - not: {preceded-by: "(to|do|does|did|not | [modal] | n't)"}
    underline: x
    alternatives: ["{x number=plur}", "{x number=sing person=3}"]
    spotter: {chance: 0.8}
    message: “{x}” does not seem to agree with its subject. Find who or what does the action, and see whether it is singular or plural.
    wrong: ["I like this town because everybody here [know → knows] me."]
    right: ["I like this town because people here know me."]
