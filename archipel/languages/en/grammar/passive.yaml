title:
  en: The passive
  fr: Le passif
text:
  en: >-
    The passive is be and the past participle; by introduces who does the action. Only verbs that take an object have
    a passive, so happen, arrive, die, appear and disappear have none.
  fr: >-
    Le passif se forme avec be et le participe passé ; by introduit l'auteur de l'action. Seuls les verbes qui ont un
    complément d'objet ont un passif : happen, arrive, die, appear et disappear n'en ont pas.
contrast:
  fr:
    en: >-
      English often uses the passive for "on": "on m'a dit" is I was told. "Je suis né" is I was born, in the past.
    fr: >-
      L'anglais traduit souvent « on » par un passif : « on m'a dit » se dit I was told. « Je suis né » se dit I was
      born, au passé.
examples:
  - wrong: The bridge was build in 1890.
    right: The bridge was built in 1890.
  - wrong: The accident was happened at night.
    right: The accident happened at night.
  - wrong: I am born in March.
    right: I was born in March.
