group: verb-forms
type: verb-form
topic: verb-forms
automata:
  - id: deep-verb-form
    match: "not-after(to) x:@VERB[!modal space!=none]"
    underline: x
    alternatives: ["{x form=base}", "{x form=ing}", "{x form=participle}", "{x form=third}", "{x form=past}", "{x number=plur}"]
    judge: {suspect: wrong-verb-form, margin: 0}
    message: This sentence seems to need another form of “{x}”.
    wrong: ["We spent the day [paint → painting] the fence."]
    right: ["We helped them paint the fence."]

  - id: deep-form-after-to
    match: "after(to) x:@VERB[!modal]"
    underline: x
    alternatives: ["{x form=base}", "{x form=ing}"]
    judge: {suspect: wrong-verb-form, margin: 2.5}
    message: After this “to”, “{x}” seems to need another form.
    wrong: ["I am used to [get → getting] up early."]
    right: ["They hope to reduce waste."]

  - id: deep-infinitive-for-gerund
    match: "x:(@to verb:VERB[form=base])"
    underline: x
    alternatives: ["{verb form=ing}", "of {verb form=ing}", "in {verb form=ing}", "for {verb form=ing}", "from {verb form=ing}"]
    judge: {suspect: wrong-verb-form, margin: 2}
    message: The -ing form seems to fit better than “{x}” here.
    wrong: ["It is no use [to cry → crying] about it."]
    right: ["It is no shame to cry."]

  - id: deep-gerund-for-infinitive
    match: "x:(for? verb:@VERB[form=ing])"
    underline: x
    alternatives: ["to {verb form=base}"]
    judge: {suspect: wrong-verb-form, margin: 4.5}
    message: The infinitive seems to fit better than “{x}” here.
    wrong: ["She went to the shop [for buying → to buy] milk."]
    right: ["She thanked me for buying milk."]

  - id: deep-missing-to
    match: "not-after(to) x:@VERB[form=base !modal space!=none]"
    underline: x
    alternatives: ["to {x}"]
    judge: {suspect: missing-preposition, margin: 3.5}
    message: “To” seems to be missing before “{x}”.
    wrong: ["We decided [leave → to leave] before the storm."]
    right: ["You must drink water."]
