# Nouns of work, money and public life.
kind: false-friend
category: NOUN
entries:
  agenda:
    risk: high
    means: ordre du jour | a list of things to discuss | What is next on the agenda?
    not: agenda | diary | I wrote the date in my diary.
    quiet:
      - meeting | [lemma=meeting|item|policy]
      - on [lemma=the] @ANY
      - "(political|hidden | [lemma=research]) @ANY"
    alert:
      - "[lemma=write|note|appointment]"
      - "[lemma=in] my|your @ANY"
  society:
    risk: medium
    means: la société (les gens), association | people in general, or a club | Society is changing fast.
    not: société (entreprise) | company | He works for a software company.
    quiet:
      - "[lemma=in|of|to] @ANY"
      - "(our|'s|ADJ | [lemma=consumer|'s]) @ANY"
    alert:
      - "[lemma=work] [lemma=for|in|at] ANY{0,4} @ANY"
      - "[lemma=employee|boss|customer]"
  patron:
    risk: medium
    means: client, mécène | a customer or sponsor | She is a patron of the arts.
    not: patron | boss | My boss gave me a day off.
    quiet:
      - "@ANY [lemma=saint|of]"
      - "[lemma=library|museum|restaurant]"
    alert:
      - my @ANY
      - "[lemma=salary]"
  chef:
    risk: low
    means: chef cuisinier | a professional cook | The chef made a fine sauce.
    not: chef | boss | Ask your boss for advice.
    alert: "[lemma=office|project|department]"
  benefit:
    risk: low
    means: avantage, allocation | an advantage | One benefit of cycling is fitness.
    not: bénéfice | profit | The shop made a profit.
    alert: "[lemma=make] ANY{0,4} @ANY"
  affair:
    risk: medium
    means: liaison, affaire publique | a secret love story, or a public matter | They had an affair for years.
    not: affaires | business | Business is good this year.
    quiet:
      - "[lemma=foreign|public|current|love|international|internal|state] @ANY"
      - "[lemma=state] of @ANY"
    alert:
      - "[lemma=my|your|good] @ANY"
      - "[lemma=do|make] @ANY"
  fabric:
    risk: high
    means: tissu | cloth | This fabric is pure cotton.
    not: fabrique | factory | She works in a shoe factory.
    quiet:
      - clothes | [lemma=cotton|silk|wool|dress|sew|cloth|colour|color|clothes]
      - "[lemma=social] @ANY"
      - "@ANY of"
    alert: "[lemma=work|worker]"
  fabrication:
    risk: medium
    means: invention mensongère, façonnage | an invented story, or the making of parts | His excuse was a fabrication.
    not: fabrication | manufacture | The manufacture of glass needs heat.
    quiet: "[lemma=lie|pure|metal]"
  commodity:
    risk: medium
    means: marchandise, matière première | a product that is traded | Coffee is a valuable commodity.
    not: commodités | amenities | The hotel has modern amenities.
    quiet: "[lemma=price|market|trade|oil]"
    alert: "[lemma=hotel|room|flat]"
  advertisement:
    risk: low
    means: publicité, annonce | a notice that sells something | I saw an advertisement for the job.
    not: avertissement | warning | The referee gave him a warning.
    alert: "[lemma=danger|referee]"
  publicity:
    risk: medium
    means: attention des médias | attention from the media | The trial got a lot of publicity.
    not: une publicité | advertisement | This advertisement is for soap.
    quiet:
      - "[lemma=bad|negative|free] @ANY"
      - "@ANY [lemma=stunt]"
    alert:
      - a @ANY
      - tv | [lemma=television]
  syndicate:
    risk: high
    means: consortium | a group of firms or investors | A syndicate of banks lent the money.
    not: syndicat | trade union | The trade union called a strike.
    quiet: "[lemma=crime|bank|investor]"
  manifestation:
    risk: high
    means: signe, expression | a sign of something | Fever is a manifestation of the disease.
    not: manifestation | demonstration | Thousands joined the demonstration.
    quiet: "@ANY of"
    alert: "[lemma=street|police|strike]"
  politic:
    risk: high
    category: NOUN ADJ
    means: avisé, diplomate | wise in the circumstances | It was politic to say nothing.
    not: politique | politics, a policy, political | They argue about politics.
    quiet: "[lemma=body] @ANY"
  deputy:
    risk: low
    means: adjoint | someone second in command | The deputy runs the school today.
    not: député | member of parliament | She wrote to her member of parliament.
    alert: "[lemma=elect|vote|assembly]"
  advocate:
    risk: medium
    means: défenseur d'une cause | a supporter of an idea | He is an advocate of free transport.
    not: avocat | lawyer | My lawyer read the contract.
    quiet: "@ANY of|for"
    alert: "[lemma=court|trial|judge]"
  process:
    risk: low
    means: processus | a series of steps | Learning is a slow process.
    not: procès | trial | The trial lasted a week.
    alert: "[lemma=judge|lawyer|tribunal]"
  evidence:
    risk: low
    means: preuves | facts that prove something | There is no evidence against her.
    not: une évidence | obvious | It is obvious that he is tired.
    alert: "[lemma=be] an @ANY (PUNCT | [lemma=that])"
  injury:
    risk: low
    means: blessure | harm to the body | He has a knee injury.
    not: injure | insult | She shouted an insult at the driver.
    alert: "[lemma=shout|say|rude]"
  corps:
    risk: low
    means: corps (d'armée, diplomatique) | an organised body of people | He joined the medical corps.
    not: corps | body | Swimming is good for the body.
    alert: "(my|your|his|her | [lemma=human]) @ANY"
  corpse:
    risk: medium
    means: cadavre | a dead body | The police found a corpse.
    not: corps | body | My whole body aches.
    quiet: "[lemma=dead|murder|bury|police|kill]"
    alert: my|your @ANY
  charge:
    risk: low
    means: frais, accusation | a price, or an accusation | There is no charge for children.
    not: charge (poids) | load | The lorry carries a heavy load.
    alert: "[lemma=heavy] @ANY"
  caution:
    risk: medium
    means: prudence | care to avoid danger | Cross the road with caution.
    not: caution | deposit | We paid a deposit for the flat.
    quiet: "[lemma=with|of|exercise|use] @ANY"
    alert: rent | [lemma=pay|rent|money]
  location:
    risk: medium
    means: emplacement | a place | The hotel is in a quiet location.
    not: location | rental | Car rental is cheap here.
    quiet:
      - "(its|their|your|each|ADJ | [lemma=this|that]) @ANY"
      - "[lemma=in|at|to|from] ANY{0,4} @ANY"
      - "[lemma=map]"
    alert:
      - "[lemma=car|bike|ski] @ANY"
      - rent | [lemma=price|rent|cost]
  rent:
    risk: low
    means: loyer | money paid to use a home | The rent is due today.
    not: rente | private income | She lives on a private income.
  pension:
    risk: low
    means: retraite (somme versée) | money paid after you retire | He lives on a small pension.
    not: pension (hôtel) | guest house | We slept at a guest house.
    alert:
      - "[lemma=stay|sleep|night]"
      - "[lemma=half|full|complete] @ANY"
  retreat:
    risk: medium
    means: repli, lieu de calme | a withdrawal, or a quiet place | The army began its retreat.
    not: retraite | retirement | She is enjoying her retirement.
    quiet: troops | [lemma=army|mountain|yoga|spiritual]
    alert: "[lemma=age|old|pension]"
  prime:
    risk: medium
    means: fleur de l'âge | the best years | He is in his prime.
    not: prime | bonus | We get a bonus in December.
    quiet:
      - "[lemma=in] ANY{0,4} @ANY"
      - "@ANY [lemma=minister|number|time]"
    alert: "[lemma=salary|pay|receive]"
  salary:
    risk: low
    means: salaire mensuel | fixed pay, given each month | Her salary rose in June.
    not: salarié | employee | The firm has sixty employees.
    alert: NUM @ANY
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
    alert: "[lemma=complain|hotel|company]"
  exploitation:
    risk: medium
    means: exploitation abusive | unfair or full use | They fight the exploitation of children.
    not: exploitation agricole | farm | They run a small farm.
    quiet:
      - "@ANY of"
      - "[lemma=sexual] @ANY"
    alert: "[lemma=agricultural|family] @ANY"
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
    quiet:
      - "@ANY [lemma=of|line]"
      - "[lemma=in|under] ANY{0,4} @ANY"
      - "[lemma=army|military|computer|type|obey]"
    alert: "[lemma=deliver|delivery|pay|customer]"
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
    alert: "[lemma=keep] [lemma=the] @ANY"
  economy:
    risk: low
    means: l'économie d'un pays | a country's trade and industry | The economy is growing.
    not: économies | savings | I spent my savings on a bike.
    alert:
      - "[lemma=make|do] ANY{0,4} @ANY"
      - my @ANY
  action:
    risk: low
    means: acte | something that is done | It is time for action.
    not: action (en Bourse) | share | She bought shares in the company.
    alert: "[lemma=buy|sell] ANY{0,4} @ANY"
  engagement:
    risk: medium
    means: fiançailles, rendez-vous | a promise to marry, or an appointment | They announced their engagement.
    not: engagement | commitment | The job needs real commitment.
    quiet:
      - wedding | [lemma=ring|marry|wedding]
      - "@ANY with"
      - "[lemma=public|civic|community] @ANY"
  proposition:
    risk: medium
    means: affirmation, offre d'affaires | a statement or business offer | It is an attractive business proposition.
    not: proposition | suggestion | Thank you for your suggestion.
    quiet:
      - "[lemma=business|value] @ANY"
      - "@ANY [lemma=that]"
  reunion:
    risk: high
    means: retrouvailles | a meeting after a long time apart | We went to a school reunion.
    not: réunion | meeting | The meeting starts at nine.
    quiet: "[lemma=family|school|class] @ANY"
    alert: "[lemma=work|office|boss]"
  delay:
    risk: medium
    means: retard | lateness | The flight left after a long delay.
    not: délai | time limit, deadline | The deadline is 3 May.
    quiet:
      - "[lemma=flight|train|traffic|sorry|apologise|apologize|cause|late]"
      - without @ANY
    alert:
      - "[lemma=within|respect|meet] ANY{0,4} @ANY"
      - "[lemma=short|delivery] @ANY"
  issue:
    risk: low
    means: question, numéro (de revue) | a topic or problem | Housing is a big issue.
    not: issue | exit, outcome | The emergency exit is on the left.
    alert: "[lemma=emergency] @ANY"
  occasion:
    risk: medium
    means: moment, événement | a time when something happens | A wedding is a happy occasion.
    not: occasion | opportunity | I had the opportunity to visit Rome.
    quiet:
      - on ANY{0,4} @ANY
      - "[lemma=special|formal|happy|rare] @ANY"
      - for [lemma=the] @ANY
    alert: "@ANY [lemma=to] VERB"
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
    quiet: "[lemma=in] @ANY"
  assistance:
    risk: low
    means: aide | help | Do you need any assistance?
    not: l'assistance (le public) | the audience | The audience clapped.
    alert: "[lemma=applaud|clap]"
  attendance:
    risk: low
    means: présence | being present | Attendance is compulsory.
    not: attente | wait | We had a long wait.
  reclamation:
    risk: high
    means: récupération (de terres) | making land or waste usable | Land reclamation enlarged the port.
    not: réclamation | complaint | I wish to make a complaint.
    quiet: "[lemma=land|water|waste]"
  preservative:
    risk: high
    means: conservateur alimentaire | a substance that keeps food fresh | This jam contains no preservative.
    not: préservatif | condom | Condoms protect against infection.
    quiet: "[lemma=food|contain|artificial|wood|additive]"
  prejudice:
    risk: medium
    means: préjugé | an unfair opinion | We must fight prejudice.
    not: préjudice | harm | The leak caused serious harm.
    quiet:
      - "[lemma=racial|racism|discrimination|pride]"
      - "@ANY against"
    alert: "[lemma=cause|suffer|compensation]"
  conductor:
    risk: medium
    means: chef d'orchestre, contrôleur | someone who leads an orchestra or checks tickets | The conductor raised her baton.
    not: conducteur | driver | The driver braked hard.
    quiet: "[lemma=orchestra|ticket|electricity|heat|music|choir]"
    alert: "[lemma=car|drive|taxi]"
  photograph:
    risk: low
    means: photo | a picture | I took a photograph of the bay.
    not: photographe | photographer | The photographer asked us to smile.
    alert:
      - "[lemma=professional|famous] @ANY"
      - "[lemma=become|work] ANY{0,4} @ANY"
  animator:
    risk: high
    means: dessinateur de films d'animation | someone who makes cartoons | The animator drew every frame.
    not: animateur | activity leader, presenter | I was an activity leader at a camp.
    quiet: "[lemma=cartoon|film|draw|studio]"
  monitor:
    risk: medium
    means: écran, surveillant | a screen, or someone who checks | My monitor is too bright.
    not: moniteur | instructor | The ski instructor was patient.
    quiet: "[lemma=computer|screen|heart|keyboard]"
    alert: sailing|swimming | [lemma=ski|camp|sailing|swimming]
