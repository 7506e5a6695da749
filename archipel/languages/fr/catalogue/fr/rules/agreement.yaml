attribute-agreement: Après « {verb} », « {word} » est attribut du sujet « {subject} » et en prend le genre et le nombre.
participle-with-etre: Avec « être », le participe « {word} » s'accorde avec le sujet, « {subject} ».
attribute-in-question: « {word} » s'accorde avec le sujet, qui est le pronom placé après le verbe.
quel-est: « {word} » s'accorde avec le nom sur lequel porte la question, « {subject} ».
attribute-after-qui: « Qui » reprend « {noun} », dont « {word} » prend donc le genre et le nombre.
participle-with-avoir: Avec « avoir », le participe « {participle} » ne s'accorde pas avec le sujet.
participle-after-les: Le complément d'objet direct « les » précède « avoir », donc le participe « {participle} » s'accorde avec lui.
participle-after-que: Le complément d'objet direct « {object} » précède « avoir », donc le participe « {participle} » s'accorde avec lui.
noun-phrase-agreement: Le déterminant et les adjectifs doivent avoir le même genre et le même nombre que le nom « {noun} ».
determiner-gender: « {noun} » est $french, il lui faut donc un déterminant $french.
plural-after-determiner: « {determiner} » est un pluriel. Le nom « {noun} » se met donc aussi au pluriel, même si cela ne s'entend pas.
plural-after-quantity: Après « {quantity} de », le nom de ce qui se compte se met au pluriel.
pronoun-and-verb: Le verbe « {verb} » doit s'accorder avec son sujet, « {subject} ».
il-and-plural-verb: « {subject} » est au singulier et « {verb} » au pluriel. Ils doivent avoir le même nombre.
subject-and-verb: Le verbe « {verb} » doit s'accorder avec son sujet, « {subject} ».
qui-and-verb: « Qui » reprend « {noun} », avec quoi le verbe « {verb} » doit donc s'accorder.
ce-qui-and-verb: « Ce qui » est un singulier. Le verbe « {verb} » se met donc aussi au singulier.
second-verb: « {verb} » a le même sujet que « {first} », et se met donc à la même personne et au même nombre.
verb-and-inverted-pronoun: Le verbe « {verb} » doit s'accorder avec le pronom qui le suit, car c'est son sujet.
