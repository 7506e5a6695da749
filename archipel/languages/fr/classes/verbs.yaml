copula:
  about: Verbs whose attribute agrees with the subject
  category: VERB
  words: être devenir redevenir sembler paraître paraitre rester demeurer
takes-etre:
  about: Verbs whose compound tenses are always made with être
  category: VERB
  words: aller arriver venir devenir redevenir revenir parvenir intervenir survenir provenir partir naître naitre mourir décéder rester tomber retomber
takes-either:
  about: Verbs that take être, but avoir when they have an object
  category: VERB
  words: sortir ressortir entrer rentrer monter remonter descendre redescendre retourner passer repasser repartir apparaître apparaitre demeurer
takes-avoir:
  about: Verbs that have no passive and no reflexive, so never take être
  category: VERB
  words: être dormir marcher voyager nager rire sourire pouvoir falloir pleuvoir neiger exister déjeuner dîner diner skier tousser éternuer bavarder sembler durer
before-infinitive:
  about: Verbs that an infinitive follows with no preposition
  category: VERB
  words: aller pouvoir vouloir devoir falloir savoir oser faire laisser aimer adorer détester préférer espérer souhaiter désirer venir compter
indirect:
  about: Reflexive verbs whose pronoun may be an indirect object, so that the participle may not agree
  category: VERB
  words: >-
    parler téléphoner écrire sourire plaire déplaire complaire succéder ressembler mentir nuire demander dire promettre
    permettre donner offrir faire laisser rendre imaginer jurer envoyer acheter rire suffire voir sentir entendre
    reprocher accorder attribuer fixer poser procurer répondre raconter partager approprier
before-a:
  about: Verbs that are often followed by à
  category: VERB
  words: >-
    aller habiter penser parler jouer arriver commencer apprendre réussir téléphoner répondre ressembler participer rester
    venir partir retourner rentrer vivre travailler continuer aider inviter servir appartenir obéir assister hésiter
