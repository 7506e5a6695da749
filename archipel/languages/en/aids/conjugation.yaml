# The tables of `archipel conjugate`. A chain is a row of verb:form, where ~ is the verb asked for and a word with no
# form never changes. The first link of a tense agrees with the subject.
infinitive-marker: to

forms:
  base: form=base
  present: tense=present
  past: tense=past
  participle: form=participle
  ing: form=ing

principal-parts:
  - {features: form=base, en: base form, fr: base verbale}
  - {features: form=third, en: third person, fr: 3e personne}
  - {features: form=past, en: past, fr: prétérit}
  - {features: form=participle, en: past participle, fr: participe passé}
  - {features: form=ing, en: -ing form, fr: forme en -ing}

subjects:
  I: person=1 number=sing
  you: person=2 number=sing
  he/she/it: person=3 number=sing
  we: person=1 number=plur
  they: person=3 number=plur

# `support` takes the place of a chain of one link, whose form is *.
clauses:
  - pattern: "{subject} {first} {rest}"
  - {pattern: "{subject} {first} not {rest}", support: "do:* ~:base", except: be}
  - {pattern: "{first} {subject} {rest}?", support: "do:* ~:base", except: be}

rewrites:
  ' \?': "?"
  '\bcan not\b': cannot

voices:
  - {id: active, en: ACTIVE, fr: ACTIF}
  - id: passive
    en: PASSIVE (only where the verb takes an object)
    fr: PASSIF (seulement quand le verbe a un complément d'objet)
    except:
      class: intransitive
      verbs: [be, go, sleep, sit, lie, laugh, smile, listen, wait, depend, rain, snow, lie down, sit down, go out, come back]

tenses:
  - en: Present simple
    fr: Présent simple
    active: "~:present"
    passive: be:present ~:participle
  - en: Present continuous
    fr: Présent en be + -ing
    active: be:present ~:ing
    passive: be:present being ~:participle
  - en: Present perfect
    fr: Present perfect
    active: have:present ~:participle
    passive: have:present been ~:participle
  - en: Present perfect continuous
    fr: Present perfect en be + -ing
    active: have:present been ~:ing
  - en: Past simple
    fr: Prétérit
    active: "~:past"
    passive: be:past ~:participle
  - en: Past continuous
    fr: Prétérit en be + -ing
    active: be:past ~:ing
    passive: be:past being ~:participle
  - en: Past perfect
    fr: Past perfect (plus-que-parfait)
    active: had ~:participle
    passive: had been ~:participle
  - en: Past perfect continuous
    fr: Past perfect en be + -ing
    active: had been ~:ing
  - en: Future simple
    fr: Futur simple
    active: will ~:base
    passive: will be ~:participle
  - en: Future continuous
    fr: Futur en be + -ing
    active: will be ~:ing
  - en: Future perfect
    fr: Futur antérieur
    active: will have ~:participle
    passive: will have been ~:participle
  - en: Future perfect continuous
    fr: Futur antérieur en be + -ing
    active: will have been ~:ing
  - en: Future with going to
    fr: Futur proche
    active: be:present going to ~:base
    passive: be:present going to be ~:participle
  - en: Conditional
    fr: Conditionnel présent
    active: would ~:base
    passive: would be ~:participle
  - en: Conditional continuous
    fr: Conditionnel en be + -ing
    active: would be ~:ing
  - en: Conditional perfect
    fr: Conditionnel passé
    active: would have ~:participle
    passive: would have been ~:participle
  - en: Conditional perfect continuous
    fr: Conditionnel passé en be + -ing
    active: would have been ~:ing

other-forms:
  - {en: Imperative, fr: Impératif, active: "~:base · do not ~:base · let's ~:base"}
  - en: Infinitive
    fr: Infinitif
    active: to ~:base · not to ~:base · to have ~:participle
    passive: to be ~:participle · not to be ~:participle · to have been ~:participle
  - en: Gerund and participles
    fr: Gérondif et participes
    active: "~:ing · having ~:participle"
    passive: being ~:participle · having been ~:participle

# Verbs that have one table and no other.
defective:
  - verbs: [can, could, may, might, must, ought, ought to, shall, should, will, would]
    en: A modal has one form for all persons, no infinitive and no participle.
    fr: Un modal a la même forme à toutes les personnes, et n'a ni infinitif ni participe.
  - verbs: [beware]
    en: This verb is used only in the imperative and the infinitive.
    fr: Ce verbe ne s'emploie qu'à l'impératif et à l'infinitif.
    no-table: yes

# Verbs whose particle decides between two sets of forms.
special-forms:
  - verbs: [lie down, lie back, lie in, lie on, lie around, lie ahead, lie behind]
    forms: {past: lay, participle: lain}

notes:
  - verbs: [lie]
    en: Lied is for saying what is not true. For lying on a bed the forms are lay and lain; see "lie down".
    fr: Lied signifie « mentir ». Au sens d'« être couché », les formes sont lay et lain ; voir « lie down ».
  - verbs: [hang]
    en: Hanged is only for killing somebody with a rope.
    fr: Hanged ne s'emploie que pour la pendaison.
  - verbs: [bear]
    en: Born is only for birth (she was born in May); in other senses the participle is borne.
    fr: Born ne s'emploie que pour la naissance (she was born in May) ; sinon le participe est borne.
  - class: stative
    en: This is a verb of state, so its continuous forms are rare.
    fr: C'est un verbe d'état, donc ses formes en be + -ing sont rares.
  - class: intransitive
    en: This verb has no passive.
    fr: Ce verbe n'a pas de passif.
