title: There is, there are
text: >-
  There is says that something exists or is present. The verb agrees with the noun that follows: there is with a
  singular or uncountable noun, there are with a plural. Only be changes for the tense: there was, there will be,
  there has been.
contrast:
  fr: >-
    "Il y a" never changes, and uses "avoir"; English uses be. For time that has passed, "il y a" is ago.
examples:
  - wrong: There is three bakeries in my street.
    right: There are three bakeries in my street.
  - wrong: There has a problem with the heating.
    right: There is a problem with the heating.
  - wrong: It is a spider in the bath.
    right: There is a spider in the bath.
