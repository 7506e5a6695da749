title: Opinions and essays
expressions:
  à mon avis: in my opinion
  selon moi: in my view
  d'après moi: in my opinion
  pour ma part: for my part; personally
  de mon point de vue: from my point of view
  il me semble que: it seems to me that
  j'ai l'impression que: I have the feeling that
  je suis convaincu que: I am convinced that
  être d'accord avec: to agree with
  je ne suis pas d'accord: I disagree; I don't agree
  avoir raison: to be right
  avoir tort: to be wrong
  changer d'avis: to change one's mind
  il s'agit de: it is about; it is a matter of
  il faut: it is necessary to; you have to
  il vaut mieux: it is better to; you had better
  il est vrai que: it is true that
  il va de soi que: it goes without saying that
  il ne fait aucun doute que: there is no doubt that
  il convient de noter que: it should be noted that
  force est de constater que: it must be admitted that
  on peut se demander si: one may wonder whether
  on dit souvent que: it is often said that
  la question est de savoir si: the question is whether
  sans doute: probably
  sans aucun doute: without a doubt
  peser le pour et le contre: to weigh up the pros and cons
  les avantages et les inconvénients: the advantages and disadvantages
  mettre l'accent sur: to emphasise; to stress
  mettre en évidence: to highlight; to bring out
  mettre en place: to set up; to introduce
  mettre en œuvre: to implement; to carry out
  mettre au point: to develop; to perfect
  remettre en question: to call into question
  tenir compte de: to take into account
  se rendre compte de: to realise
  aborder un sujet: to deal with a subject
  soulever une question: to raise a question
  poser un problème: to pose a problem
  tirer une conclusion: to draw a conclusion
  jouer un rôle: to play a part; to play a role
  faire face à: to face; to cope with
  faire partie de: to be part of; to belong to
  faire preuve de: to show; to display
  avoir tendance à: to tend to
  être en mesure de: to be in a position to; to be able to
  prendre des mesures: to take steps; to take measures
  prendre une décision: to make a decision
  tirer parti de: to make the most of; to take advantage of
  venir à bout de: to overcome; to get through
  de plus en plus: more and more; increasingly
  de moins en moins: less and less; fewer and fewer
  la plupart des gens: most people
  ça dépend de: it depends on
  ça vaut la peine: it is worth it
  ça ne sert à rien de: there is no point in (doing)
