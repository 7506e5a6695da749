group: word-choice
automata:
  - id: spotted-common-verb
    type: word-choice
    topic: collocations
    match: "x:@VERB[lemma=make|do|have|take|get|give|go|come|say|tell|speak|talk|see|look|watch|hear|listen|know|learn|teach|study|bring|put|keep|stay|live|leave|spend|pass|win|earn|lose|miss|raise|rise|lend|borrow|hope|wish|remember|remind|practise|play|meet|find heads=VG]"
    underline: x
    alternatives:
      ["{x lemma=make}", "{x lemma=do}", "{x lemma=have}", "{x lemma=take}", "{x lemma=get}", "{x lemma=give}",
       "{x lemma=go}", "{x lemma=come}", "{x lemma=say}", "{x lemma=tell}", "{x lemma=speak}", "{x lemma=talk}",
       "{x lemma=see}", "{x lemma=look}", "{x lemma=watch}", "{x lemma=hear}", "{x lemma=listen}", "{x lemma=know}",
       "{x lemma=learn}", "{x lemma=teach}", "{x lemma=study}", "{x lemma=bring}", "{x lemma=put}",
       "{x lemma=keep}", "{x lemma=stay}", "{x lemma=live}", "{x lemma=leave}", "{x lemma=spend}",
       "{x lemma=attend}", "{x lemma=win}", "{x lemma=earn}", "{x lemma=lose}", "{x lemma=miss}", "{x lemma=raise}",
       "{x lemma=rise}", "{x lemma=lend}", "{x lemma=borrow}", "{x lemma=hope}", "{x lemma=wish}",
       "{x lemma=remember}", "{x lemma=remind}", "{x lemma=play}", "{x lemma=meet}", "{x lemma=find}",
       "{x lemma=become}", "{x lemma=cause}"]
    spotter: {chance: 0.8}
    message: “{x}” is close in meaning to another verb, which English seems to use with these words.
    wrong: ["I had to [make → do] my homework before dinner."]
    right: ["I had to make my bed before dinner."]
