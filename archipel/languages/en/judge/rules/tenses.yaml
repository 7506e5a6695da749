group: tenses
type: tense
topic: past-and-present-perfect
maps:
  other-tense: {will: would, would: will, can: could, could: can}
automata:
  - id: deep-tense
    match: "x:@VERB[tense=present|past starts=VG !modal space!=none]"
    underline: x
    alternatives: ["{x tense=past}", "{x tense=present number=plur}", "{x form=third}"]
    judge: {suspect: wrong-tense, margin: 4.5}
    message: The tense of “{x}” does not seem to fit the rest of the sentence.
    wrong: ["He got up, [opens → opened] the window and looked out."]
    right: ["He gets up, opens the window and looks out."]

  - id: deep-modal-tense
    match: "x:@will|would|can|could"
    underline: x
    alternatives: ["{x map=other-tense}"]
    judge: {suspect: wrong-tense, margin: 5.5}
    message: The tense of “{x}” does not seem to fit the rest of the sentence.
    wrong: ["She ran as fast as she [can → could] but missed the bus."]
    right: ["She runs as fast as she can."]
