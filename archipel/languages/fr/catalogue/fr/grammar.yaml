attribute:
  title: Accord de l'attribut
  text: >-
    Après être, devenir, sembler, paraître et rester, l'adjectif prend le genre et le nombre du sujet. Avec un sujet
    masculin et un sujet féminin, il se met au masculin pluriel. Le vous de politesse garde le singulier : vous êtes
    prête.
auxiliaries:
  title: Avoir ou être
  text: >-
    La plupart des verbes forment leurs temps composés avec avoir, y compris être. Les verbes pronominaux prennent être,
    comme aller, venir, arriver, partir, rester, tomber, naître, mourir et devenir. Sortir, entrer, monter et descendre
    prennent être, mais avoir quand ils ont un complément d'objet direct : il est sorti, il a sorti le chien. L'âge, la
    faim et la soif se disent avec avoir.
contraction:
  title: Au, aux, du et des
  text: >-
    À et de se contractent avec les articles le et les : au, aux, du, des. Ils ne se contractent ni avec la ou l', ni
    avec les pronoms le et les : à la gare, de l'hôtel, j'essaie de le voir.
elision:
  title: Élision et formes devant une voyelle
  text: >-
    Devant une voyelle ou un h muet, le, la, je, me, te, se, ne, de et que perdent leur voyelle, de même que si devant
    il. À la même place, ce devient cet ; ma, ta et sa deviennent mon, ton et son ; beau, nouveau et vieux deviennent
    bel, nouvel et vieil. Un h aspiré compte comme une consonne : le hibou, ce héros, ma hache.
homophones:
  title: Homophones grammaticaux
  text: >-
    Essayez un autre mot à la même place. Écrivez a si avait convient, sinon à. Écrivez est si était convient, sinon et.
    Écrivez sont pour étaient et ont pour avaient ; son précède un nom, et on peut devenir il. Se accompagne un verbe
    (je me lève, il se lève), tandis que ce sert à montrer. Ses est le pluriel de son, ces celui de ce. Ou veut dire ou
    bien ; où indique un lieu ou un moment.
moods:
  title: Subjonctif et conditionnel
  text: >-
    Le subjonctif suit il faut que, vouloir que, pour que, bien que et avant que. Après un si de condition, employez
    l'imparfait : le conditionnel se met dans l'autre proposition.
negation:
  title: La négation
  text: >-
    À l'écrit, ne précède le verbe, et pas, plus, jamais ou rien le suit, même si l'oral omet souvent ne. Pas ne
    s'ajoute ni à jamais, ni à rien, ni à personne, ni à aucun. Après une négation, un, une, du et des deviennent en
    général de.
noun-phrase-agreement:
  title: Accord dans le groupe nominal
  text: >-
    Le déterminant, le nom et ses adjectifs ont le même genre et le même nombre. Le -s du pluriel et bien des -e du
    féminin sont muets : écoutez le déterminant. Après les, des ou mes, tous les mots du groupe sont au pluriel. Le
    genre s'apprend avec le nom ; la plupart des noms en -tion, -té et -ette sont féminins, et la plupart des noms en
    -ment, -age et -eau masculins. Une couleur tirée d'un nom (marron, orange) ou faite de deux mots (bleu clair) ne
    varie pas.
past-participle:
  title: Accord du participe passé
  text: >-
    Avec être, le participe s'accorde avec le sujet : elles sont venues. Avec avoir, il ne s'accorde jamais avec le
    sujet, mais seulement avec un complément d'objet direct placé avant lui : elles ont chanté, mais les chansons
    qu'elles ont chantées. Celui d'un verbe pronominal s'accorde, sauf si le pronom est complément indirect : elle s'est
    lavée, mais elle s'est lavé les mains.
spelling:
  title: Orthographe
  text: >-
    Un même son s'écrit souvent de plusieurs façons (o, au, eau), et beaucoup de lettres finales sont muettes. Un mot de
    la même famille peut les faire entendre : grand, grande ; tapis, tapisser. Les accents font partie de l'orthographe.
    Les graphies traditionnelles et celles de 1990 sont toutes correctes : coût ou cout, événement ou évènement.
subject-verb-agreement:
  title: Accord du sujet et du verbe
  text: >-
    Le verbe prend la personne et le nombre de son sujet, même quand la terminaison est muette : je parle, tu parles,
    ils parlent. Pour trouver le sujet, demandez « qui est-ce qui ? » devant le verbe. Un pronom placé entre les deux
    (il les voit) ou un complément (le prix des places monte) ne change rien. Deux sujets font un pluriel, et qui
    transmet la personne et le nombre de son antécédent.
typography:
  title: Œ, traits d'union et majuscules
  text: >-
    Le o et le e sont liés dans cœur, sœur, œuf et œuvre. Un pronom sujet placé après son verbe prend un trait d'union,
    avec -t- entre deux voyelles : viens-tu, parle-t-il. Une phrase et un nom propre commencent par une majuscule, mais
    pas les jours, les mois ni les langues.
verb-endings:
  title: -é, -er ou -ez
  text: >-
    Ces terminaisons se prononcent de la même façon : remplacez le verbe par vendre. Si vendu convient, comme après
    avoir et être, écrivez -é. Si vendre convient, comme après une préposition ou un autre verbe, écrivez -er. Si vendez
    convient, avec le sujet vous, écrivez -ez.
