pass: The word that an infinitive or a gerund hangs on.
classes:
  noun-with-infinitive: way time chance opportunity ability right need decision attempt effort plan reason place desire
    permission something anything nothing thing possibility tendency intention wish failure willingness power freedom
patterns:
  to: not|never? to ADV?
automata:
  - id: link-governor-next-to-verb
    match:
      - "governor:(VG | ADJ[in!=NP]) <to> verb:@VG[!finite]"
      - "governor:VG[lemma!=be] not? verb:@VG[!finite first.form=ing has!=subject]"
      - "governor:ADP|SCONJ[word!=that|if|because|although|unless] not? verb:@VG[!finite first.form=ing]"
    link: {from: verb, as: governor, to: governor, sure: 0.94}
    examples: ["She [wants] to leave.", "He is good [at] singing."]

  - id: link-governor-before-object
    match:
      - "governor:VG[takes-object-infinitive] NP[!noun-with-infinitive] <to> verb:@VG[!finite]"
      - "governor:VG[takes-bare-infinitive] NP <before-predicate> verb:@VG[!finite has!=subject first.form=base]"
    link: {from: verb, as: governor, to: governor, sure: 0.94}
    examples: ["She [asked] me to leave.", "[Let] the children decide."]

  - id: link-noun-as-governor
    match: "governor:NP[noun-with-infinitive size=simple] <to> verb:@VG[!finite]"
    link: {from: verb, as: governor, to: governor, sure: 0.91}
    examples: ["I had [no chance] to speak."]
