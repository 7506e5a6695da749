# Conditions on verbs and tenses. `verb` is the word in doubt, and `trigger` the one that seems to govern it.

verb-has-own-subject:
  why: the first verb ends a clause, and this one has a subject of its own
  example: The things I want have no price.
  is: {verb: "[has=subject]"}
  any:
    - is: {trigger.CLAUSE: "CLAUSE[kind=relative|adverbial|reported]"}
    - {of: trigger, preceded-by: <embedded-opening>}

trigger-ends-a-clause:
  why: the first verb ends a clause, and its object stands before it
  example: All the money we had went on rent.
  of: trigger
  preceded-by: (what|whatever|all|everything|anything|best | DET|ADJ NOUN[!time]) that|which? i|we|you|they|he|she <verb-gap>

trigger-is-passive:
  why: a passive takes the infinitive
  example: She is considered to be the best.
  is: {trigger: "[form=participle|base] ANY*"}
  of: trigger
  preceded-by: (VERB[lemma=be] <verb-gap> | <clause-start> VERB[lemma=be] NP)

preposition-is-stranded:
  why: the preposition ends a clause, and the verb belongs to the next
  example: The people I work with have children.
  of: preposition
  preceded-by: (<embedded-opening> VG ADJ? | who|that|which VG | to VG | VG[lemma=come|go|carry|move|log|sign|pass|hold])
  any:
    - is: {verb: "[has=subject]"}
    - is: {verb: "[lemma=have|do|include|seem|be|become|need|get|make|tend|let]"}

subject-announces-action:
  why: the subject announces an action
  example: All she does is complain.
  of: be
  preceded-by: <announcing-subject> VERB[modal]?

sentence-speaks-of-now:
  why: the sentence also speaks of the present
  example: I moved house, so I walk to work now.
  sentence-has: now|today|nowadays|tomorrow|still|always|usually|future|soon|tonight|since|every|often|sometimes|whenever | next NOUN | these days

if-means-whether:
  why: if means whether
  example: I wonder if it will snow.
  any:
    - {of: conjunction, preceded-by: '([takes-question any-reading lemma!=be|do|have|like|love|mind|care|mean|appreciate|enjoy|hate] | sure|certain|unsure|clear|unclear|idea|question) (NP | PP | out | ",")?'}
    - {of: conjunction, earlier: "VERB[lemma=know|ask|wonder|tell|inform|check|enquire|inquire]"}
    - {of: conjunction, preceded-by: as}

noun-is-wanted:
  why: the second word may be a noun
  example: I would like help with this.
  is: {verb: help|work|change|love|rest|sleep|dance|support|please|thank|let|cut|set|put|pay|measure}
  of: verb
  followed-by: not-before(DET|PRON | in NP[kind=place] | in DET? tent|tents | with|by NP[lemma=card|cash])
