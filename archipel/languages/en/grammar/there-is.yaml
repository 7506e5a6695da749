title:
  en: There is, there are
  fr: There is, there are (il y a)
text:
  en: >-
    There is says that something exists or is present. The verb agrees with the noun that follows: there is with a
    singular or uncountable noun, there are with a plural. Only be changes for the tense: there was, there will be,
    there has been.
  fr: >-
    There is indique que quelque chose existe ou est présent. Le verbe s'accorde avec le nom qui suit : there is avec
    un singulier ou un indénombrable, there are avec un pluriel. Seul be change avec le temps : there was, there will
    be, there has been.
contrast:
  fr:
    en: >-
      "Il y a" never changes, and uses "avoir"; English uses be. For time that has passed, "il y a" is ago.
    fr: >-
      « Il y a » est invariable et se forme avec « avoir » ; l'anglais emploie be. Pour le temps écoulé, « il y a » se
      dit ago.
examples:
  - wrong: There is three bakeries in my street.
    right: There are three bakeries in my street.
  - wrong: There has a problem with the heating.
    right: There is a problem with the heating.
  - wrong: It is a spider in the bath.
    right: There is a spider in the bath.
