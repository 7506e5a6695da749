# Nouns of work, money and public life.
kind: false-friend
category: NOUN
entries:
  agenda:
    risk: high
    means: ordre du jour | a list of things to discuss | What is next on the agenda?
    not: agenda | diary | I wrote the date in my diary.
    quiet: meeting/item/policy, on the ~, political/hidden/research ~
    alert: write/note/appointment, in my/your ~
  society:
    risk: medium
    means: la société (les gens), association | people in general, or a club | Society is changing fast.
    not: société (entreprise) | company | He works for a software company.
    quiet: in/of/to ~, ADJ/our/consumer/'s ~
    alert: work for/in/at ... ~, employee/boss/customer
  patron:
    risk: medium
    means: client, mécène | a customer or sponsor | She is a patron of the arts.
    not: patron | boss | My boss gave me a day off.
    quiet: ~ saint/of, library/museum/restaurant
    alert: my ~, salary
  chef:
    risk: low
    means: chef cuisinier | a professional cook | The chef made a fine sauce.
    not: chef | boss | Ask your boss for advice.
    alert: office/project/department
  benefit:
    risk: low
    means: avantage, allocation | an advantage | One benefit of cycling is fitness.
    not: bénéfice | profit | The shop made a profit.
    alert: make ... ~
  affair:
    risk: medium
    means: liaison, affaire publique | a secret love story, or a public matter | They had an affair for years.
    not: affaires | business | Business is good this year.
    quiet: foreign/public/current/love/international/internal/state ~, state of ~
    alert: my/your/good ~, do/make ~
  fabric:
    risk: high
    means: tissu | cloth | This fabric is pure cotton.
    not: fabrique | factory | She works in a shoe factory.
    quiet: cotton/silk/wool/dress/sew/cloth/colour/color/clothes, social ~, ~ of
    alert: work/worker
  fabrication:
    risk: medium
    means: invention mensongère, façonnage | an invented story, or the making of parts | His excuse was a fabrication.
    not: fabrication | manufacture | The manufacture of glass needs heat.
    quiet: lie/pure/metal
  commodity:
    risk: medium
    means: marchandise, matière première | a product that is traded | Coffee is a valuable commodity.
    not: commodités | amenities | The hotel has modern amenities.
    quiet: price/market/trade/oil
    alert: hotel/room/flat
  advertisement:
    risk: low
    means: publicité, annonce | a notice that sells something | I saw an advertisement for the job.
    not: avertissement | warning | The referee gave him a warning.
    alert: danger/referee
  publicity:
    risk: medium
    means: attention des médias | attention from the media | The trial got a lot of publicity.
    not: une publicité | advertisement | This advertisement is for soap.
    quiet: bad/negative/free ~, ~ stunt
    alert: a ~, television/tv
  syndicate:
    risk: high
    means: consortium | a group of firms or investors | A syndicate of banks lent the money.
    not: syndicat | trade union | The trade union called a strike.
    quiet: crime/bank/investor
  manifestation:
    risk: high
    means: signe, expression | a sign of something | Fever is a manifestation of the disease.
    not: manifestation | demonstration | Thousands joined the demonstration.
    quiet: ~ of
    alert: street/police/strike
  politic:
    risk: high
    category: NOUN ADJ
    means: avisé, diplomate | wise in the circumstances | It was politic to say nothing.
    not: politique | politics, a policy, political | They argue about politics.
    quiet: body ~
  deputy:
    risk: low
    means: adjoint | someone second in command | The deputy runs the school today.
    not: député | member of parliament | She wrote to her member of parliament.
    alert: elect/vote/assembly
  advocate:
    risk: medium
    means: défenseur d'une cause | a supporter of an idea | He is an advocate of free transport.
    not: avocat | lawyer | My lawyer read the contract.
    quiet: ~ of/for
    alert: court/trial/judge
  process:
    risk: low
    means: processus | a series of steps | Learning is a slow process.
    not: procès | trial | The trial lasted a week.
    alert: judge/lawyer/tribunal
  evidence:
    risk: low
    means: preuves | facts that prove something | There is no evidence against her.
    not: une évidence | obvious | It is obvious that he is tired.
    alert: be an ~ PUNCT/that
  injury:
    risk: low
    means: blessure | harm to the body | He has a knee injury.
    not: injure | insult | She shouted an insult at the driver.
    alert: shout/say/rude
  corps:
    risk: low
    means: corps (d'armée, diplomatique) | an organised body of people | He joined the medical corps.
    not: corps | body | Swimming is good for the body.
    alert: my/your/his/her/human ~
  corpse:
    risk: medium
    means: cadavre | a dead body | The police found a corpse.
    not: corps | body | My whole body aches.
    quiet: dead/murder/bury/police/kill
    alert: my/your ~
  charge:
    risk: low
    means: frais, accusation | a price, or an accusation | There is no charge for children.
    not: charge (poids) | load | The lorry carries a heavy load.
    alert: heavy ~
  caution:
    risk: medium
    means: prudence | care to avoid danger | Cross the road with caution.
    not: caution | deposit | We paid a deposit for the flat.
    quiet: with/of/exercise/use ~
    alert: pay/rent/money
  location:
    risk: medium
    means: emplacement | a place | The hotel is in a quiet location.
    not: location | rental | Car rental is cheap here.
    quiet: ADJ/this/that/its/their/your/each ~, in/at/to/from ... ~, map
    alert: car/bike/ski ~, price/rent/cost
  rent:
    risk: low
    means: loyer | money paid to use a home | The rent is due today.
    not: rente | private income | She lives on a private income.
  pension:
    risk: low
    means: retraite (somme versée) | money paid after you retire | He lives on a small pension.
    not: pension (hôtel) | guest house | We slept at a guest house.
    alert: stay/sleep/night, half/full/complete ~
  retreat:
    risk: medium
    means: repli, lieu de calme | a withdrawal, or a quiet place | The army began its retreat.
    not: retraite | retirement | She is enjoying her retirement.
    quiet: army/troops/mountain/yoga/spiritual
    alert: age/old/pension
  prime:
    risk: medium
    means: fleur de l'âge | the best years | He is in his prime.
    not: prime | bonus | We get a bonus in December.
    quiet: in ... ~, ~ minister/number/time
    alert: salary/pay/receive
  salary:
    risk: low
    means: salaire mensuel | fixed pay, given each month | Her salary rose in June.
    not: salarié | employee | The firm has sixty employees.
    alert: NUM ~
  personal:
    risk: medium
    means: petite annonce personnelle | a private advertisement | He answered a personal in the paper.
    not: le personnel | staff | The staff were helpful.
  responsible:
    risk: high
    means: responsable (adjectif seulement) | in charge, or to blame, and is never a noun | Who is responsible for the keys?
    not: le responsable | the person in charge | Ask the person in charge.
  direction:
    risk: low
    means: sens, direction à suivre | the way something moves or points | We walked in the wrong direction.
    not: la direction (d'une entreprise) | the management | The management refused our request.
    alert: complain/hotel/company
  exploitation:
    risk: medium
    means: exploitation abusive | unfair or full use | They fight the exploitation of children.
    not: exploitation agricole | farm | They run a small farm.
    quiet: ~ of, sexual ~
    alert: agricultural/family ~
  concurrence:
    risk: high
    means: accord, simultanéité | agreement, or happening together | We need the concurrence of both judges.
    not: concurrence | competition | Competition keeps prices low.
  concurrent:
    risk: high
    means: simultané (adjectif) | happening at the same time | The two trials were concurrent.
    not: un concurrent | competitor | Our main competitor is cheaper.
  command:
    risk: medium
    means: ordre, maîtrise | an order to obey, or control | The dog obeys every command.
    not: commande | order | Your order will arrive on Monday.
    quiet: ~ of/line, in/under ... ~, army/military/computer/type/obey
    alert: deliver/delivery/pay/customer
  facture:
    risk: high
    means: facture (d'une œuvre d'art) | the way a painter handles paint | Critics admire the facture of her portraits.
    not: facture | bill | I paid the gas bill.
  devise:
    risk: high
    means: legs immobilier | land left in a will | The devise went to his niece.
    not: devise | currency, motto | The yen is the currency of Japan.
  money:
    risk: low
    means: argent | what you pay with | I have no money left.
    not: monnaie | change | Keep the change.
    alert: keep the ~
  economy:
    risk: low
    means: l'économie d'un pays | a country's trade and industry | The economy is growing.
    not: économies | savings | I spent my savings on a bike.
    alert: make/do ... ~, my ~
  action:
    risk: low
    means: acte | something that is done | It is time for action.
    not: action (en Bourse) | share | She bought shares in the company.
    alert: buy/sell ... ~
  engagement:
    risk: medium
    means: fiançailles, rendez-vous | a promise to marry, or an appointment | They announced their engagement.
    not: engagement | commitment | The job needs real commitment.
    quiet: ring/marry/wedding, ~ with, public/civic/community ~
  proposition:
    risk: medium
    means: affirmation, offre d'affaires | a statement or business offer | It is an attractive business proposition.
    not: proposition | suggestion | Thank you for your suggestion.
    quiet: business/value ~, ~ that
  reunion:
    risk: high
    means: retrouvailles | a meeting after a long time apart | We went to a school reunion.
    not: réunion | meeting | The meeting starts at nine.
    quiet: family/school/class ~
    alert: work/office/boss
  delay:
    risk: medium
    means: retard | lateness | The flight left after a long delay.
    not: délai | time limit, deadline | The deadline is 3 May.
    quiet: flight/train/traffic/sorry/apologise/apologize/cause/late, without ~
    alert: within/respect/meet ... ~, short/delivery ~
  issue:
    risk: low
    means: question, numéro (de revue) | a topic or problem | Housing is a big issue.
    not: issue | exit, outcome | The emergency exit is on the left.
    alert: emergency ~
  occasion:
    risk: medium
    means: moment, événement | a time when something happens | A wedding is a happy occasion.
    not: occasion | opportunity | I had the opportunity to visit Rome.
    quiet: on ... ~, special/formal/happy/rare ~, for the ~
    alert: ~ to VERB
  achievement:
    risk: low
    means: réussite | a success | Passing was a real achievement.
    not: achèvement | completion | The completion of the bridge took years.
  eventuality:
    risk: low
    means: cas possible, souvent fâcheux | something that might happen | We are ready for any eventuality.
    not: éventualité (possibilité) | possibility | There is a possibility of snow.
  actuality:
    risk: high
    means: réalité | real fact | In actuality, the test was easy.
    not: l'actualité | the news | I follow the news every day.
    quiet: in ~
  assistance:
    risk: low
    means: aide | help | Do you need any assistance?
    not: l'assistance (le public) | the audience | The audience clapped.
    alert: applaud/clap
  attendance:
    risk: low
    means: présence | being present | Attendance is compulsory.
    not: attente | wait | We had a long wait.
  reclamation:
    risk: high
    means: récupération (de terres) | making land or waste usable | Land reclamation enlarged the port.
    not: réclamation | complaint | I wish to make a complaint.
    quiet: land/water/waste
  preservative:
    risk: high
    means: conservateur alimentaire | a substance that keeps food fresh | This jam contains no preservative.
    not: préservatif | condom | Condoms protect against infection.
    quiet: food/contain/artificial/wood/additive
  prejudice:
    risk: medium
    means: préjugé | an unfair opinion | We must fight prejudice.
    not: préjudice | harm | The leak caused serious harm.
    quiet: racial/racism/discrimination/pride, ~ against
    alert: cause/suffer/compensation
  conductor:
    risk: medium
    means: chef d'orchestre, contrôleur | someone who leads an orchestra or checks tickets | The conductor raised her baton.
    not: conducteur | driver | The driver braked hard.
    quiet: orchestra/ticket/electricity/heat/music/choir
    alert: car/drive/taxi
  photograph:
    risk: low
    means: photo | a picture | I took a photograph of the bay.
    not: photographe | photographer | The photographer asked us to smile.
    alert: professional/famous ~, become/work ... ~
  animator:
    risk: high
    means: dessinateur de films d'animation | someone who makes cartoons | The animator drew every frame.
    not: animateur | activity leader, presenter | I was an activity leader at a camp.
    quiet: cartoon/film/draw/studio
  monitor:
    risk: medium
    means: écran, surveillant | a screen, or someone who checks | My monitor is too bright.
    not: moniteur | instructor | The ski instructor was patient.
    quiet: computer/screen/heart/keyboard
    alert: ski/camp/sailing/swimming
