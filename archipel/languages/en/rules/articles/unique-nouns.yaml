# Things that there is only one of, or that everybody knows.
group: articles
type: article
topic: articles
automata:
  - id: no-the-before-internet
    level: sure
    match: after(ADP[word!=via|without|with|for|in|at|by] | VERB[lemma=use|surf|browse|access|invent] | <clause-start>) word:@internet not-before(after(START ANY) (END | ":")) before(PUNCT[word!=-|/] | END | ADP | SCONJ | PRON | DET | ADV | to|but | VERB[auxiliary|modal] | VERB[form=third|past could!=NOUN])
    fix: "the {word}"
    message: There is only one “{word}”, so the word takes “the”.
    wrong: ["I read it on [internet → the internet]."]
    right: ["We need internet access.", "The flat has no internet."]

  - id: no-the-before-unique-noun
    match: after($before) word:@$noun not-before(NOUN | transport | after(START ANY) (END | PUNCT) | PROPN | ADJ[in=NP] | "-"|"/" | and|or|to NOUN NOUN | and|or|to [time] | VERB[form=ing in=NP])
    priority: 1
    underline: word
    fix: "the {word}"
    message: Here “{word}” names something that everybody knows, so it takes “the”.
    table:
      columns: [before, noun]
      rows:
        - ['ADP[word!=in|at|by|via] | VERB[lemma!=have|get|call|need in!=NP] | <clause-start> | especially|that | NOUN[lemma=computer|technology|invention|telecommunication|e-mail|modem] ","? and|or|","', internet]
        - ["ADP[word!=of] | [word!=kind|sort|type] of | VERB[lemma=change|see|save|travel|rule|explore] | that", world|universe]
        - ["ADP[word!=of] | VERB[lemma=protect|pollute|damage|harm|destroy|save|help|keep|affect|respect]", environment|planet]
        - [in|about|from|into, past]
        - [about|into|for, future]
        - [in|to|from|into, countryside]
        - [in|into|across, sky]
        - [in|during, morning|afternoon|evening|daytime]
        - [on, radio|phone|telephone|web|moon|floor|ceiling|coast|beach|road|news|ground|horizon|menu|roof]
        - [over, phone|telephone]
        - ["VERB[lemma=use|answer]", telephone|phone]
        - ["VERB[lemma=go] to", cinema|theatre|theater|gym|beach|seaside|toilet|doctor|dentist|library|supermarket|airport|station|zoo|park|movies|mountains|office|bank|canteen|pool|gallery]
        - ["VERB[lemma=listen] to", radio|news]
        - ["VERB[lemma=watch]", news]
        - ["VERB[lemma=take|catch|use]", subway|underground|metro|tube]
        - ["VERB[lemma=call|phone|ring|inform|contact|tell]", police]
        - ["VERB[lemma=tell|know|discover] (me|him|her|us|them|you)?", truth]
        - ["VERB[lemma=do]", washing-up|dishes|ironing]
        - ["VERB[lemma=join] | in", army|navy]
        - [about|on|if|because|when, weather]
        - [in|under, sun|rain]
        - [in|into|near|under, sea|ocean]
        - [in|by|from|with|if|that|how, media|press]
        - [by|from|that|if|think, government]
        - [to|for|when|that, 'public[NOUN] before(PUNCT|ADP|CCONJ | VG[has=subject first.form=third])']
        - [in, meantime]
        - ['(half|part|percentage|proportion|share|majority|rest|most|third|quarter|percent | "%") of', population]
        - ["VERB[lemma=pollute|clean]", air|atmosphere]
        - ["(surface|temperature|future|centre|center|atmosphere) of", earth]
        - ["VERB[lemma=win]", lottery|championship|race]
        - ["VERB[lemma=open|close|shut|lock] | knocked on|at", door]
        - ["VERB[lemma=pay]", bill]
        - ["at|during|after|before", weekend]
        - ["<sentence-start> | that", 'moon|sky before(VG[has=subject])']
        - [to|from|with|for, police|army]
        - ["<clause-start>", weather|sun|world|government|environment|audience]
    wrong: ["We swim in [morning → the morning]."]
    right: ["They worked from morning to night."]
