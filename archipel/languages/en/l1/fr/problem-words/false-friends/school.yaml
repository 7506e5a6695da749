# Nouns of school and study. docs/problem-words.md explains the fields.
kind: false-friend
category: NOUN
entries:
  library:
    risk: medium
    means: bibliothèque | a place that lends books | I borrowed this atlas from the library.
    not: librairie | bookshop | I bought this atlas at the bookshop.
    quiet:
      - "[lemma=borrow|lend|study|revise|librarian|loan]"
      - "[lemma=public|school|university|college|software] @ANY"
      - "@ANY [lemma=card|book]"
    alert: "[lemma=buy|sell|purchase|price|shop]"
  librarian:
    risk: medium
    means: bibliothécaire | someone who works in a library | The librarian stamped my card.
    not: libraire | bookseller | The bookseller ordered it for me.
    quiet: "[lemma=library|borrow|lend]"
    alert: "[lemma=buy|sell]"
  lecture:
    risk: high
    means: conférence, cours magistral | a talk that teaches | She gave a lecture on volcanoes.
    not: lecture | reading | Reading helps me to relax.
    quiet:
      - "[lemma=give|attend|professor|university|listen]"
      - "@ANY [lemma=on|hall|theatre|room]"
    alert: "[lemma=book|novel|hobby]"
  lecturer:
    risk: low
    means: enseignant à l'université | a university teacher | Our lecturer speaks fast.
    not: lecteur | reader | The reader soon guesses the ending.
  college:
    risk: medium
    means: établissement d'enseignement supérieur | a place of study after school | He went to college at nineteen.
    not: collège | secondary school | She started secondary school at eleven.
    quiet:
      - "[lemma=university|degree|campus|graduate|student]"
      - "[lemma=community] @ANY"
    alert: "[lemma=eleven|twelve|thirteen|pupil]"
  professor:
    risk: medium
    means: professeur d'université | a senior university teacher | She is a professor of law.
    not: professeur (à l'école) | teacher | Our teacher gave us homework.
    quiet:
      - "[lemma=university|research]"
      - "@ANY of|at|PROPN"
      - "[lemma=assistant|associate] @ANY"
    alert: "[lemma=school|homework|pupil]"
  formation:
    risk: high
    means: création, disposition | the way something takes shape | We studied the formation of clouds.
    not: formation (professionnelle) | training | New staff get a week of training.
    quiet:
      - "@ANY of"
      - "[lemma=rock|cloud|star|word] @ANY"
    alert: "[lemma=job|follow|professional|course|school]"
  stage:
    risk: medium
    means: scène, étape | a theatre platform, or a step in a process | The singer walked onto the stage.
    not: stage | internship | I did an internship in a bank.
    quiet:
      - "[lemma=theatre|actor|concert|singer|sing|dance|band|play|audience|crowd]"
      - on|onto ANY{0,4} @ANY
      - "[lemma=early|late|final|this|that|first|next|last|each] @ANY"
      - "@ANY of"
    alert:
      - "[lemma=do|make|follow] a @ANY"
      - "[lemma=company|firm|internship]"
  note:
    risk: medium
    means: petit mot, note écrite, billet | a short message or record | She left a note on the door.
    not: note (à l'école) | mark | I got a good mark in history.
    quiet:
      - "[lemma=take|write|leave|make|send] ANY{0,4} @ANY"
      - "[lemma=music|play|sing|bank|pound]"
    alert:
      - "(best | [lemma=good|bad|best]) @ANY"
      - "[lemma=exam|test]"
  scholar:
    risk: medium
    means: érudit | an expert in an academic subject | He is a scholar of ancient Greek.
    not: écolier | pupil | Each pupil has a locker.
    quiet:
      - "[lemma=research|study|argue]"
      - "@ANY [lemma=of|have]"
    alert: "[lemma=child|primary]"
  scholarship:
    risk: medium
    means: bourse d'études | money given to a student | She won a scholarship to study music.
    not: scolarité | schooling | He had all his schooling in Lille.
    quiet: "[lemma=win|award|apply|get|receive|grant|offer]"
  licence:
    risk: medium
    also: license
    means: permis | an official permit | Show me your driving licence.
    not: licence (diplôme) | bachelor's degree | I have a bachelor's degree in biology.
    quiet: fishing|under | [lemma=drive|driver|fishing|software|plate]
    alert: "[lemma=university|study|student]"
  diploma:
    risk: low
    means: certificat, diplôme professionnel | a certificate for a course | He has a diploma in cookery.
    not: diplôme universitaire | degree | She has a degree in physics.
    alert: "[lemma=university]"
  faculty:
    risk: low
    means: faculté, corps enseignant | a division of a university, or its staff | The law faculty has a new dean.
    not: la fac | university | I go to university by bus.
    alert: "[lemma=go] [lemma=to] ANY{0,4} @ANY"
  copy:
    risk: low
    means: exemplaire, reproduction | a duplicate | Keep a copy of the form.
    not: copie (d'élève) | paper | The teacher marked our papers.
    alert: "[lemma=correct|mark] ANY{0,4} @ANY"
  redaction:
    risk: high
    means: caviardage | removing secret parts of a text | The redaction hid every name.
    not: rédaction | essay | I wrote an essay about my town.
  dissertation:
    risk: medium
    means: mémoire, thèse | a long piece of research | Her dissertation took a year.
    not: dissertation | essay | We had two hours for the essay.
    quiet: doctoral|phd | [lemma=research|master]
  memoir:
    risk: low
    means: mémoires, récit autobiographique | an account of one's own life | The actor published a memoir.
    not: mémoire (universitaire) | dissertation | My dissertation is about bees.
    alert: "[lemma=master|university|student]"
  phrase:
    risk: medium
    means: expression, groupe de mots | a small group of words | “By and large” is a useful phrase.
    not: phrase | sentence | A sentence ends with a full stop.
    quiet:
      - "[lemma=noun|verb|common|useful] @ANY"
      - "@ANY [lemma=book]"
  matter:
    risk: low
    means: affaire, matière (physique) | a question to deal with, or a substance | This is a serious matter.
    not: matière (scolaire) | subject | History is my best subject.
    alert: "[lemma=favourite|favorite|school] @ANY"
  course:
    risk: low
    means: série de cours, plat, trajectoire | a series of lessons, or part of a meal | I took a course in first aid.
    not: course | race | She won the race.
    quiet: of @ANY
    alert:
      - "[lemma=win|run] ANY{0,4} @ANY"
      - "[lemma=horse|car] @ANY"
  cursus:
    risk: high
    means: cursus (terme d'archéologie) | a long prehistoric earthwork | The cursus lies near the stone circle.
    not: cursus | degree course | The degree course lasts three years.
  promotion:
    risk: low
    means: avancement, publicité | a move to a better job, or advertising | She got a promotion in May.
    not: promotion (d'étudiants) | year | We were in the same year at college.
    alert: "[lemma=student|classmate]"
  inscription:
    risk: high
    means: texte gravé | words cut into something | The inscription on the tomb is in Latin.
    not: inscription | registration | Registration closes on Friday.
    quiet: "[lemma=stone|tomb|carve|wall|ancient|engrave]"
  correction:
    risk: low
    means: rectification | a change that puts something right | I made one small correction.
    not: correction (des copies) | marking | The marking took all weekend.
  exposition:
    risk: high
    means: exposé détaillé | a full explanation | The book is a clear exposition of his ideas.
    not: exposition | exhibition | We saw an exhibition of old maps.
    quiet: "[lemma=theory|argument|clear]"
  conference:
    risk: low
    means: congrès | a large meeting, often of several days | The conference lasts three days.
    not: conférence | lecture | He gave a lecture on whales.
    quiet: "[lemma=press] @ANY"
    alert: "[lemma=give] a @ANY"
  experience:
    risk: low
    means: expérience vécue | what you have done or lived through | She has experience of teaching.
    not: expérience (scientifique) | experiment | We did an experiment with magnets.
    alert:
      - "[lemma=laboratory|lab|chemistry]"
      - "[lemma=do|make|conduct] an @ANY"
      - scientific @ANY
  physician:
    risk: high
    means: médecin | a medical doctor | The physician examined my knee.
    not: physicien | physicist | The physicist measured the speed of light.
    quiet: "[lemma=patient|hospital|medical|doctor|nurse|health|treatment]"
    alert: physics | [lemma=physics|atom|quantum]
  novel:
    risk: low
    means: roman | a long story that fills a book | This novel has six hundred pages.
    not: nouvelle | short story | The short story is ten pages long.
    alert: "[lemma=short] @ANY"
  roman:
    risk: high
    means: caractères romains | upright type | Print the title in roman.
    not: roman | novel | I am reading a novel.
    quiet: "[lemma=italic|type]"
  editor:
    risk: medium
    means: rédacteur en chef, réviseur | someone who prepares texts or runs a paper | The editor shortened my article.
    not: éditeur | publisher | A publisher accepted her novel.
    quiet:
      - "[lemma=newspaper|magazine|journal|letter|article|dear]"
      - "[lemma=text|photo|video] @ANY"
    alert: "[lemma=publish]"
  edition:
    risk: low
    means: version publiée | one version of a book or paper | This is the second edition.
    not: l'édition (le secteur) | publishing | She works in publishing.
    alert: "[lemma=work] [lemma=in] @ANY"
  journal:
    risk: medium
    means: revue savante, journal intime | a specialist magazine, or a diary | The study appeared in a medical journal.
    not: journal | newspaper | I buy a newspaper every morning.
    quiet:
      - "[lemma=scientific|academic|medical] @ANY"
      - "[lemma=keep] ANY{0,4} @ANY"
      - "[lemma=publish|research|article|write]"
    alert: "[lemma=news|morning|television]"
  review:
    risk: low
    means: critique, examen | an opinion on a book or film | The play had a good review.
    not: revue | magazine | I subscribe to a science magazine.
    alert: "[lemma=buy|subscribe] ANY{0,4} @ANY"
  resume:
    risk: high
    also: résumé
    means: CV (américain) | a summary of your career | Send your resume with the form.
    not: résumé | summary | Write a summary of the chapter.
    quiet: "[lemma=job|employer|apply|interview]"
    alert: "[lemma=book|story|chapter|film]"
  notice:
    risk: low
    means: avis, préavis | a written announcement, or a warning | There is a notice on the door.
    not: notice | instructions | Read the instructions before you start.
    alert: "[lemma=read] [lemma=the] @ANY"
  tutor:
    risk: low
    means: professeur particulier | a private or personal teacher | My tutor comes on Mondays.
    not: tuteur (légal) | guardian | A parent or guardian must sign.
    alert: "[lemma=legal] @ANY"
  education:
    risk: low
    means: instruction, enseignement | teaching and learning | Education is free until eighteen.
    not: éducation (par les parents) | upbringing | He had a strict upbringing.
    alert: "[lemma=strict] @ANY"
