spotted-missing-the: Il semble manquer un article avant « {x} ». L'anglais en met un devant une chose précise, que le lecteur peut identifier.
spotted-missing-a: Il semble manquer un article avant « {x} ». Une chose au singulier, dénombrable et nouvelle pour le lecteur, en demande un.
spotted-needless-the: « {x} » désigne une chose précise. Les généralités, la plupart des noms propres et bien des expressions se passent d'article.
spotted-needless-a: « {x} » accompagne une seule chose dénombrable, et ce qui suit ne semble pas en être une.
spotted-wrong-article: « {x} » ne semble pas convenir. L'article défini sert à une chose que le lecteur peut identifier, l'indéfini à une chose parmi d'autres.
spotted-determiner: "« {x} » ne semble pas aller avec ce qu'il désigne : vérifiez le nombre, et de quelle chose ou de qui il s'agit."
spotted-plural: "« {x} » semble désigner plusieurs choses, ou des choses en général : il faut donc le pluriel."
spotted-singular: "« {x} » semble désigner une seule chose, ou une chose indénombrable : il faut donc le singulier."
spotted-owner: « {x} » semble nommer le possesseur de ce qui suit, ce que l'anglais marque par une apostrophe.
spotted-preposition-of-time: « {x} » ne semble pas convenir à ce moment, « {when} ». Les heures, les jours, les périodes et les durées ont chacun leur préposition, ou n'en ont pas.
spotted-preposition-of-place: « {x} » ne semble pas aller avec « {where} ». L'anglais distingue le lieu où l'on va, le point où l'on est, la surface et l'intérieur.
spotted-preposition-after-word: Dans ce sens, « {word} » ne semble pas se construire avec « {x} ». Apprenez le mot avec sa préposition.
spotted-preposition: « {x} » ne semble pas être la préposition que l'anglais emploie entre ces mots.
spotted-needless-preposition: Ici, « {word} » semble être suivi directement des mots d'après, sans « {x} ».
spotted-missing-preposition: "Il semble manquer une préposition : ici, « {word} » ne peut pas être suivi directement de « {x} »."
spotted-agreement: « {x} » ne semble pas s'accorder avec son sujet. Cherchez qui fait l'action, et voyez si c'est un singulier ou un pluriel.
spotted-past: "La phrase semble parler du passé : « {x} » doit donc être au passé aussi."
spotted-present: "La phrase semble dire ce qui est vrai maintenant, ou en général : « {x} » doit donc être au présent."
spotted-modal: « {x} » ne semble pas aller avec le temps de la phrase, ou son degré de réalité. Le passé, l'hypothèse et la politesse demandent la forme passée du modal.
spotted-simple-tense: "Un temps simple semble mieux convenir que « {x} » : le prétérit pour un fait révolu, le présent pour une habitude, un fait ou une condition."
spotted-compound-tense: « {x} » semble demander un auxiliaire, pour montrer que l'action est en cours, à venir, ou commencée avant le moment dont vous parlez.
spotted-auxiliary: « {x} » ne semble pas être l'auxiliaire que ce verbe demande ici.
spotted-ing-form: « {x} » semble demander la forme en -ing. Elle suit les prépositions et certains verbes, et nomme une action quand elle est sujet.
spotted-infinitive: « {x} » semble demander l'infinitif complet. Il exprime le but, et suit beaucoup de verbes, d'adjectifs et de noms.
spotted-verb-form: « {x} » ne semble pas avoir la forme qu'appellent les mots qui précèdent.
spotted-relative: « {x} » ne semble pas aller avec ce qu'il représente. Les personnes, les choses, les lieux et les moments ont chacun leur mot.
spotted-pronoun: « {x} » ne semble pas correspondre à ce qu'il représente, ou à sa place dans la phrase.
spotted-missing-pronoun: Il semble manquer un pronom avant « {x} ». Un verbe anglais veut son sujet, et souvent son complément, même quand ils sont évidents.
spotted-needless-pronoun: « {x} » semble répéter ce que la phrase contient déjà.
spotted-missing-verb: Il semble manquer un verbe ou un auxiliaire avant « {x} ».
spotted-needless-auxiliary: La proposition semble avoir déjà son verbe, et se passer de « {x} ».
spotted-linking-word: « {x} » ne semble pas être le mot qui relie ces deux parties.
spotted-comma-after-opening: Le début de cette phrase s'arrête à « {x} ». Une virgule montre au lecteur où commence la proposition principale.
spotted-missing-comma: Une partie de la phrase semble finir à « {x} », et une autre commencer à « {next} ». Une virgule les sépare.
spotted-needless-comma: "Cette virgule semble séparer des mots qui vont ensemble : « {word} » mène directement à « {next} »."
spotted-full-stop: Une nouvelle phrase semble commencer à « {next} ». Une virgule ne suffit pas à séparer deux phrases.
spotted-capital: "Vérifiez la première lettre de « {x} » : les noms propres prennent une majuscule, mais pas les mots ordinaires dans une phrase."
spotted-word-family: Cette place semble demander un autre mot de la famille de « {x} ». S'agit-il d'une chose, d'une qualité, d'une manière ou d'une action ?
spotted-swap: Ici, l'anglais semble mettre les deux mots de « {x} » dans l'ordre inverse.
spotted-common-verb: « {x} » est proche par le sens d'un autre verbe, que l'anglais semble employer avec ces mots.
