# How English is cut into tokens and sentences. Lists are words with spaces between them.

# Split off the start or the end of a word, in any case: do|n't, John|'s.
clitics-before: ""
clitics-after: "n't 's 'm 're 've 'll 'd"
# Words that look as if they held a clitic, and stay whole.
whole-words: ""
ordinal-endings: st nd rd th

# These keep their full stop, as do initials and letters with stops between them (U.S.A., p.m.).
# One that is listed in lower case may also be written with capitals.
abbreviations:
  never-final: >-
    mr mrs ms mx dr prof messrs mme mlle Rev Fr Gen Gov Sen Rep Capt Col Lt Sgt Hon Pres Mt
    e.g i.e eg ie cf vs viz approx ca esp incl excl resp p.s ps
  may-be-final: >-
    etc al inc ltd co corp bros jr sr st ave rd blvd dept univ govt assn ph.d b.sc m.sc ed eds ibid misc
    jan feb apr jun jul aug sep sept oct nov dec Mar mon tue tues Wed thu thur thurs fri
    hr hrs yr yrs lb lbs oz ft sq tbsp tsp pp
  before-a-number: no nos nr p c b d m v fig figs vol vols art ch chap sec sect eq para ref tel ext op est max min Sat Sun
# Capital letters that are words, and so no initials.
not-initials: I

# With a capital, these show that a new sentence begins after an abbreviation or a line break.
openers: >-
  a after also although an and another anyway as at because before besides but can could do does each even every finally
  first firstly for furthermore he her here his how however i if in instead it its last many maybe moreover most my
  nevertheless no now of on one our please secondly she since so some thank thanks that the their then there therefore
  these they this those to unfortunately we what when where which while who why with would yes you your

# A line that ends with one of these goes on in the next.
never-last: >-
  a an the my your our their of to in on at for from with by into about and or but that than because if when
  is are was were mr mrs ms dr

# Regular expressions for a whole line, in any case, without the punctuation at its end.
greetings:
  - (my )?(dear|dearest|hello|hi|hey|good (morning|afternoon|evening))(,? (?!(i|my|we|it|this|how|what|thanks?|you|is|are)\b)[\w./'’&-]+){0,6}
  - to whom it may concern
closings:
  - (yours?'?s? )?(very )?(sin[cs]\w+y|faith?ful\w*|truly|cordially|respectfully)( yours?)?
  - (with )?((my|our|all|all my|all the) )?((very )?(best|kind|kindest|warm|warmest) )?(regards?|wishes)
  - (with )?((all my|lots? of|a lot of|much) )?(love|kisses|hugs)( and (love|kisses|hugs))?( from)?
  - yours( ever)?|best|all the best|cheers|bye|bye for now|goodbye|take care|see you( soon)?|(many )?thanks|your friend
