# Words that the speller treats apart. Each value is a list of words with spaces between them.

# Words that lose their vowel before another. speller.yaml says what may follow each.
elided: l' d' j' m' t' s' n' c' qu' jusqu' lorsqu' puisqu'

# Heard as one word, so they are suggested even when they are both run together and misspelt. _ is a space.
contractions:
  c'est c'était j'ai j'avais j'étais j'aime j'espère j'habite n'est n'ai n'a n'y s'est s'il s'ils qu'il qu'ils qu'elle
  qu'elles qu'on qu'un qu'une d'un d'une d'abord d'accord d'ailleurs d'autres d'habitude jusqu'à jusqu'au lorsqu'il
  n'importe m'appelle s'appelle
phrases:
  parce_que bien_sûr tout_à_fait tout_de_suite tout_à_coup tout_le_monde quand_même il_y_a en_fait en_train en_effet
  par_contre par_exemple à_cause à_peu_près quelque_chose quelque_part au_revoir pas_du_tout de_temps_en_temps tant_pis

# Small foreign words that are left alone before a capital, as parts of a name or a title.
in-names: von van der den zu di da del della dos ibn bin al el of the and at for

# Frequent words of other languages. Near them, an unknown word is taken to be foreign too.
foreign:
  the of and to in is it you that with for this my your we from was are be at by not what all love
  el los las una unos por para con del pero muy como está yo
  der die das und ist nicht ein eine ich sie mit von zu auf den dem für
  di che sono della gli è uma não em da het een van
  ad ut sed cum quod
