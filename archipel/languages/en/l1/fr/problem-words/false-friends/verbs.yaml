# Verbs.
kind: false-friend
category: VERB
entries:
  achieve:
    risk: medium
    means: réussir, atteindre | to succeed in reaching | She achieved her goal.
    not: achever | to finish | I finished the report last night.
    quiet:
      - "[lemma=goal|success|result|aim|objective|dream|level|target|ambition|effect]"
      - "@ANY (what|anything|ADJ | [lemma=this|that|it|something])"
      - "[lemma=be|have|can|to] @ANY"
    alert: "@ANY ANY{0,4} [lemma=work|book|study|homework|letter]"
  assist:
    risk: medium
    means: aider | to help | A nurse assisted the surgeon.
    not: assister à | to attend | I attended the concert.
    quiet:
      - "@ANY ANY{0,4} [lemma=in|with]"
      - "@ANY PRON"
    alert:
      - "@ANY [lemma=to|at]"
      - "[lemma=concert|show|match|lecture|class]"
  attend:
    risk: medium
    means: assister à | to be present at | She attended the meeting.
    not: attendre | to wait for | I waited for the bus.
    quiet: meeting|wedding | [lemma=meeting|school|class|course|conference|university|college|lecture|wedding|event|concert|funeral|church|ceremony|party|lesson|session|show|seminar]
    alert:
      - "@ANY for"
      - "[lemma=bus|train|answer|reply]"
  demand:
    risk: high
    means: exiger | to ask for forcefully | The workers demanded higher pay.
    not: demander | to ask | I asked the way to the station.
    quiet:
      - "@ANY [lemma=that|an|justice|attention]"
      - "[lemma=protester|union|strike|right|law|job]"
    alert:
      - "@ANY PRON"
      - "@ANY [lemma=if|whether]"
  pretend:
    risk: high
    means: faire semblant | to act as if something were true | He pretended to be asleep.
    not: prétendre | to claim | She claims that she saw a wolf.
    quiet:
      - "[lemma=asleep|game|child]"
      - "@ANY [lemma=not]"
  realise:
    risk: medium
    also: realize
    means: se rendre compte | to become aware | I realised that I was lost.
    not: réaliser | to carry out, to make | They carried out the project.
    quiet: "@ANY (what|PRON|PUNCT|SCONJ | [lemma=that|how])"
    alert: "@ANY ANY{0,4} [lemma=project|film|study|work|survey|experiment]"
  resume:
    risk: high
    means: reprendre | to start again | Play resumed after the rain.
    not: résumer | to sum up | To sum up, the plan is too costly.
    quiet:
      - "[lemma=after|pause|break]"
      - "@ANY ([lemma=work|talk] | [form=ing])"
    alert:
      - "[lemma=to] @ANY PUNCT"
      - "@ANY ANY{0,4} [lemma=story|book|situation]"
  rest:
    risk: medium
    means: se reposer | to relax | I rested after lunch.
    not: rester | to stay | We stayed at home.
    quiet:
      - tired | [lemma=sleep|relax]
      - "@ANY on|upon|with|assured|against"
      - "[lemma=to] @ANY"
    alert:
      - "@ANY at [lemma=home]"
      - "@ANY ADJ"
  support:
    risk: low
    means: soutenir | to help or agree with | My parents support my choice.
    not: supporter | to stand, to bear | I can't stand the noise.
    alert:
      - "[lemma=can|could] [lemma=not] @ANY"
      - "[lemma=not] @ANY ANY{0,4} [lemma=noise|heat|cold|pain]"
  deceive:
    risk: high
    means: tromper | to make someone believe a lie | He deceived us with a false name.
    not: décevoir | to disappoint | The ending disappointed me.
    quiet: "[lemma=lie|trick|appearance|false]"
    alert: very|really @ANY
  ignore:
    risk: medium
    means: ne pas tenir compte de | to pay no attention to | She ignored my advice.
    not: ignorer (ne pas savoir) | not to know | I don't know where he lives.
    quiet:
      - warning|simply|completely|deliberately | [lemma=advice|warning|rule|problem]
      - "[lemma=be|to|can|not] @ANY"
      - "@ANY (PRON | [lemma=the|this])"
    alert: "@ANY [lemma=if|whether|why|where|how|who|that]"
  prevent:
    risk: medium
    means: empêcher | to stop from happening | The fog prevented us from leaving.
    not: prévenir | to warn, to let know | Let me know if you are late.
    quiet:
      - "@ANY ANY{0,4} (from | [form=ing])"
      - "[lemma=disease|accident|damage|crime]"
      - "[lemma=to|be] @ANY"
    alert: "@ANY PRON [lemma=that|if|of|about]"
  control:
    risk: low
    means: maîtriser, diriger | to have power over | He controls the company.
    not: contrôler | to check | They checked our passports.
    alert: "@ANY ANY{0,4} [lemma=ticket|passport|luggage|paper]"
  command:
    risk: medium
    means: ordonner, diriger | to give orders | She commands a ship.
    not: commander | to order | We ordered two pizzas.
    quiet: troops | [lemma=army|ship|respect|general|force]
    alert: "[lemma=pizza|meal|drink|online|book]"
  charge:
    risk: low
    means: faire payer, inculper, recharger | to ask a price, to accuse, or to fill a battery | They charge ten euros.
    not: charger | to load | We loaded the van.
    alert: "@ANY ANY{0,4} [lemma=van|lorry|truck|luggage]"
  cry:
    risk: low
    means: pleurer | to shed tears | The baby is crying.
    not: crier | to shout | Don't shout at me.
    alert: "@ANY at|on PRON"
  injure:
    risk: medium
    means: blesser | to hurt the body | He injured his ankle.
    not: injurier | to insult | She insulted the referee.
    quiet:
      - "[lemma=accident|crash|kill|hospital|leg|knee|arm|ankle|back|fall]"
      - "[lemma=be|get|seriously|badly] @ANY"
      - "@ANY NOUN"
  bless:
    risk: medium
    means: bénir | to ask God's favour for | The priest blessed the boats.
    not: blesser | to hurt | He hurt his hand.
    quiet:
      - "[lemma=god|priest|lord]"
      - "@ANY [lemma=with|you]"
    alert: "[lemma=accident|leg|arm]"
  abuse:
    risk: medium
    means: maltraiter, insulter | to treat cruelly, or to misuse | He abused his power.
    not: abuser de (trop consommer) | to overdo | Don't overdo the salt.
    quiet: "[lemma=power|child|drug|sexually|position]"
    alert: "@ANY of"
  accommodate:
    risk: low
    means: loger | to have room for | The hall accommodates 300 people.
    not: accommoder (un plat) | to prepare | She prepared the fish with lemon.
  advertise:
    risk: medium
    means: faire de la publicité pour | to tell the public about a product | They advertise on the radio.
    not: avertir | to warn | I warned him of the danger.
    quiet:
      - "[lemma=product|job|newspaper|television|online|company]"
      - "[lemma=be|as] @ANY"
    alert: "@ANY PRON [lemma=that|of]"
  affront:
    risk: high
    means: offenser | to insult | His tone affronted her.
    not: affronter | to face | We must face the problem.
  agonise:
    risk: high
    also: agonize
    means: se tourmenter | to worry for a long time | She agonised over the choice.
    not: agoniser | to be dying | The old king was dying.
    quiet: "@ANY [lemma=over|about]"
  agree:
    risk: low
    means: être d'accord | to have the same opinion | I agree with you.
    not: agréer (homologuer) | to approve | The ministry approved the school.
  arrive:
    risk: low
    means: arriver (quelque part) | to reach a place | We arrived at noon.
    not: arriver à faire, arriver (se produire) | to manage to, to happen | I managed to open the door.
    alert:
      - "@ANY [lemma=to] me|him|her|us|VERB"
      - what @ANY
  assume:
    risk: low
    means: supposer | to take as true | I assume that you are tired.
    not: assumer | to take responsibility for | He takes responsibility for his choices.
    alert: "@ANY my|his|her|your|their [lemma=choice|act|mistake|decision]"
  attain:
    risk: low
    means: atteindre (un but) | to achieve | She attained the top grade.
    not: atteindre (un lieu) | to reach | We reached the village at dusk.
    alert: "@ANY ANY{0,4} [lemma=village|town|station]"
  conserve:
    risk: medium
    means: préserver, économiser | to protect from loss | We must conserve water.
    not: conserver | to keep | Keep your ticket.
    quiet: species | [lemma=energy|water|nature|forest|species|resource|wildlife]
  comfort:
    risk: low
    means: réconforter | to make less sad | She comforted the child.
    not: conforter | to strengthen | This strengthens my opinion.
    alert: "@ANY ANY{0,4} [lemma=opinion|idea|position]"
  complete:
    risk: low
    means: achever, remplir | to finish, or to fill in | He completed the course.
    not: compléter | to add to | She adds to her income by teaching.
  conduct:
    risk: low
    means: mener, diriger | to carry out, or to lead | They conducted a survey.
    not: conduire | to drive | She drives a bus.
    alert: "@ANY ANY{0,4} [lemma=car|bus|lorry]"
  confound:
    risk: medium
    means: déconcerter | to surprise and puzzle | The result confounded the experts.
    not: confondre | to mix up | I always mix up their names.
    quiet: "[lemma=expert|critic|variable|factor]"
    alert: "@ANY ANY{0,4} with"
  defend:
    risk: low
    means: défendre (protéger) | to protect | They defended the town.
    not: défendre (interdire) | to forbid | The rules forbid smoking.
    alert:
      - "@ANY PRON [lemma=to]"
      - "@ANY [lemma=to]"
  deliver:
    risk: low
    means: livrer | to bring to an address | They deliver on Fridays.
    not: délivrer | to free, to issue | The army freed the prisoners.
    alert: "@ANY ANY{0,4} [lemma=prisoner|hostage|passport|visa]"
  derange:
    risk: high
    means: rendre fou | to make insane | Grief had deranged him.
    not: déranger | to disturb | Sorry to disturb you.
    quiet: mentally @ANY
  dispose:
    risk: high
    means: se débarrasser (dispose of) | to get rid (of) | Dispose of the oil safely.
    not: disposer de | to have | We have two hours.
    quiet:
      - "[lemma=waste|rubbish|trash|body|safely]"
      - "[lemma=well] @ANY"
  dispute:
    risk: medium
    means: contester | to say that something is not true | He disputes the figures.
    not: se disputer | to argue | They argue all the time.
    quiet:
      - "[lemma=claim|fact|figure|result|territory]"
      - "@ANY [lemma=that]"
    alert: "@ANY with"
  distract:
    risk: low
    means: déconcentrer | to take attention away | The noise distracts me.
    not: se distraire | to enjoy oneself | We enjoyed ourselves at the fair.
    alert: "@ANY [case=reflexive]"
  dress:
    risk: low
    means: habiller | to put clothes on | She dressed the baby.
    not: dresser | to train, to draw up | He trains dogs.
    alert: "@ANY ANY{0,4} [lemma=list|dog|horse|tent]"
  engage:
    risk: low
    means: impliquer, captiver | to involve or interest | The talk engaged everyone.
    not: s'engager à | to promise | I promise to pay on time.
    alert: "@ANY [case=reflexive] [lemma=to]"
  entertain:
    risk: low
    means: divertir | to amuse | A clown entertained the children.
    not: entretenir | to maintain | He maintains the garden.
    alert: "@ANY ANY{0,4} [lemma=garden|car|house|road]"
  envisage:
    risk: low
    means: imaginer, prévoir | to picture as likely | I don't envisage any problems.
    not: envisager de | to consider | We are considering moving.
    alert: "@ANY [lemma=to]"
  evolve:
    risk: low
    means: évoluer (espèces, idées) | to develop slowly | Birds evolved from dinosaurs.
    not: évoluer (dans son métier) | to progress | I want to progress in my career.
    alert: "[lemma=career|job]"
  experiment:
    risk: medium
    means: faire des expériences | to try things out | She experiments with colour.
    not: expérimenter (vivre) | to experience | I experienced real fear.
    quiet: "@ANY with|on|PUNCT"
  expose:
    risk: medium
    means: révéler, exposer (à un risque) | to uncover | The paper exposed the fraud.
    not: exposer (des œuvres, des idées) | to exhibit, to explain | She exhibits her paintings in Paris.
    quiet:
      - "@ANY ANY{0,4} [lemma=to]"
      - "[lemma=fraud|corruption|skin|sun]"
    alert: painting | [lemma=painting|museum|gallery|idea]
  fabricate:
    risk: medium
    means: inventer (un mensonge) | to make up something false | He fabricated the evidence.
    not: fabriquer | to make | They make furniture.
    quiet: data | [lemma=evidence|story|data|steel]
  furnish:
    risk: medium
    means: meubler | to put furniture in | We furnished the flat cheaply.
    not: fournir | to provide | The school provides the books.
    quiet: "[lemma=room|flat|house|apartment|furniture]"
  hurl:
    risk: medium
    means: lancer violemment | to throw hard | He hurled a stone.
    not: hurler | to scream | She screamed with pain.
    quiet:
      - "@ANY ANY{0,4} at|into"
      - "[lemma=stone|rock|insult|abuse]"
  impeach:
    risk: medium
    means: mettre en accusation | to charge a leader with a crime | Parliament impeached the president.
    not: empêcher | to prevent | Rain prevented us from playing.
    quiet: "[lemma=president|senate|congress|judge]"
  inhabit:
    risk: low
    means: peupler | to live in a region | Seals inhabit these islands.
    not: habiter | to live | I live in Nantes.
    alert:
      - "@ANY [lemma=in|at]"
      - "(i | [lemma=i]) @ANY"
  intoxicate:
    risk: high
    means: enivrer | to make drunk | The wine intoxicated him.
    not: intoxiquer | to poison | The fumes poisoned three workers.
    quiet: drunk | [lemma=alcohol|drunk|drive|wine]
  introduce:
    risk: low
    means: présenter | to make people known to each other | Let me introduce my sister.
    not: introduire (insérer) | to insert | Insert your card.
    alert: "@ANY ANY{0,4} [lemma=card|key|coin]"
  labour:
    risk: medium
    also: labor
    means: peiner | to work hard | He laboured over the letter.
    not: labourer | to plough | The farmer ploughed the field.
    quiet: "@ANY [lemma=over|under|to]"
  march:
    risk: medium
    means: marcher au pas, défiler | to walk like a soldier, or in protest | The soldiers marched past.
    not: marcher | to walk, to work | We walked to the beach.
    quiet: troops | [lemma=soldier|army|protest|protester|band|thousand]
  molest:
    risk: high
    means: agresser sexuellement | to attack sexually | He was jailed for molesting a child.
    not: molester | to rough up | The crowd roughed up the thief.
    quiet: "[lemma=child|sexually]"
  note:
    risk: low
    means: remarquer | to notice | Please note that we close at five.
    not: noter (un devoir) | to mark | The teacher marked our essays.
    alert: "@ANY ANY{0,4} [lemma=essay|homework|pupil]"
  occupy:
    risk: low
    means: occuper (un lieu, du temps) | to fill or take over | The sofa occupies half the room.
    not: s'occuper de | to look after | I look after my brother.
    alert: "@ANY ANY{0,4} of"
  offer:
    risk: low
    means: proposer | to say that you will give or do | He offered me a job.
    not: offrir (un cadeau) | to give | She gave me a watch for my birthday.
    alert: christmas | [lemma=present|gift|birthday]
  pass:
    risk: low
    means: réussir (un examen), passer devant | to succeed in an exam, or to go by | She passed with top marks.
    not: passer (un examen, du temps) | to take, to spend | I take my exam tomorrow.
    quiet: "[lemma=successfully|fail|manage]"
    alert: "@ANY ANY{0,4} [lemma=exam|examination|holiday|weekend|night|week|day]"
  precise:
    risk: low
    category: VERB ADJ
    means: précis (adjectif seulement) | exact, and is never a verb | Give the precise date.
    not: préciser | to specify | Please specify the date.
    quiet: "[lemma=to] @ANY NOUN"
    alert:
      - "(i | [lemma=i|we|to|please|must|should|will|would]) @ANY"
      - "[lemma=can|could|would] [lemma=you] @ANY"
  present:
    risk: low
    means: remettre, exposer | to give or show formally | She presented her results.
    not: présenter (quelqu'un) | to introduce | Let me introduce my wife.
    alert:
      - "@ANY (myself | [lemma=you])"
      - "@ANY ANY{0,4} [lemma=friend|wife|husband]"
  profit:
    risk: high
    means: tirer un bénéfice | to gain | Banks profited from the crisis.
    not: profiter de | to make the most of | Make the most of the sun.
    quiet: "@ANY from|by"
    alert: "@ANY of"
  propose:
    risk: medium
    means: suggérer (un plan), demander en mariage | to put forward a plan, or to ask to marry | She proposed a new law.
    not: proposer (offrir) | to offer | He offered to drive me home.
    quiet:
      - "[lemma=law|plan|theory|bill|marry|model|change]"
      - "@ANY (NOUN | [lemma=that])"
      - "[lemma=be] @ANY"
    alert: "@ANY (me|us|them|him | [lemma=you])"
  quit:
    risk: low
    means: arrêter, démissionner | to stop, or to give up a job | He quit smoking.
    not: quitter | to leave | I leave home at eight.
    alert: "@ANY ANY{0,4} [lemma=house|home|room|town|country|hotel]"
  rape:
    risk: medium
    means: violer | to force someone to have sex | He was accused of raping her.
    not: râper | to grate | Grate the cheese.
    quiet: "[lemma=woman|girl|victim|murder|accuse|kill]"
    alert: "[lemma=cheese|carrot]"
  recover:
    risk: low
    means: se rétablir, récupérer | to get well, or to get back | She recovered from flu.
    not: recouvrir | to cover | Snow covered the fields.
    alert: "@ANY with|of"
  recuperate:
    risk: medium
    means: se rétablir | to get well again | He is recuperating after surgery.
    not: récupérer (un objet) | to get back | I got my bag back.
    quiet: "@ANY from|after|PUNCT"
    alert: "@ANY DET"
  reclaim:
    risk: medium
    means: récupérer | to get back | You can reclaim the tax.
    not: réclamer | to ask for, to complain | She asked for a refund.
    quiet: "[lemma=land|tax|title|baggage]"
  regard:
    risk: low
    means: considérer | to think of in a certain way | I regard him as a friend.
    not: regarder | to look at | Look at this photo.
    quiet:
      - "@ANY ANY{0,4} as"
      - "[lemma=as|highly|well|widely] @ANY"
    alert: "@ANY ANY{0,4} (tv | [lemma=television|film])"
  remark:
    risk: medium
    means: faire remarquer | to say | She remarked that it was late.
    not: remarquer | to notice | I noticed a crack in the wall.
    quiet: "@ANY on|upon|PUNCT"
    alert: "@ANY DET"
  repeat:
    risk: low
    means: redire, refaire | to say or do again | Could you repeat that?
    not: répéter (un spectacle) | to rehearse | We rehearse on Tuesdays.
    alert: "[lemma=band|orchestra|concert|theatre]"
  resent:
    risk: high
    means: en vouloir à, mal supporter | to feel bitter about | He resents being ignored.
    not: ressentir | to feel | I felt a sharp pain.
    quiet:
      - "@ANY (PRON | [form=ing])"
      - bitterly|deeply @ANY
  retire:
    risk: medium
    means: prendre sa retraite | to stop working for good | She retired at sixty.
    not: retirer | to take out, to remove | I took out some money.
    quiet:
      - "[lemma=age|year|career|pension|job]"
      - "@ANY ADP|PUNCT|NOUN"
      - "[lemma=be] @ANY"
    alert: "@ANY ANY{0,4} [lemma=money|cash|shoe|coat]"
  retard:
    risk: medium
    means: freiner (un processus) | to slow a process | Cold retards growth.
    not: retarder | to delay | Snow delayed the train.
    quiet: "[lemma=growth|development]"
  revise:
    risk: low
    means: modifier, réviser (un examen) | to change, or to study again | I revised for the test.
    not: réviser (une voiture) | to service | The garage serviced my car.
    alert: "@ANY ANY{0,4} [lemma=car|engine]"
  sympathise:
    risk: high
    also: sympathize
    means: compatir | to share someone's sorrow | I sympathise with the victims.
    not: sympathiser | to get on well | We got on well at once.
    quiet: "[lemma=victim|cause|plight|problem]"
  supply:
    risk: low
    means: fournir | to provide | They supply the town with water.
    not: supplier | to beg | I begged him to stay.
    alert: "@ANY PRON [lemma=to]"
  survey:
    risk: medium
    means: sonder, examiner | to question people, or to examine | We surveyed 500 students.
    not: surveiller | to watch | Watch the children, please.
    quiet:
      - "@ANY NUM"
      - "[lemma=land|respondent|percent]"
      - "(those|people | [lemma=be|people]) @ANY"
    alert: "[lemma=child|pupil]"
  travel:
    risk: low
    means: voyager | to go from place to place | I travel by train.
    not: travailler | to work | I work in an office.
    alert: "@ANY [lemma=hard]"
  trespass:
    risk: medium
    means: entrer sans autorisation | to enter land without permission | They trespassed on his farm.
    not: trépasser | to pass away | He passed away in his sleep.
    quiet:
      - "@ANY on"
      - "[lemma=land|property]"
  use:
    risk: low
    means: utiliser | to do something with | May I use your phone?
    not: user | to wear out | I wore out my shoes.
  violate:
    risk: low
    means: enfreindre | to break a rule | They violated the treaty.
    not: violer (quelqu'un) | to rape | He was jailed for raping a woman.
    alert: "@ANY ANY{0,4} [lemma=woman|girl]"
  practise:
    risk: low
    also: practice
    means: s'entraîner | to repeat in order to improve | I practise the violin every day.
    not: pratiquer (un sport) | to do, to play | I play tennis and do judo.
    alert: "@ANY ANY{0,4} [lemma=sport]"
