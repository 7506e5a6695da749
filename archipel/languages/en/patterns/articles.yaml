# Patterns for the article of a noun phrase.
# An adjective or a participle that describes a noun, and does not pick it out.
describing-word: >-
  (ADV[degree-adverb word!=more|most|so|too|less|enough|much]? (ADJ[!quantifier !ordinal !definite degree!=superlative word!=principal|standard|outside|occasional|off|over]
  | VERB[form=ing|participle in=NP]) (and|"," before(ADV? ADJ))?)
# After a noun: it is only the start of a compound, a label or a possessive.
noun-continues: (NOUN[word!=yesterday|today|tomorrow|tonight] | PROPN | NUM | PART[word!=to|not] | "-"|"/" | VERB[form=ing could=NOUN] | and|or NOUN NOUN)
phrase-closes: (PUNCT[word!=-|/] | END | VG[finite] | ADV | SCONJ[word!=that] | but|so)
linking-be: >-
  (am|'m|is|was|be|been|being | it|that|he|she|there 's | you are|'re|were | i|he|she|it were | VERB[lemma=become]) (not|n't)?
  (also|still|always|just|really|only|now|often|usually|definitely|already|never|simply|actually|quite)?
# A preposition and a count noun that need no article between them.
bare-phrase: >-
  (in account|consequence|answer|reply|conclusion|summary|sum|person|place|question|secret|uniform|store|concert|crisis|tune|range|sequence|session|outline|profile|draft|position|proportion|combination|association|number|amount|price|level|rate|volume|view|company|competition|league|office|flight|flower|formation|conference|residence|description|definition|application|composition|celebration|shadow|reverse|review|note|subject|reason|opportunity|advantage|world
  | on [set-phrase-noun] | on disk|disc|course|film|parade|request|occasion|camera|file|record|report|receipt|task|topic|message|offer|display|show|exhibition|loan|tour|screen|edge|guard|call|tap|deposit|contract|application|arrival|location|site|schedule|route|view|balance|watch|assignment|invitation|inspection|examination|subject
  | into account|place|position|question|view|focus|office|range | at issue|table|risk|stake|peak|lunch|interview|gunpoint|level
  | for example|instance|reference|interview|review|publication|election|company | of course|note|interest|opportunity|reason|advantage|competition
  | without exception|question|incident|result|reason|limit|warning|restriction|complaint|appointment|invitation|prescription|number|permit|comment|pause|company|competition
  | under contract|review|examination|guard|threat|warranty|guarantee|way|oath|attack | within|beyond range|reason|question|description|budget
  | from file|view|office|memory|scratch | to date|order|scale|plan|office|account|market|type|excess|reason
  | ADP ([time word!=evening|morning|afternoon|century|holiday|weekend] | [unit] | [could=ADJ !place] | [bare-noun !countable] | view|phone|word|face|mind|point|page|table|tour|screen|building|beginning|rule)
  | ADP ADJ+ (view|level|range|price|size|scale|risk|speed|cost|rate|grade|volume|course|account|order|position|question|secret|definition | [time word!=century|weekend|holiday|period] | [unit])
  | at|by|to NOUN level|price|rate)
