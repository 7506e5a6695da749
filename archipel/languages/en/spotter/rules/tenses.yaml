group: tenses
automata:
  - id: spotted-past
    type: tense
    topic: past-and-present-perfect
    match: "x:@VERB[form=third|present !modal]"
    underline: x
    alternatives: ["{x tense=past}"]
    spotter: {chance: 0.95}
    message: The sentence seems to be about a past time, so “{x}” needs the past tense too.
    wrong: ["When we arrived at the hotel, we [find → found] that it was closed."]
    right: ["When we arrive at the hotel, we find that it is closed."]

  - id: spotted-present
    type: tense
    topic: present-tenses
    match: "x:@VERB[form=past !modal]"
    underline: x
    alternatives: ["{x tense=present}", "{x tense=present number=plur}", "{x form=third}"]
    spotter: {chance: 0.95}
    message: The sentence seems to say what is true now, or in general, so “{x}” needs the present tense.
    wrong: ["Nowadays people [used → use] their phones all the time."]
    right: ["I liked my job because it gave me a lot of freedom."]

  - id: spotted-modal
    type: tense
    topic: modals
    match: "x:@will|would|can|could|may|might|must|should|shall"
    underline: x
    alternatives: ["will", "would", "can", "could", "may", "might", "should"]
    spotter: {chance: 0.95}
    message: “{x}” does not seem to fit the time of this sentence, or how real its event is. A past, imagined or polite one takes the past form of the modal.
    wrong: ["We were so tired that we [can → could] not walk any more."]
    right: ["We are so tired that we can only sleep."]

  - id: spotted-simple-tense
    type: tense
    topic: past-and-present-perfect
    match:
      - "x:(first:@have|has|had verb:VERB[form=participle])"
      - "x:(first:@am|is|are|was|were verb:VERB[form=ing])"
      - "x:(first:@will|would verb:VERB[form=base])"
    underline: x
    alternatives: ["{verb form=past}", "{verb form=base}", "{verb form=third}"]
    spotter: {chance: 0.95}
    message: "A simple tense seems to fit better than “{x}”: the past for a finished event, the present for a habit, a fact or a condition."
    wrong: ["When I was a child I [have lived → lived] in a small town."]
    right: ["I have never been to Spain."]

  - id: spotted-compound-tense
    type: tense
    topic: past-and-present-perfect
    match: "x:@VERB[form=third|present|past !modal]"
    underline: x
    alternatives:
      ["have {x form=participle}", "has {x form=participle}", "had {x form=participle}", "will {x form=base}",
       "would {x form=base}", "am {x form=ing}", "is {x form=ing}", "are {x form=ing}", "was {x form=ing}",
       "were {x form=ing}"]
    spotter: {chance: 0.95}
    message: “{x}” seems to need an auxiliary, to show that the action is under way, still to come, or began before the time that you speak of.
    wrong: ["I [write → am writing] to complain about your service."]
    right: ["I live in a small town."]

  - id: spotted-auxiliary
    type: tense
    topic: past-and-present-perfect
    match: "x:@VERB[lemma=be|have|do !modal] before(not|n't|ADV|VERB)"
    underline: x
    alternatives: ["have", "has", "had", "am", "is", "are", "was", "were", "do", "does", "did"]
    spotter: {chance: 0.88}
    message: “{x}” does not seem to be the auxiliary that this verb needs here.
    wrong: ["She [is → has] lived here for ten years."]
    right: ["I am never late for work."]
