# Classes of adjectives.

extreme:
  about: Adjectives that already mean "very", and take absolutely
  category: ADJ
  words: >-
    amazing appalling astonishing astounding awesome awful boiling breathtaking brilliant colossal delicious delighted
    devastated dreadful ecstatic enormous excellent exhausted extraordinary fabulous fantastic fascinating filthy
    freezing furious gigantic gorgeous hideous hilarious horrible horrified huge immense incredible magnificent
    marvellous marvelous outstanding phenomenal spotless starving stunning superb terrible terrific terrified terrifying
    thrilled tremendous unbelievable unforgettable wonderful

ungradable:
  about: Adjectives that are true or not, and are seldom compared
  category: ADJ
  words: >-
    absolute annual atomic chief compulsory daily dead deceased entire eternal extinct fatal favorite favourite final
    ideal identical immortal impossible infinite main mandatory married maximum minimum monthly nuclear only optimal
    perfect pregnant previous priceless principal sole supreme total ultimate unanimous unique utter weekly whole wooden
    yearly

colour:
  about: Colours
  category: ADJ NOUN
  words: >-
    beige black blond blonde blue brown crimson golden gray green grey indigo maroon mauve orange pink purple red
    scarlet silver turquoise violet white yellow

postposed:
  about: 'Adjectives that can follow their noun: the seats available'
  category: ADJ
  words: >-
    ablaze able absent accessible adjacent afloat afraid alike alive alone applicable appropriate ashamed asleep
    available awake aware capable close conceivable concerned deep designate different due early elect eligible enough
    equal familiar free full galore general high imaginable incarnate interested involved late liable likely long
    necessary old open payable possible present proper ready relevant responsible similar square suitable tall thick
    typical unable unaware useful visible wide willing worth worthy

mandative-adjective:
  about: 'Adjectives whose that-clause can be in the subjunctive: vital that he be told'
  category: ADJ
  words: >-
    adamant advisable appropriate best better compulsory critical crucial desirable essential fitting imperative
    important insistent mandatory necessary obligatory preferable proper urgent vital
