# Sets of verbs. A cue that names a word of the set applies to that word alone.
kind: confusion
category: VERB
entries:
  borrow/lend:
    risk: high
    words:
      - emprunter | to take for a time | Can I borrow your pen?
      - prêter | to give for a time | Can you lend me your pen?
    quiet:
      - "@[lemma=borrow] ANY{0,4} from"
      - "@[lemma=lend] (me|him|her|us|them|itself | [lemma=you|support])"
      - "@[lemma=lend] ANY{0,4} [lemma=to]"
      - "[lemma=can|could|may] (i | [lemma=i|we]) @[lemma=borrow]"
      - "[lemma=library]"
    alert:
      - "@[lemma=borrow] me|him|us"
      - "@[lemma=lend] ANY{0,4} from"
  remember/remind:
    risk: medium
    words:
      - se souvenir de | to keep in your mind | I remember her name.
      - rappeler à quelqu'un | to make someone remember | Remind me to call her.
    quiet:
      - "@[lemma=remind] of|PRON|DET|PROPN"
      - "[lemma=be] @[lemma=remind]"
      - "(i|always | [lemma=i|we|you|not|to|can|will|still|be]) @[lemma=remember]"
      - "@[lemma=remember] (what|when|DET|PUNCT | [lemma=that|to|how] | [form=ing])"
    alert:
      - "@[lemma=remember] (me|him|us | [lemma=you]) [lemma=of|to|that]"
      - "(i | [lemma=i]) @[lemma=remind] [lemma=that|the]"
  say/tell:
    risk: low
    words:
      - dire (quelque chose) | to speak words | She said that she was tired.
      - dire à quelqu'un, raconter | to give someone information | She told me that she was tired.
    quiet: "[lemma=be] @[lemma=tell]"
    alert:
      - "@[lemma=say] me|him|us|them"
      - "@[lemma=tell] [lemma=that|to]"
  make/do:
    risk: low
    words:
      - fabriquer, créer | to create or cause | I made a mistake.
      - faire (une activité) | to carry out a task | I did my homework.
    alert:
      - "@[lemma=do] a|an|some|many [lemma=mistake|effort|progress|choice|noise|decision]"
      - "@[lemma=make] ANY{0,4} (shopping | [lemma=homework|housework|shopping|sport|research|exercise])"
  learn/teach:
    risk: low
    words:
      - apprendre (soi-même) | to get knowledge | I am learning Spanish.
      - apprendre à quelqu'un | to give knowledge | She teaches me Spanish.
    alert: "@[lemma=learn] (me|him|us | [lemma=you])"
  win/earn/gain:
    risk: low
    marks: win gain
    words:
      - gagner (un match, un prix) | to come first, or to get as a prize | We won the match.
      - gagner (un salaire) | to get by working | She earns a good salary.
      - acquérir, prendre | to get more of | He gained experience.
    alert:
      - "@[lemma=win] ANY{0,4} (living | [lemma=money|salary|living|time])"
      - "@[lemma=gain] ANY{0,4} [lemma=money|salary|match|prize|time]"
  beat/win:
    risk: low
    words:
      - battre (un adversaire) | to defeat someone | We beat the other team.
      - gagner (une épreuve) | to come first in something | We won the final.
    alert:
      - "@[lemma=win] him|them|me|us PUNCT"
      - "@[lemma=beat] [lemma=the] [lemma=match|game]"
  lose/miss:
    risk: low
    words:
      - perdre | to have no longer | I lost my keys.
      - rater, manquer | to be too late for | I missed the bus.
    alert:
      - "@[lemma=lose] ANY{0,4} [lemma=bus|train|plane|flight]"
      - "[lemma=you] @[lemma=miss] me PUNCT"
  lose/loose:
    risk: low
    category: VERB ADJ ADV
    marks: loose
    words:
      - perdre | to have no longer | Don't lose your ticket.
      - lâcher ; desserré | to set free; not tight | This screw is loose.
    quiet: "[lemma=be] [lemma=not] @ANY"
    alert: "(i|cannot | [lemma=i|we|you|they|will|would|can|could|must|should|to|not]) @ANY"
  waste/spend:
    risk: low
    words:
      - gaspiller, perdre (du temps) | to use badly | Don't waste your time.
      - passer (du temps), dépenser | to use time or money | We spent a week in Rome.
  hear/listen:
    risk: low
    words:
      - entendre | to notice a sound | I heard a noise.
      - écouter | to pay attention to a sound | I listen to the radio.
    alert:
      - "@[lemma=hear] [lemma=to]"
      - "@[lemma=listen] DET"
  see/look/watch:
    risk: low
    words:
      - voir | to notice with the eyes | I saw a fox.
      - regarder | to turn the eyes to | Look at this map.
      - regarder (ce qui bouge) | to follow with the eyes | We watched a film.
    alert:
      - "@[lemma=look] ANY{0,4} (tv | [lemma=television])"
      - "@[lemma=watch] at"
      - "@[lemma=see] (tv | [lemma=television])"
  bring/take:
    risk: low
    words:
      - apporter, amener | to carry here | Bring me a glass, please.
      - emporter, emmener | to carry away | Take this letter to the post office.
    alert: "@[lemma=bring] ANY{0,4} away"
  come/go:
    risk: low
    words:
      - venir | to move towards the speaker or listener | Come here!
      - aller | to move somewhere else | Go to bed.
    alert: "@[lemma=go] here"
  rob/steal:
    risk: medium
    words:
      - dévaliser (une personne, un lieu) | to take from a person or place | They robbed a bank.
      - voler (un objet) | to take a thing | They stole my bike.
    quiet:
      - "@[lemma=rob] ANY{0,4} [lemma=bank|shop|of|store]"
      - "@[lemma=rob] PRON"
      - "@[lemma=steal] ANY{0,4} [lemma=money|car|bag|bike|wallet|from|it]"
      - "@[lemma=steal] NOUN"
      - "[lemma=be] @[lemma=steal] PUNCT"
    alert:
      - "@[lemma=steal] ANY{0,4} [lemma=bank]"
      - "@[lemma=rob] ANY{0,4} [lemma=money|bag|wallet|car]"
      - "(i | [lemma=i|we]) [lemma=be] @[lemma=steal]"
  rise/raise:
    risk: medium
    words:
      - monter, se lever | to go up | Prices rise every year.
      - lever, augmenter | to make go up | They raised their prices.
    quiet:
      - "@[lemma=raise] DET|NOUN|ADJ|PRON|NUM"
      - "[lemma=be] @[lemma=raise]"
      - "@[lemma=rise] ADP|ADV|PUNCT|NOUN|CCONJ"
      - raised ADP
    alert:
      - "@[lemma=rise] (a|my|your|his|her|our|their | [lemma=the])"
      - "@[lemma=raise] PUNCT"
  lie/lay:
    risk: medium
    marks: lay
    words:
      - être allongé | to be flat (lay, lain) | I lie on the sofa.
      - poser | to put down (laid, laid) | Lay the map on the table.
    quiet:
      - "@ANY (DET|PRON|NOUN | [lemma=out|off|egg])"
      - "[lemma=be] @ANY"
    alert: "[lemma=be] laying [lemma=on|in|down]"
  fall/feel:
    risk: low
    words:
      - tomber | to drop (fell, fallen) | She fell on the ice.
      - sentir, se sentir | to have a feeling (felt, felt) | She felt ill.
    alert:
      - "@[lemma=feel] [lemma=in] [lemma=love]"
      - "@[lemma=feel] [lemma=down]"
      - "@[lemma=fall] (tired | [lemma=happy|sad|good|bad])"
  live/leave:
    risk: low
    words:
      - vivre, habiter | to have your home | I live in Rennes.
      - partir, quitter | to go away | I leave at six.
    alert: "@[lemma=leave] [lemma=in|with] PROPN"
  leave/let:
    risk: low
    words:
      - laisser (quelque part) | to go without taking | I left my bag here.
      - laisser (permettre) | to allow | Let me help you.
    alert:
      - "@[lemma=let] ANY{0,4} [lemma=message|bag|key]"
      - "@[lemma=leave] me|him|us [lemma=go|know|do]"
  forget/leave:
    risk: low
    words:
      - oublier | not to remember | I forgot my keys.
      - oublier (quelque part) | to forget in a place | I left my keys at home.
    alert:
      - "@[lemma=forget] ANY{0,4} at [lemma=home]"
      - "@[lemma=forget] ANY{0,4} [lemma=in|on] [lemma=the] [lemma=bus|train|car|taxi]"
  hope/wish:
    risk: medium
    marks: wish
    words:
      - espérer | to want something possible | I hope you can come.
      - souhaiter, regretter que | to want something unlikely | I wish I could fly.
    quiet:
      - "@ANY (for|PUNCT | [lemma=to])"
      - "@ANY ANY{0,4} [form=past]"
      - "@ANY PRON (DET|ADJ | [lemma=luck|well])"
    alert: "@ANY ANY{0,4} [lemma=will|can]"
  wait/expect:
    risk: low
    words:
      - attendre (patienter) | to stay until something comes | I am waiting for the bus.
      - s'attendre à | to think that something will come | I expect a reply soon.
    alert:
      - "@[lemma=wait] a [lemma=baby]"
      - "@[lemma=wait] [lemma=that]"
      - "@[lemma=expect] for"
  know/meet:
    risk: low
    words:
      - connaître | to be familiar with | I have known her for years.
      - faire la connaissance de | to see for the first time | I met her last June.
    alert: knew him|her|them ANY{0,4} ago
  speak/talk:
    risk: low
    words:
      - parler (une langue, en public) | to use a language or your voice | She speaks Italian.
      - parler (bavarder) | to have a conversation | We talked for hours.
    alert: "@[lemma=talk] english|french|spanish|german"
  wear/carry:
    risk: low
    words:
      - porter (un vêtement) | to have on your body | She wears glasses.
      - porter (transporter) | to hold and move | He carried my case.
    alert:
      - "@[lemma=carry] ANY{0,4} (trousers|jeans | [lemma=dress|shirt|trousers|jeans|uniform])"
      - "@[lemma=wear] ANY{0,4} [lemma=suitcase|luggage]"
  affect/effect:
    risk: high
    marks: effect
    words:
      - toucher, influencer | to have an influence on | The cold affects my asthma.
      - réaliser (rare) ; un effet | to bring about; as a noun, a result | The cold has an effect on my asthma.
    quiet: "@ANY ANY{0,4} [lemma=change]"
  advise/advice:
    risk: low
    category: VERB NOUN
    marks: advice
    words:
      - conseiller | to give advice (the verb) | I advise you to rest.
      - des conseils | the noun, with no plural | Thank you for your advice.
    alert: "(i | [lemma=i|we|they|will|would|can|could|must|should]) @ANY"
  accept/except:
    risk: low
    category: VERB ADP SCONJ
    marks: except
    words:
      - accepter | to say yes to | I accept your offer.
      - sauf | not including | Everyone came except Tom.
    alert: "(i|cannot | [lemma=i|we|will|would|can|must|to]) @ANY"
  accept/agree:
    risk: low
    words:
      - accepter (une chose) | to take what is offered | She accepted the job.
      - accepter de | to say that you will | She agreed to help.
    alert: "@[lemma=accept] [lemma=to]"
  avoid/prevent:
    risk: low
    marks: avoid
    words:
      - éviter | to keep away from | Avoid the motorway.
      - empêcher | to stop from happening | The fence prevents the dog from escaping.
    alert: "@ANY PRON [lemma=to|from]"
  assure/ensure/insure:
    risk: medium
    words:
      - assurer (affirmer) | to tell someone firmly | I assure you that it is safe.
      - s'assurer que, garantir | to make certain | Ensure that the door is locked.
      - assurer (un bien) | to buy insurance for | We insured the car.
    quiet:
      - "@[lemma=assure] PRON"
      - "[lemma=be|rest] @[lemma=assure]"
      - "@[lemma=ensure] (DET|NOUN|ADJ | [lemma=that])"
      - "[lemma=to] @[lemma=ensure]"
      - "@[lemma=insure] ANY{0,4} [lemma=against|car|house]"
    alert: "@[lemma=ensure|insure] [lemma=you] [lemma=that]"
  deny/refuse:
    risk: low
    words:
      - nier | to say that it is not true | He denied taking the money.
      - refuser | to say no | He refused to pay.
    alert: "@[lemma=deny] [lemma=to]"
  discuss/argue:
    risk: low
    words:
      - discuter de | to talk about | We discussed the plan.
      - se disputer, contester | to disagree | They argued about money.
    alert: "@[lemma=discuss] with|about"
  fit/suit:
    risk: medium
    marks: suit
    words:
      - être à la bonne taille | to be the right size | These shoes fit me.
      - aller bien, convenir | to look good on, or to be convenient | Blue suits you.
    quiet:
      - "(best|better | [lemma=be|well|best|better]) @ANY"
      - "@ANY PRON|DET"
    alert: "[lemma=size]"
  hire/rent/let:
    risk: low
    marks: hire rent
    words:
      - louer (peu de temps), embaucher | to pay to use briefly, or to employ | We hired bikes.
      - louer (un logement) | to pay to live in | We rent a flat.
      - louer (à un locataire) | to offer for rent | She lets rooms to students.
  join/reach:
    risk: low
    words:
      - rejoindre (un groupe) | to become part of | Join us for lunch.
      - joindre, atteindre | to contact, or to arrive at | You can reach me on this number.
    alert: "@[lemma=join] me|us ANY{0,4} [lemma=phone|number|telephone]"
  attach/enclose/join:
    risk: low
    marks: enclose
    words:
      - joindre (à un courriel) | to add to an email | I attach my CV.
      - joindre (à une lettre) | to put in the envelope | I enclose a cheque.
      - se joindre à | to become part of | She joined the club.
  find/found:
    risk: low
    marks: found
    words:
      - trouver | to discover (found, found) | I found my keys.
      - fonder | to start (founded, founded) | She founded the school.
  search/seek:
    risk: low
    marks: search
    words:
      - fouiller | to look through a place | The police searched the house.
      - chercher | to look for | She is seeking work.
    alert: "@ANY a|an|my [lemma=job|flat|solution|key|work]"
  stay/remain:
    risk: low
    words:
      - rester, séjourner | to be in a place for a time | We stayed at a hotel.
      - demeurer, subsister | to continue, or to be left | Only two seats remain.
    alert: "[lemma=it] @ANY me|us|NUM"
  sit/seat:
    risk: medium
    marks: seat
    words:
      - être assis, s'asseoir | to rest on a chair | Please sit here.
      - placer, contenir | to give a seat to | The hall seats 200.
    quiet:
      - "[lemma=be|remain] @ANY"
      - "@ANY (NUM | [lemma=up])"
    alert: "@ANY [lemma=down]"
  choose/choice:
    risk: low
    category: VERB NOUN ADJ
    marks: choice
    words:
      - choisir | the verb (chose, chosen) | Choose a card.
      - un choix | the noun | It is your choice.
    alert:
      - "(i|cannot | [lemma=i|we|they|will|would|can|could|must|should]) @ANY"
      - "[lemma=have|want] [lemma=to] @ANY"
  breathe/breath:
    risk: low
    category: VERB NOUN
    marks: breath
    words:
      - respirer | the verb | Breathe slowly.
      - le souffle | the noun | Take a deep breath.
    alert: "(i|cannot | [lemma=i|we|they|can|could|not|to]) @ANY"
  become/get:
    risk: low
    marks: become
    words:
      - devenir | to start to be | She became a pilot.
      - devenir (avec un adjectif), obtenir | to start to be, or to receive | It is getting dark.
    alert: "@ANY [lemma=crazy]"
  annoy/bore:
    risk: medium
    words:
      - agacer | to make a little angry | His whistling annoys me.
      - ennuyer | to make you lose interest | Long speeches bore me.
    quiet:
      - bore DET|NOUN|ADJ
      - "[lemma=be|get] @(bore | [lemma=bore])"
      - "[lemma=noise|angry]"
  hurt/injure/wound:
    risk: low
    marks: hurt wound
    words:
      - faire mal | to cause or feel pain | My back hurts.
      - blesser (accident) | to harm in an accident | He was injured in a crash.
      - blesser (arme) | to harm with a weapon | The soldier was wounded.
    alert: "@(wound | [lemma=wound]) ANY{0,4} [lemma=accident|crash]"
  succeed/manage:
    risk: low
    words:
      - réussir (succeed in) | to reach your aim | She succeeded in passing.
      - arriver à (manage to) | to do something hard | She managed to pass.
    alert:
      - "@[lemma=succeed] [lemma=to]"
      - "@[lemma=succeed] (my|his|her | [lemma=the]) [lemma=exam]"
  drive/ride:
    risk: low
    words:
      - conduire | to control a car | He drives a van.
      - monter (à vélo, à cheval) | to travel on a bike or horse | She rides a motorbike.
    alert: "@[lemma=drive] ANY{0,4} [lemma=bike|bicycle|horse]"
  shout/scream:
    risk: low
    words:
      - crier (parler fort) | to speak very loudly | He shouted my name.
      - hurler | to cry out in fear or pain | She screamed when she saw the rat.
  check/verify:
    risk: low
    marks: verify
    words:
      - vérifier | to make sure, in everyday English | Check your spelling.
      - vérifier (prouver) | to prove true, in formal English | The bank verified my identity.
    alert: "@ANY ANY{0,4} (spelling | [lemma=spelling|oil|homework|time])"
  allow/enable/permit:
    risk: medium
    marks: permit
    words:
      - autoriser, permettre | to let someone do something | They allow us to park here.
      - rendre possible | to make possible | The grant enabled her to study.
      - autoriser (soutenu) | to allow officially | Smoking is not permitted.
    quiet:
      - "[lemma=be|not] @ANY"
      - "[lemma=weather|time|law] @ANY"
    alert: "@ANY [lemma=to] VERB"
