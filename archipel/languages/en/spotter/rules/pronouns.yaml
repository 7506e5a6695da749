group: pronouns
automata:
  - id: spotted-relative
    type: pronoun
    topic: relative-clauses
    match: "x:@who|whom|whose|which|what|where|when|that|how"
    underline: x
    alternatives: ["who", "whom", "whose", "which", "what", "where", "when", "that", "how"]
    spotter: {chance: 0.8}
    message: “{x}” does not seem to fit what it stands for. People, things, places and times each have their own word.
    wrong: ["I have a friend [which → who] lives in Rome."]
    right: ["I do not know how the machine works."]

  - id: spotted-pronoun
    type: pronoun
    topic: pronouns
    match: "x:@I|me|you|he|him|she|it|we|us|they|them|there|this|that|myself|yourself|himself|herself|itself|ourselves|themselves|something|anything|nothing|someone|anyone"
    underline: x
    alternatives:
      ["I", "me", "you", "he", "him", "she", "her", "it", "we", "us", "they", "them", "there", "this", "myself",
       "yourself", "himself", "herself", "itself", "ourselves", "themselves", "something", "anything", "someone",
       "anyone", "my", "your", "his", "its", "our", "their"]
    spotter: {chance: 0.8}
    message: “{x}” does not seem to match what it stands for, or its place in the sentence.
    wrong: ["I love animals because [it → they] are friendly."]
    right: ["I love this town because it is friendly."]

  - id: spotted-missing-pronoun
    type: pronoun
    topic: pronouns
    match: "x:@ANY"
    underline: x
    alternatives:
      ["it {x}", "I {x}", "you {x}", "he {x}", "she {x}", "we {x}", "they {x}", "there {x}", "me {x}", "him {x}",
       "her {x}", "us {x}", "them {x}", "who {x}", "which {x}", "that {x}"]
    spotter: {chance: 0.8}
    message: A pronoun seems to be missing before “{x}”. An English verb needs its subject, and often its object, even where they are obvious.
    wrong: ["I found [hard → it hard] to sleep in the tent."]
    right: ["I worked hard to put up the tent."]

  - id: spotted-needless-pronoun
    type: pronoun
    topic: pronouns
    match: "x:@it|he|she|they|them|me|him|us|you|that|which"
    underline: x
    alternatives: [""]
    spotter: {chance: 0.8}
    message: “{x}” seems to repeat something that the sentence already has.
    wrong: ["This is the book that I bought [it → ] in Paris."]
    right: ["I like this book and I bought it in Paris."]
