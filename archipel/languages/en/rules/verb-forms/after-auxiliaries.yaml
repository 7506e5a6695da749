group: verb-forms
type: verb-form
topic: modals
automata:
  - id: to-after-modal
    level: sure
    match: "modal:@VERB[modal lemma!=ought] <mid-adverb>? to:to VERB[form=base]"
    fix: {to: ""}
    message:
      en: After “{modal}” the verb comes without “to”.
      fr: Après « {modal} », le verbe s'emploie sans « to ».
    wrong: ["We should [to → ] hurry."]
    right: ["We ought to hurry."]
