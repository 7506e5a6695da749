group: capitals
automata:
  - id: spotted-capital
    type: capitals
    topic: capitals
    match: "x:@[shape=lower|capital]"
    underline: x
    alternatives: ["{x shape=capital}", "{x shape=lower}"]
    spotter: {chance: 0.88}
    message: "Check the first letter of “{x}”: names take a capital, and ordinary words inside a sentence do not."
    wrong: ["I go to [School → school] by bus every day."]
    right: ["I go to Paris by bus every day."]
