# Conditions on a noun phrase with no determiner, which is captured as `phrase`.

lone-count-noun:
  why: the phrase is a singular count noun, with only words that describe it
  example: We slept in a tent.
  is:
    phrase: >-
      (only|very|next|more)? <describing-word>{0,3} (NOUN[number=sing !time !quantity-noun word!=example|instance|course] | [nationality]){0,2}
      (NOUN[number=sing number!=plur shape=lower !misspelt] | after(ADJ) NOUN[number=sing number!=plur shape=lower])
  any:
    - is: {phrase.head: "[countable|also-counted]"}
    - is: {phrase: "ANY* ADJ[!classifying !nationality word!=free|spare|extra|limited|sufficient|previous|practical|professional|relevant|ample|adequate|equal|further] NOUN? [counted-when-described]"}
    - is: {phrase: "foreign|second|new language | good|better education|childhood | ADV? ADJ influence|impact | well-known fact"}
    - {is: {phrase: "ADV? ADJ[evaluative] [quality=count !uncountable word!=service|reading|crime|television|entertainment|practice|value|work|business|exercise|food|quality|form|sense|taste|policy|art|behaviour|behavior]"}, of: phrase, preceded-by: "it|this|that VG[lemma=be] ADV?"}

needs-no-article:
  why: the noun is part of a longer phrase, or is named and not counted
  example: What kind of car is it?
  any:
    - {why: the noun is the start of a compound or a label, of: phrase, followed-by: "<noun-continues> | ADJ[word!=last|next] NOUN"}
    - why: a kind or a post takes no article, and an amount calls for the plural
      of: phrase
      preceded-by: "[names-a-kind] of | case|lot|lots|plenty|number|couple|those|these|one|variety|range|series|hundreds|thousands|millions of"
    - {why: two bare nouns make a pair, of: phrase, followed-by: 'to|by|after|for|upon|against|with|and|or NOUN[number=sing !uncountable !vehicle starts=NP] not-before(VERB[auxiliary])', not: {is: {phrase: "ANY ANY+ | [vehicle]"}}}
    - {why: it is the second of a pair, of: phrase, preceded-by: "(ADP|VERB) NOUN[number=sing countable] to|by|after|upon|in|against"}
    - {why: a heading has no articles, is: {phrase.head: "[sentence=fragment|greeting|closing]"}}
    - {why: the word is more likely a verb, is: {phrase: "[usually=VERB word!=house|list|photograph|show|plan|answer|dream|book|visit|walk]"}}
    - {why: the noun can also name a food or an activity, is: {phrase: "NOUN? [abstract-too]"}}
    - {why: the phrase is a stage of life or a fixed name, is: {phrase: "high|primary|secondary|elementary|middle school | next (door | [time]) | public|head office | attached|enclosed NOUN"}}
    - {why: an adjective can name a food too, is: {phrase: "[classifying] [abstract-too]"}}

society-is-a-club:
  why: a society with officers is a club
  example: He is the treasurer of the society.
  of: article
  preceded-by: "[lemma=president|chair|chairman|chairwoman|secretary|treasurer|founder|fellow|patron|journal] of"
  is: {article: the before(society)}
