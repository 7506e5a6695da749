title:
  en: Negation
  fr: La négation
text:
  en: >-
    Put not after the first auxiliary. If there is none, use don't, doesn't or didn't and the base form. One negative
    word is enough: after not, never, hardly or without, use any, anybody, anything and ever. With an infinitive, not
    comes before to.
  fr: >-
    Placez not après le premier auxiliaire. S'il n'y en a pas, employez don't, doesn't ou didn't et la base verbale.
    Un seul mot négatif suffit : après not, never, hardly ou without, employez any, anybody, anything et ever. Avec un
    infinitif, not précède to.
contrast:
  fr:
    en: >-
      French negation has two parts ("ne... rien"); English has one. "Non plus" is not... either.
    fr: >-
      La négation française a deux éléments (« ne… rien ») ; l'anglaise un seul. « Non plus » se dit not… either.
examples:
  - wrong: I not understand this word.
    right: I do not understand this word.
  - wrong: We didn't see nothing.
    right: We didn't see anything.
  - wrong: He told me to don't worry.
    right: He told me not to worry.
