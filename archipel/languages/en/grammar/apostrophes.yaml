title: Apostrophes
text: >-
  An apostrophe stands for missing letters (don't, I'm, it's) or shows possession (the cat's bowl). It does not make
  a plural. Its, yours, hers and theirs have none: it's always means it is or it has.
examples:
  - wrong: I dont know.
    right: I don't know.
  - wrong: The dog wagged it's tail.
    right: The dog wagged its tail.
  - wrong: We took a lot of photo's.
    right: We took a lot of photos.
  - wrong: That is my sisters room.
    right: That is my sister's room.
