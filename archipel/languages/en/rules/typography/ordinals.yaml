# The letters after the number of a day.
group: typography
type: spelling
topic: numbers-and-dates
automata:
  - id: wrong-ordinal-ending
    level: sure
    match: word:@$wrong
    fix: $right
    message: The ending of “{word}” must be the last two letters of the spoken word, as in first, second, third and fourth.
    wrong: ["We met on the [22th → 22nd] of June."]
    right: ["We met on the 12th of June."]
    table:
      columns: [wrong, right]
      rows:
        - [1nd|1rd|1th, 1st]
        - [21nd|21rd|21th, 21st]
        - [31nd|31rd|31th, 31st]
        - [2st|2rd|2th, 2nd]
        - [22st|22rd|22th, 22nd]
        - [3st|3nd|3th, 3rd]
        - [23st|23nd|23th, 23rd]
        - [4st|4nd|4rd, 4th]
        - [5st|5nd|5rd, 5th]
        - [6st|6nd|6rd, 6th]
        - [7st|7nd|7rd, 7th]
        - [8st|8nd|8rd, 8th]
        - [9st|9nd|9rd, 9th]
        - [10st|10nd|10rd, 10th]
        - [11st|11nd|11rd, 11th]
        - [12st|12nd|12rd, 12th]
        - [13st|13nd|13rd, 13th]
        - [14st|14nd|14rd, 14th]
        - [15st|15nd|15rd, 15th]
        - [16st|16nd|16rd, 16th]
        - [17st|17nd|17rd, 17th]
        - [18st|18nd|18rd, 18th]
        - [19st|19nd|19rd, 19th]
        - [20st|20nd|20rd, 20th]
        - [24st|24nd|24rd, 24th]
        - [25st|25nd|25rd, 25th]
        - [26st|26nd|26rd, 26th]
        - [27st|27nd|27rd, 27th]
        - [28st|28nd|28rd, 28th]
        - [29st|29nd|29rd, 29th]
        - [30st|30nd|30rd, 30th]
