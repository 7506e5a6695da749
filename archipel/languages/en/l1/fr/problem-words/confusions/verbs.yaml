# Sets of verbs. A cue that names a word of the set applies to that word alone.
kind: confusion
category: VERB
entries:
  borrow/lend:
    risk: high
    words:
      - emprunter | to take for a time | Can I borrow your pen?
      - prêter | to give for a time | Can you lend me your pen?
    quiet: borrow ... from, lend me/you/him/her/us/them/itself/support, lend ... to, can/could/may i/we borrow, library
    alert: borrow me/him/us, lend ... from
  remember/remind:
    risk: medium
    words:
      - se souvenir de | to keep in your mind | I remember her name.
      - rappeler à quelqu'un | to make someone remember | Remind me to call her.
    quiet: remind PRON/DET/of/PROPN, be remind, i/we/you/not/to/can/will/always/still/be remember, remember that/to/DET/PUNCT/how/what/when/form=ing
    alert: remember me/him/us/you of/to/that, i remind that/the
  say/tell:
    risk: low
    words:
      - dire (quelque chose) | to speak words | She said that she was tired.
      - dire à quelqu'un, raconter | to give someone information | She told me that she was tired.
    quiet: be tell
    alert: say me/him/us/them, tell that/to
  make/do:
    risk: low
    words:
      - fabriquer, créer | to create or cause | I made a mistake.
      - faire (une activité) | to carry out a task | I did my homework.
    alert: do a/an/some/many mistake/effort/progress/choice/noise/decision, make ... homework/housework/shopping/sport/research/exercise
  learn/teach:
    risk: low
    words:
      - apprendre (soi-même) | to get knowledge | I am learning Spanish.
      - apprendre à quelqu'un | to give knowledge | She teaches me Spanish.
    alert: learn me/him/us/you
  win/earn/gain:
    risk: low
    marks: win gain
    words:
      - gagner (un match, un prix) | to come first, or to get as a prize | We won the match.
      - gagner (un salaire) | to get by working | She earns a good salary.
      - acquérir, prendre | to get more of | He gained experience.
    alert: win ... money/salary/living/time, gain ... money/salary/match/prize/time
  beat/win:
    risk: low
    words:
      - battre (un adversaire) | to defeat someone | We beat the other team.
      - gagner (une épreuve) | to come first in something | We won the final.
    alert: win him/them/me/us PUNCT, beat the match/game
  lose/miss:
    risk: low
    words:
      - perdre | to have no longer | I lost my keys.
      - rater, manquer | to be too late for | I missed the bus.
    alert: lose ... bus/train/plane/flight, you miss me PUNCT
  lose/loose:
    risk: low
    category: VERB ADJ ADV
    marks: loose
    words:
      - perdre | to have no longer | Don't lose your ticket.
      - lâcher ; desserré | to set free; not tight | This screw is loose.
    quiet: be not loose
    alert: i/we/you/they/will/would/can/could/must/should/cannot/to/not loose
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
    alert: hear to, listen DET
  see/look/watch:
    risk: low
    words:
      - voir | to notice with the eyes | I saw a fox.
      - regarder | to turn the eyes to | Look at this map.
      - regarder (ce qui bouge) | to follow with the eyes | We watched a film.
    alert: look ... tv/television, watch at, see tv/television
  bring/take:
    risk: low
    words:
      - apporter, amener | to carry here | Bring me a glass, please.
      - emporter, emmener | to carry away | Take this letter to the post office.
    alert: bring ... away
  come/go:
    risk: low
    words:
      - venir | to move towards the speaker or listener | Come here!
      - aller | to move somewhere else | Go to bed.
    alert: go here
  rob/steal:
    risk: medium
    words:
      - dévaliser (une personne, un lieu) | to take from a person or place | They robbed a bank.
      - voler (un objet) | to take a thing | They stole my bike.
    quiet: rob ... bank/shop/of/store, rob PRON, steal ... money/car/bag/bike/wallet/from/it, steal NOUN, be steal PUNCT
    alert: steal ... bank, rob ... money/bag/wallet/car, i/we be steal
  rise/raise:
    risk: medium
    words:
      - monter, se lever | to go up | Prices rise every year.
      - lever, augmenter | to make go up | They raised their prices.
    quiet: raise DET/NOUN/ADJ/PRON/NUM, be raise, rise ADP/ADV/PUNCT/NOUN/CCONJ, word=raised ADP
    alert: rise the/a/my/your/his/her/our/their, raise PUNCT
  lie/lay:
    risk: medium
    marks: lay
    words:
      - être allongé | to be flat (lay, lain) | I lie on the sofa.
      - poser | to put down (laid, laid) | Lay the map on the table.
    quiet: lay DET/out/off/egg/PRON/NOUN, be lay
    alert: be word=laying on/in/down
  fall/feel:
    risk: low
    words:
      - tomber | to drop (fell, fallen) | She fell on the ice.
      - sentir, se sentir | to have a feeling (felt, felt) | She felt ill.
    alert: feel in love, feel down, fall happy/sad/tired/good/bad
  live/leave:
    risk: low
    words:
      - vivre, habiter | to have your home | I live in Rennes.
      - partir, quitter | to go away | I leave at six.
    alert: leave in/with PROPN
  leave/let:
    risk: low
    words:
      - laisser (quelque part) | to go without taking | I left my bag here.
      - laisser (permettre) | to allow | Let me help you.
    alert: let ... message/bag/key, leave me/him/us go/know/do
  forget/leave:
    risk: low
    words:
      - oublier | not to remember | I forgot my keys.
      - oublier (quelque part) | to forget in a place | I left my keys at home.
    alert: forget ... at home, forget ... in/on the bus/train/car/taxi
  hope/wish:
    risk: medium
    marks: wish
    words:
      - espérer | to want something possible | I hope you can come.
      - souhaiter, regretter que | to want something unlikely | I wish I could fly.
    quiet: wish to/PUNCT/for, wish ... form=past, wish PRON DET/luck/well/ADJ
    alert: wish ... will/can
  wait/expect:
    risk: low
    words:
      - attendre (patienter) | to stay until something comes | I am waiting for the bus.
      - s'attendre à | to think that something will come | I expect a reply soon.
    alert: wait a baby, wait that, expect for
  know/meet:
    risk: low
    words:
      - connaître | to be familiar with | I have known her for years.
      - faire la connaissance de | to see for the first time | I met her last June.
    alert: word=knew him/her/them ... ago
  speak/talk:
    risk: low
    words:
      - parler (une langue, en public) | to use a language or your voice | She speaks Italian.
      - parler (bavarder) | to have a conversation | We talked for hours.
    alert: talk english/french/spanish/german
  wear/carry:
    risk: low
    words:
      - porter (un vêtement) | to have on your body | She wears glasses.
      - porter (transporter) | to hold and move | He carried my case.
    alert: carry ... dress/shirt/trousers/jeans/uniform, wear ... suitcase/luggage
  affect/effect:
    risk: high
    marks: effect
    words:
      - toucher, influencer | to have an influence on | The cold affects my asthma.
      - réaliser (rare) ; un effet | to bring about; as a noun, a result | The cold has an effect on my asthma.
    quiet: effect ... change
  advise/advice:
    risk: low
    category: VERB NOUN
    marks: advice
    words:
      - conseiller | to give advice (the verb) | I advise you to rest.
      - des conseils | the noun, with no plural | Thank you for your advice.
    alert: i/we/they/will/would/can/could/must/should advice
  accept/except:
    risk: low
    category: VERB ADP SCONJ
    marks: except
    words:
      - accepter | to say yes to | I accept your offer.
      - sauf | not including | Everyone came except Tom.
    alert: i/we/will/would/can/must/cannot/to except
  accept/agree:
    risk: low
    words:
      - accepter (une chose) | to take what is offered | She accepted the job.
      - accepter de | to say that you will | She agreed to help.
    alert: accept to
  avoid/prevent:
    risk: low
    marks: avoid
    words:
      - éviter | to keep away from | Avoid the motorway.
      - empêcher | to stop from happening | The fence prevents the dog from escaping.
    alert: avoid PRON to/from
  assure/ensure/insure:
    risk: medium
    words:
      - assurer (affirmer) | to tell someone firmly | I assure you that it is safe.
      - s'assurer que, garantir | to make certain | Ensure that the door is locked.
      - assurer (un bien) | to buy insurance for | We insured the car.
    quiet: assure PRON, be/rest assure, ensure that/DET/NOUN/ADJ, to ensure, insure ... against/car/house
    alert: ensure/insure you that
  deny/refuse:
    risk: low
    words:
      - nier | to say that it is not true | He denied taking the money.
      - refuser | to say no | He refused to pay.
    alert: deny to
  discuss/argue:
    risk: low
    words:
      - discuter de | to talk about | We discussed the plan.
      - se disputer, contester | to disagree | They argued about money.
    alert: discuss with/about
  fit/suit:
    risk: medium
    marks: suit
    words:
      - être à la bonne taille | to be the right size | These shoes fit me.
      - aller bien, convenir | to look good on, or to be convenient | Blue suits you.
    quiet: be/well/best/better suit, suit PRON/DET
    alert: size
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
    alert: join me/us ... phone/number/telephone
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
    alert: search a/an/my job/flat/solution/key/work
  stay/remain:
    risk: low
    words:
      - rester, séjourner | to be in a place for a time | We stayed at a hotel.
      - demeurer, subsister | to continue, or to be left | Only two seats remain.
    alert: it stay/remain NUM/me/us
  sit/seat:
    risk: medium
    marks: seat
    words:
      - être assis, s'asseoir | to rest on a chair | Please sit here.
      - placer, contenir | to give a seat to | The hall seats 200.
    quiet: be/remain seat, seat NUM/up
    alert: seat down
  choose/choice:
    risk: low
    category: VERB NOUN ADJ
    marks: choice
    words:
      - choisir | the verb (chose, chosen) | Choose a card.
      - un choix | the noun | It is your choice.
    alert: i/we/they/will/would/can/could/must/should/cannot choice, have/want to choice
  breathe/breath:
    risk: low
    category: VERB NOUN
    marks: breath
    words:
      - respirer | the verb | Breathe slowly.
      - le souffle | the noun | Take a deep breath.
    alert: i/we/they/can/could/cannot/not/to breath
  become/get:
    risk: low
    marks: become
    words:
      - devenir | to start to be | She became a pilot.
      - devenir (avec un adjectif), obtenir | to start to be, or to receive | It is getting dark.
    alert: become crazy
  annoy/bore:
    risk: medium
    words:
      - agacer | to make a little angry | His whistling annoys me.
      - ennuyer | to make you lose interest | Long speeches bore me.
    quiet: word=bore DET/NOUN/ADJ, be/get bore, noise/angry
  hurt/injure/wound:
    risk: low
    marks: hurt wound
    words:
      - faire mal | to cause or feel pain | My back hurts.
      - blesser (accident) | to harm in an accident | He was injured in a crash.
      - blesser (arme) | to harm with a weapon | The soldier was wounded.
    alert: wound ... accident/crash
  succeed/manage:
    risk: low
    words:
      - réussir (succeed in) | to reach your aim | She succeeded in passing.
      - arriver à (manage to) | to do something hard | She managed to pass.
    alert: succeed to, succeed my/his/her/the exam
  drive/ride:
    risk: low
    words:
      - conduire | to control a car | He drives a van.
      - monter (à vélo, à cheval) | to travel on a bike or horse | She rides a motorbike.
    alert: drive ... bike/bicycle/horse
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
    alert: verify ... spelling/oil/homework/time
  allow/enable/permit:
    risk: medium
    marks: permit
    words:
      - autoriser, permettre | to let someone do something | They allow us to park here.
      - rendre possible | to make possible | The grant enabled her to study.
      - autoriser (soutenu) | to allow officially | Smoking is not permitted.
    quiet: be/not permit, weather/time/law permit
    alert: permit to VERB
