title:
  en: Œ, hyphens and capitals
  fr: Œ, traits d'union et majuscules
text:
  en: >-
    O and e are joined in cœur, sœur, œuf and œuvre. A subject pronoun after its verb takes a hyphen, with -t- between
    two vowels: viens-tu, parle-t-il. A sentence and a name start with a capital; days, months and languages do not.
  fr: >-
    Le o et le e sont liés dans cœur, sœur, œuf et œuvre. Un pronom sujet placé après son verbe prend un trait d'union,
    avec -t- entre deux voyelles : viens-tu, parle-t-il. Une phrase et un nom propre commencent par une majuscule, mais
    pas les jours, les mois ni les langues.
examples:
  - wrong: Il mange un oeuf.
    right: Il mange un œuf.
  - wrong: Où vas tu ?
    right: Où vas-tu ?
