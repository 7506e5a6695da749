# Classes of adverbs.

frequency-adverb:
  about: How often; these stand before the main verb
  category: ADV
  words: >-
    always constantly continually ever frequently generally never normally occasionally often rarely regularly seldom
    sometimes usually

degree-adverb:
  about: How much
  category: ADV
  words: >-
    absolutely almost amazingly awfully barely completely considerably deeply enormously enough entirely equally
    especially exceptionally extremely fairly far fully greatly hardly highly hugely immensely incredibly largely least
    less moderately more most much nearly partially particularly partly perfectly pretty quite rather really reasonably
    relatively remarkably scarcely significantly slightly so somewhat strongly sufficiently surprisingly terribly
    thoroughly too totally tremendously truly unbelievably unusually utterly very wholly

time-adverb:
  about: When
  category: ADV
  words: >-
    afterward afterwards again ago already annually anymore before beforehand briefly currently daily earlier early
    eventually finally forever formerly immediately initially instantly late lately later meanwhile monthly now nowadays
    once originally overnight permanently presently previously recently shortly someday sometime soon still subsequently
    temporarily then today tomorrow tonight twice weekly yearly yesterday yet

place-adverb:
  about: Where, or where to
  category: ADV
  words: >-
    aboard above abroad ahead anywhere around ashore aside away back backstage backward backwards behind below downhill
    downstairs downstream downtown east elsewhere everywhere forward forwards here home indoors inland inside nearby
    north nowhere offline online outdoors outside overhead overseas somewhere south there underground underneath uphill
    upstairs upstream west worldwide

manner-adverb:
  about: How
  category: ADV
  words: >-
    abruptly accurately actively adequately aggressively aloud angrily anxiously appropriately attentively automatically
    awkwardly badly beautifully bitterly blindly boldly bravely brightly brilliantly brutally calmly carefully
    carelessly casually cautiously cheaply cheerfully clearly cleverly closely clumsily coldly comfortably confidently
    correctly creatively cruelly dangerously deliberately desperately differently directly discreetly eagerly easily
    effectively efficiently elegantly enthusiastically faithfully fast fiercely firmly fluently fondly foolishly freely
    generously gently gracefully gradually happily hard harshly hastily heavily illegally impatiently incorrectly
    independently intelligently intensely intensively kindly lazily legally lightly loudly manually naturally neatly
    nervously nicely noisily openly passionately patiently peacefully perfectly politely poorly precisely professionally
    promptly properly proudly quickly quietly rapidly recklessly responsibly roughly rudely safely secretly selfishly
    separately seriously severely sharply shyly silently skilfully skillfully slowly smoothly softly spontaneously
    steadily strictly successfully swiftly tenderly thoroughly thoughtfully tightly together vigorously violently
    vividly warmly well wildly wisely wonderfully wrongly

focus-adverb:
  about: Adverbs that single out one part of the sentence
  category: ADV
  words: >-
    also chiefly especially even exactly exclusively just mainly merely mostly notably only particularly precisely
    primarily purely simply solely specifically

connective:
  about: Adverbs that link a sentence to the one before
  category: ADV
  words: >-
    accordingly additionally alternatively anyway besides consequently conversely finally firstly fourthly furthermore
    hence however incidentally indeed instead lastly likewise meanwhile moreover nevertheless nonetheless otherwise
    secondly similarly therefore thirdly thus

comment-adverb:
  about: Adverbs that give the writer's view of the whole sentence
  category: ADV
  words: >-
    actually admittedly apparently basically certainly definitely evidently fortunately frankly honestly hopefully
    ideally interestingly ironically luckily maybe naturally obviously perhaps personally possibly presumably probably
    regrettably sadly surely surprisingly thankfully undoubtedly unfortunately unluckily unsurprisingly

negative:
  about: Words that make a clause negative
  words: >-
    barely cannot hardly neither never no no-one nobody none nor not nothing nowhere rarely scarcely seldom
