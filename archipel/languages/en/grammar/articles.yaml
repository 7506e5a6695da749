title: A, the or no article
text: >-
  A singular countable noun needs a determiner. Use a or an for one thing among others, and before a job. Use the
  when the reader knows which one you mean. Use no article for plural and uncountable nouns in general, nor for
  meals, sports, languages and most countries.
contrast:
  fr: >-
    French uses "le, la, les" for things in general ("j'aime le chocolat": I like chocolate) and no article for jobs
    ("il est pilote": he is a pilot).
examples:
  - wrong: My aunt is dentist.
    right: My aunt is a dentist.
  - wrong: The life is expensive in big cities.
    right: Life is expensive in big cities.
  - wrong: They moved to United States.
    right: They moved to the United States.
  - wrong: Never go out without umbrella.
    right: Never go out without an umbrella.
