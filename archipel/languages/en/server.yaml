# The tags by which word processors name this language, each with the dialect whose spellings it asks for.
tags:
  en-GB: british
  en-US: american
  en-AU: any
  en-CA: any
  en-IE: any
  en-NZ: any
  en-ZA: any

# What the page offers to a visitor who has no text at hand.
example: |-
  My weekend in Brighton

  Last Saturday I visited my cousin, who live in Brighton. She has been there since two years. She lent me a umbrella and we went to the library to buy a guide.

  We found in a little shop some old postcards. They were realy beautiful! My cousin thinks that the town is too noisy, but I am not agree.
