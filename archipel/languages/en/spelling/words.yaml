# Words that the speller treats apart. Each value is a list of words with spaces between them.

# Always written with a capital, even where the dictionary reads the small letter.
capitals: I

# Clitics that stand only in the contractions below.
bound: n't

contractions:
  aren't can't couldn't didn't doesn't don't hadn't hasn't haven't isn't mightn't mustn't needn't oughtn't shan't
  shouldn't wasn't weren't won't wouldn't daren't ain't I'm I've I'll I'd you're you've you'll you'd he's he'll he'd
  she's she'll she'd it's it'll we're we've we'll we'd they're they've they'll they'd that's that'll there's here's
  what's who's where's how's let's would've could've should've o'clock

# Heard as one word, so they are suggested even when they are both run together and misspelt. _ is a space.
phrases:
  a_lot a_bit a_little a_few I_am as_well at_all at_least at_last each_other even_though every_time for_example
  for_instance in_fact in_front in_order in_spite in_case no_one of_course thank_you all_right up_to more_and_more

# Frequent words of other languages. Near them, an unknown word is taken to be foreign too.
foreign:
  le la les un une des du de et est sont je tu il elle nous vous ils elles qui que ne pas dans sur avec pour mais ou où
  au aux ce cette ces mon ma mes très bien à en ça suis c'est j'ai n'est qu'il
  el los las una unos y es por para con del pero muy como está yo
  der die das und ist nicht ein eine ich sie mit von zu auf den dem
  di che non sono della gli è os um uma não em da het een van
  ad ex et ut sed cum quod
