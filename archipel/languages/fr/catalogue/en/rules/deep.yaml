deep-word-family: Cette place semble demander un autre mot de la famille de « {x} ».
deep-missing-article: Il semble manquer un article ou un autre déterminant avant « {x} ».
deep-needless-article: L'anglais ne semble pas avoir besoin de « {x} » ici. Les généralités et bien des expressions se passent d'article.
deep-wrong-article: « {x} » ne semble pas convenir ici. La chose est-elle déjà connue, quelconque, ou à quelqu'un ?
deep-noun-number: « {x} » ne semble pas être au bon nombre (singulier ou pluriel) dans cette phrase.
deep-wrong-preposition: « {x} » ne semble pas être la préposition que l'anglais emploie ici.
deep-missing-preposition: Il semble manquer une préposition avant « {x} ».
deep-needless-preposition: L'anglais ne semble pas avoir besoin de « {x} » ici.
deep-missing-comma: Il semble manquer une virgule avant « {x} », pour séparer deux parties de la phrase.
deep-needless-comma: Cette virgule semble séparer des mots qui vont ensemble.
deep-missing-word: Il semble manquer un mot avant « {x} ».
deep-needless-word: La phrase semble complète sans « {x} ».
deep-tense: Le temps de « {x} » ne semble pas s'accorder avec le reste de la phrase.
deep-modal-tense: Le temps de « {x} » ne semble pas s'accorder avec le reste de la phrase.
deep-verb-form: Cette phrase semble demander une autre forme de « {x} ».
deep-form-after-to: Après ce « to », « {x} » semble demander une autre forme.
deep-infinitive-for-gerund: La forme en -ing semble mieux convenir ici que « {x} ».
deep-gerund-for-infinitive: L'infinitif semble mieux convenir ici que « {x} ».
deep-missing-to: Il semble manquer « to » avant « {x} ».
deep-confused-verb: « {x} » se confond facilement avec un autre mot, qui semble mieux convenir ici.
deep-confused-noun: « {x} » se confond facilement avec un autre mot, qui semble mieux convenir ici.
deep-confused-adjective: « {x} » se confond facilement avec un autre mot, qui semble mieux convenir ici.
deep-confused-word: « {x} » se confond facilement avec un autre mot, qui semble mieux convenir ici.
