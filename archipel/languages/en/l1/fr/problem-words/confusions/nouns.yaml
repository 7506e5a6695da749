# Sets of nouns.
kind: confusion
category: NOUN
entries:
  job/work:
    risk: low
    words:
      - un emploi, une tâche | a post or task (countable) | She found a job.
      - le travail | what you do (uncountable) | I have a lot of work.
    quiet: "@[lemma=work] of"
    alert: "[lemma=find|have|get|for] a @[lemma=work]"
  travel/trip:
    risk: medium
    marks: travel
    words:
      - les voyages (en général) | travelling in general (uncountable) | Air travel is cheap.
      - un voyage | a journey there and back | We had a good trip.
    quiet:
      - "@ANY NOUN"
      - "[lemma=air|space|time|of|rail|international|foreign|and|for] @ANY"
    alert: "[lemma=a|this|my|your|our|good] @ANY"
  story/history:
    risk: low
    words:
      - une histoire (récit) | a tale | Tell me a story.
      - l'histoire (le passé) | the study of the past | She teaches history.
    alert:
      - "[lemma=tell] ANY{0,4} @[lemma=history]"
      - "[lemma=love|funny|true] @[lemma=history]"
  house/home:
    risk: low
    words:
      - une maison (bâtiment) | a building | They built a house.
      - chez soi | where you live | I am going home.
    alert:
      - at @[lemma=house]
      - "[lemma=go|back] @[lemma=house]"
  homework/housework:
    risk: low
    words:
      - les devoirs | school work done at home | I did my maths homework.
      - le ménage | cleaning the home | We share the housework.
    alert: "@[lemma=homework] ANY{0,4} [lemma=clean|cook|iron]"
  time/weather:
    risk: low
    words:
      - le temps (qui passe) | minutes and hours | I have no time.
      - le temps (qu'il fait) | sun, rain and wind | The weather is fine.
    alert:
      - "[lemma=sunny|rainy|cloudy] @[lemma=time]"
      - "@[lemma=time] [lemma=be] [lemma=sunny|rainy|cold]"
  hour/time:
    risk: low
    marks: hour
    words:
      - une heure (durée) | sixty minutes | I waited an hour.
      - l'heure (qu'il est) | the point in the day | What time is it?
    alert: what @ANY
  price/prize:
    risk: medium
    marks: prize
    words:
      - le prix (coût) | what something costs | The price is too high.
      - le prix (récompense) | what a winner gets | She won first prize.
    quiet:
      - "[lemma=win|award|winner|competition|receive]"
      - "(nobel | [lemma=first|second]) @ANY"
    alert:
      - "[lemma=pay|cheap|expensive|ticket]"
      - "[lemma=high|low] @ANY"
  policy/politics:
    risk: medium
    marks: politics
    words:
      - une politique | a plan of action | The school has a new policy on phones.
      - la politique | the world of government | He went into politics.
    quiet: "(of|about|and|ADJ | [lemma=in]) @ANY"
    alert: a @ANY
  critic/criticism/review:
    risk: low
    marks: criticism
    words:
      - un critique | a person who judges | The critic liked the play.
      - la critique (reproche) | saying what is wrong | He hates criticism.
      - une critique (article) | an article that judges | I read a review of the play.
    alert: "[lemma=read] ANY{0,4} @ANY"
  customer/client/guest:
    risk: low
    marks: client
    words:
      - client (d'un magasin) | someone who buys in a shop | The shop was full of customers.
      - client (d'un professionnel) | someone who pays for advice | The lawyer met her client.
      - client (d'un hôtel), invité | someone who stays or is invited | Guests must leave by ten.
    alert: "[lemma=shop|supermarket|hotel|restaurant]"
  pupil/student:
    risk: low
    words:
      - élève | a child at school | The class has thirty pupils.
      - étudiant, élève | someone who studies, above all at university | She is a law student.
    alert: "@[lemma=pupil] ANY{0,4} [lemma=university]"
  chief/boss:
    risk: low
    marks: chief
    words:
      - chef (titre, tribu) | the head of a force or a people | He is the chief of police.
      - chef (au travail) | the person you work for | My boss is on holiday.
    alert: my|your|our @ANY
  ground/floor/soil:
    risk: low
    words:
      - le sol (dehors) | the surface outdoors | The ground is frozen.
      - le sol (dedans), l'étage | the surface indoors, or a level | Sweep the floor.
      - la terre | what plants grow in | The soil is rich.
    alert: on [lemma=the] @[lemma=soil]
  shade/shadow:
    risk: medium
    words:
      - l'ombre (abri du soleil) | a place out of the sun | Let's sit in the shade.
      - une ombre (silhouette) | a dark shape | I saw his shadow on the wall.
    quiet:
      - "[lemma=in] [lemma=the] @[lemma=shade]"
      - "@[lemma=shade] of"
      - "[lemma=cast|wall]"
      - "@[lemma=shadow] of"
    alert: "[lemma=sit|lie|rest] ANY{0,4} @[lemma=shadow]"
  road/street/way:
    risk: low
    words:
      - une route | a way between towns | The road to Dijon is closed.
      - une rue | a road in a town | I live in a quiet street.
      - le chemin | the route to take | Can you tell me the way?
  town/city:
    risk: low
    words:
      - une ville | a place larger than a village | It is a small market town.
      - une grande ville | a large, important town | London is a huge city.
  country/countryside/campaign:
    risk: low
    marks: campaign
    words:
      - un pays | a nation | Peru is a beautiful country.
      - la campagne | land outside towns | We walked in the countryside.
      - une campagne (électorale, publicitaire) | a planned series of actions | The campaign lasted a month.
    alert: "[lemma=live|house|walk] ANY{0,4} @ANY"
  nature/countryside:
    risk: low
    marks: nature
    words:
      - la nature | the living world (without “the”) | I love nature.
      - la campagne | land outside towns | We went for a walk in the countryside.
    alert: "[lemma=in] [lemma=the] @ANY PUNCT|CCONJ"
  landscape/scenery:
    risk: low
    words:
      - un paysage | a stretch of land (countable) | It is a flat landscape.
      - les paysages | fine views (uncountable) | The scenery is stunning.
    alert: a @[lemma=scenery]
  clothes/cloth:
    risk: medium
    marks: cloth
    words:
      - des vêtements | what you wear | I packed warm clothes.
      - du tissu, un chiffon | fabric, or a piece of it | Wipe it with a cloth.
    quiet:
      - "[lemma=damp|wet|cotton|clean|of|soft] @ANY"
      - "[lemma=wipe|weave]"
    alert: "[lemma=wear|buy|fashion]"
  dessert/desert:
    risk: medium
    marks: desert
    words:
      - un dessert | the sweet course | We had fruit for dessert.
      - un désert | dry, empty land | Camels live in the desert.
    quiet:
      - sahara | [lemma=sand|dry|mountain]
      - "[lemma=in|across|through] [lemma=the] @ANY"
      - "@ANY NOUN"
    alert:
      - for @ANY
      - "[lemma=eat|cake]"
  meal/dish/food:
    risk: low
    words:
      - un repas | breakfast, lunch or dinner | We have three meals a day.
      - un plat | food cooked in one way | Paella is a Spanish dish.
      - la nourriture | what we eat | The food was good.
  dinner/diner:
    risk: high
    marks: diner
    words:
      - le dîner | the evening meal | Dinner is at eight.
      - un dîneur, un petit restaurant | someone who eats, or a cheap restaurant | We stopped at a roadside diner.
    quiet: "[lemma=a|roadside|fellow|other] @ANY"
  cook/kitchen/cooking:
    risk: low
    marks: kitchen
    words:
      - un cuisinier | someone who prepares food | He is a good cook.
      - la cuisine (pièce) | the room | The kitchen is small.
      - la cuisine (activité) | preparing food | I love Italian cooking.
    alert:
      - french|italian|chinese @ANY
      - "[lemma=do] [lemma=the] @ANY"
  safety/security:
    risk: low
    words:
      - la sécurité (contre les accidents) | freedom from accidents | Wear a helmet for safety.
      - la sécurité (contre les attaques) | protection from crime | Airport security is strict.
    alert:
      - "[lemma=road] @[lemma=security]"
      - "@[lemma=security] [lemma=belt]"
  damage/harm:
    risk: low
    marks: damage
    words:
      - "des dégâts (damages : dommages et intérêts) | harm to things (uncountable) | The storm did a lot of damage."
      - du mal, du tort | hurt done to someone | A walk will do you no harm.
    alert: "[lemma=cause|do|many] ANY{0,4} damages"
  possibility/opportunity:
    risk: medium
    marks: possibility
    words:
      - une éventualité | something that may happen | There is a possibility of rain.
      - la possibilité, l'occasion de | a chance to do something | I had the opportunity to travel.
    quiet: "@ANY (of|for|PUNCT | [lemma=that])"
    alert: "@ANY [lemma=to]"
  mistake/error:
    risk: low
    words:
      - une faute | the everyday word | I made a mistake.
      - une erreur | the formal or technical word | The program shows an error.
  memory/remembrance:
    risk: medium
    marks: remembrance
    words:
      - un souvenir, la mémoire | something that you remember | I have good memories of school.
      - la commémoration | honouring the dead | They held a service of remembrance.
    quiet:
      - "[lemma=in|of] @ANY"
      - "@ANY [lemma=day]"
  holiday/vacation:
    risk: low
    words:
      - vacances (britannique), jour férié | time off, in Britain | We are on holiday.
      - vacances (américain) | time off, in America | We are on vacation.
  appointment/date/meeting:
    risk: low
    words:
      - un rendez-vous (professionnel) | a fixed time with a doctor or adviser | I have a dentist's appointment.
      - un rendez-vous (amoureux) | a romantic meeting | They went on a date.
      - une réunion | people gathered to talk | The meeting is at ten.
    alert: "@(meeting | [lemma=date|meeting]) with ANY{0,4} [lemma=doctor|dentist]"
  principle/principal:
    risk: medium
    words:
      - un principe | a rule or belief | It is against my principles.
      - un directeur ; principal | a head teacher; main | The principal spoke to the school.
    quiet:
      - "@[lemma=principle] (of|PUNCT|ADP|CCONJ | [lemma=that|be])"
      - "[lemma=school]"
    alert: "@[lemma=principle] [lemma=reason|problem|character]"
  bank/bench:
    risk: low
    words:
      - une banque, une rive | a place for money, or the side of a river | I went to the bank.
      - un banc | a long seat | We sat on a bench.
    alert: "[lemma=sit] on a @[lemma=bank]"
  language/tongue:
    risk: low
    marks: tongue
    words:
      - une langue (parlée) | a system of words | She speaks three languages.
      - la langue (organe) | the part of the mouth | I bit my tongue.
    quiet: "[lemma=mother|native] @ANY"
    alert: "[lemma=speak|learn|foreign]"
  finger/toe:
    risk: low
    marks: finger
    words:
      - un doigt | a part of the hand | I cut my finger.
      - un doigt de pied | a part of the foot | I stubbed my toe.
    alert: "[lemma=foot]"
  woman/wife:
    risk: low
    words:
      - une femme | an adult female | A woman opened the door.
      - une épouse | a married partner | His wife is a pilot.
    alert: my|his @[lemma=woman]
  girl/daughter:
    risk: low
    marks: girl
    words:
      - une fille | a female child | The girl is six.
      - la fille de quelqu'un | someone's female child | Their daughter is six.
    alert: my|their|our @ANY
