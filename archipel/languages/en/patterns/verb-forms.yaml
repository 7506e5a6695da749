# A verb in a wrong form is often tagged as a noun, so these patterns also look at the word itself and at what follows it.
seldom-noun: >-
  [word=accept|achieve|add|agree|allow|appear|apply|arrive|ask|attend|attract|avoid|be|become|begin|believe|belong|bring|build|buy|carry|choose|come|communicate|compare|complain|consider|continue|create|decide|describe|develop|die|discover|discuss|do|eat|enjoy|exist|expect|explain|find|forget|get|give|go|grow|happen|hear|imagine|improve|include|inform|invite|join|keep|know|learn|listen|lose|make|meet|organise|organize|prefer|prepare|protect|prove|provide|put|read|receive|reduce|remember|replace|save|say|see|seem|sell|send|sing|sit|solve|speak|spend|suffer|suggest|swim|take|teach|tell|think|try|understand|wait|want|win|write|relax|earn|participate|explore|survive|practise|recycle|concentrate|prevent|celebrate|collect|obtain|analyse|analyze|compute|define|perform|evaluate|calculate|apologise|apologize|borrow|lend|destroy|introduce|recommend|arrange shape!=capital]
  not-before(n't)
verb-object: >-
  (me|him|us|them|myself|yourself|ourselves|themselves|something|anything|everything | [sport|language|school-subject]
  | a|an|the|my|your|our|their|his|some not-before(NOUN[time] | ADJ NOUN[time] | ADJ? NOUN{1,2} VG[has=subject]))
# A word that is surely a verb in its base form.
plain-verb: >-
  (VERB[form=base form!=participle !modal usually=VERB word!=please|like|pop|log|stray|peer] not-before(n't) | <seldom-noun>
  | [any-reading VERB form=base usually=VERB !modal word!=like|please|welcome|pop|log shape!=capital] before(<verb-object>))
# The same where a noun would be unusual too, as after "would like".
likely-verb: >-
  (<plain-verb> | [any-reading VERB form=base !modal word!=like|please|welcome usually!=ADJ|ADV|ADP|PROPN lemma!=instance|pop] before(<verb-object>)
  | VERB[form=base form!=participle !modal usually=NOUN word!=school|ferry|transport|offer] before(DET|PRON|ADP)
  | use|watch|play|wear|visit|ride|drive before(NOUN|ADJ) not-before(NOUN[lemma=case|time|area|group|test|station])
  | sleep|work|dance|stay|travel|play|visit|swim|talk|walk|look|study|shout|thank|return|live|watch|use|wear|pay|stop|start|move|cook|drive|ride|run
  before(ADP[word!=of] | DET|PRON|ADV|PROPN))
# An action that is named by its -ing form.
ing-verb: VERB[form=ing form!=base in!=NP word!=including|regarding|concerning|considering|according|following|depending]
one-person: (me|him|her|us|them|you|people|everyone|everybody|others | NP[human size=simple !personal-pronoun !wh-word])
# A finite verb that places its clause in the past, and one that places it in the present.
past-verb: VG[finite has=subject tense=past first.class!=modal first.form!=present first.word!='d]
present-verb: VERB[tense=present tense!=past starts=VG !modal word!='s]
