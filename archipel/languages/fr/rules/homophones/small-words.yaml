version: 1
group: homophones
type: homophone
topic: homophones
classes:
  place: endroit ville pays maison rue village lieu région école pièce quartier jour moment époque année instant cas
patterns:
  pronoun-clause: je|j'|tu|il|elle|on|nous|vous|ils|elles <before-verb> <finite>
automata:
  - id: ou-of-place
    match:
      - <sentence-start> word:@ou (<before-verb> <finite> (<inverted> | NP) | <pronoun-clause>) before(ANY* "?")
      - (d'|jusqu' | n' importe) word:@ou
      - not-after(ici|ci|-ci|ça) là word:@ou (<pronoun-clause> | se)
      - NOUN[place] word:@ou (<pronoun-clause> | l' on)
      - VERB[lemma=savoir|demander|ignorer] <inverted>? pas|plus? word:@ou (<pronoun-clause> | est|sont|se|aller)
      - VERB[lemma=aller|habiter|être] <inverted>? word:@ou before("?")
    underline: word
    fix: où
    message: “Ou” means “or”. For a place or a time, write “où” with an accent.
    wrong: ["[Ou → Où] vas-tu ?", "Voici la ville [ou → où] je suis né.", "Je ne sais pas [ou → où] il habite."]
    right: ["Tu viens ou tu restes ?"]

  - id: ou-of-choice
    match:
      - (NOUN|PROPN|ADJ|NUM|oui|toi|moi) word:@où (ADP? NP[!PRON] | PP | ADJ | non|pas|moi|toi) before(<sentence-end>)
      - (NUM word:@où NUM | plus word:@où moins | tôt word:@où tard)
    underline: word
    fix: ou
    message: For a choice (you could say “ou bien”), “ou” has no accent.
    wrong: ["Tu veux du thé [où → ou] du café ?"]
    right: ["Voici la ville où habite Paul."]

  - id: sound-alike-word
    match: $before word:@$wrong $after
    table:
      columns: [before, wrong, after, right, english, french]
      rows:
        - ["(VERB | par|de|jusque)", la, "before(<sentence-end>)", là, "“there”", "un lieu"]
        - ["(ADP[word!=de|par|jusque])", là, "[usually=NOUN gender=fem]", la, "the article", "l'article"]
        - ["(il|elle|on|qui|ça) <before-verb>", peu, "not-before(à|de|d'|après|avant | <adjectival>)", peut, "the verb “pouvoir”", "le verbe « pouvoir »"]
        - ["(je|tu) <before-verb>", peu, "before(ANY)", peux, "the verb “pouvoir”", "le verbe « pouvoir »"]
        - ["(not-after(l'|d'|chaque) un | très|trop)", peut|peux, "not-before(<clitic>? VERB[form=infinitive])", peu, "“a little”", "une petite quantité"]
        - ["after(ANY)", mes, "(je|j'|tu|il|elle|on|ils|elles|c'|pas)", mais, "“but”", "une opposition"]
        - ["(avec|dans|chez|tous|toutes|de|à)", mais, "[usually=NOUN number=plur]", mes, "“my”", "le possessif"]
        - ["(NP[role=subject] | <ne>)", leurs, "[any-reading form=finite could!=NOUN|ADJ]", leur, "“to them”", "le pronom (à eux)"]
        - ["(je|tu|il|on|ils | <ne>)", leurs, "[could=VERB]", leur, "“to them”", "le pronom (à eux)"]
        - ["VERB[lemma=avoir] <after-verb>", du, "<clitic>? [any-reading form=infinitive could!=NOUN]", dû, "the verb “devoir”", "le verbe « devoir »"]
        - ["(bien | VERB[lemma=être] <after-verb>)", sur, "before(<que> | <sentence-end> | \",\" | de VERB|PRON)", sûr, "“sure”", "la certitude"]
        - ["after(ANY)", prés, "(de|d'|du) not-after(DET ADJ? prés ANY)", près, "“near”", "la proximité"]
        - ["not-after(DET)", des, "<que>", dès, "“as soon as”", "le moment"]
        - ["(je|tu|il|elle|on)", ni, "VERB[form=finite]", "n'y", "“ne” and “y”", "« ne » et « y »"]
        - ["VERB[lemma=penser|croire|dire|espérer|falloir|vouloir]", quelle, "<before-verb> [any-reading form=finite could!=NOUN|ADJ]", "qu'elle", "“que” and “elle”", "« que » et « elle »"]
    underline: word
    fix: $right
    message: “{word}” sounds like the word that you need. For $english, the spelling is different.
    wrong:
      - Mon père est [la → là].
      - Il [peu → peut] venir.
      - J'ai un [peut → peu] faim.
      - Il est petit [mes → mais] il court vite.
      - Je [leurs → leur] parle.
      - J'ai [du → dû] partir.
      - Je suis [sur → sûr] que oui.
    right: ["Prends-la.", "Il a du pouvoir.", "L'un peut venir.", "Il aime les prés de son village."]
