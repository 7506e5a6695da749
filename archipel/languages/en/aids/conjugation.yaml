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
  - {features: form=base, text: base form}
  - {features: form=third, text: third person}
  - {features: form=past, text: past}
  - {features: form=participle, text: past participle}
  - {features: form=ing, text: -ing form}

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
  - {id: active, text: ACTIVE}
  - id: passive
    text: PASSIVE (only where the verb takes an object)
    except:
      class: intransitive
      verbs: [be, go, sleep, sit, lie, laugh, smile, listen, wait, depend, rain, snow, lie down, sit down, go out, come back]

tenses:
  - id: present-simple
    text: Present simple
    active: "~:present"
    passive: be:present ~:participle
  - id: present-continuous
    text: Present continuous
    active: be:present ~:ing
    passive: be:present being ~:participle
  - id: present-perfect
    text: Present perfect
    active: have:present ~:participle
    passive: have:present been ~:participle
  - id: present-perfect-continuous
    text: Present perfect continuous
    active: have:present been ~:ing
  - id: past-simple
    text: Past simple
    active: "~:past"
    passive: be:past ~:participle
  - id: past-continuous
    text: Past continuous
    active: be:past ~:ing
    passive: be:past being ~:participle
  - id: past-perfect
    text: Past perfect
    active: had ~:participle
    passive: had been ~:participle
  - id: past-perfect-continuous
    text: Past perfect continuous
    active: had been ~:ing
  - id: future-simple
    text: Future simple
    active: will ~:base
    passive: will be ~:participle
  - id: future-continuous
    text: Future continuous
    active: will be ~:ing
  - id: future-perfect
    text: Future perfect
    active: will have ~:participle
    passive: will have been ~:participle
  - id: future-perfect-continuous
    text: Future perfect continuous
    active: will have been ~:ing
  - id: future-with-going-to
    text: Future with going to
    active: be:present going to ~:base
    passive: be:present going to be ~:participle
  - id: conditional
    text: Conditional
    active: would ~:base
    passive: would be ~:participle
  - id: conditional-continuous
    text: Conditional continuous
    active: would be ~:ing
  - id: conditional-perfect
    text: Conditional perfect
    active: would have ~:participle
    passive: would have been ~:participle
  - id: conditional-perfect-continuous
    text: Conditional perfect continuous
    active: would have been ~:ing

other-forms:
  - {id: imperative, text: Imperative, active: "~:base · do not ~:base · let's ~:base"}
  - id: infinitive
    text: Infinitive
    active: to ~:base · not to ~:base · to have ~:participle
    passive: to be ~:participle · not to be ~:participle · to have been ~:participle
  - id: gerund-and-participles
    text: Gerund and participles
    active: "~:ing · having ~:participle"
    passive: being ~:participle · having been ~:participle

# Verbs that have one table and no other.
defective:
  - id: can
    verbs: [can, could, may, might, must, ought, ought to, shall, should, will, would]
    text: A modal has one form for all persons, no infinitive and no participle.
  - id: beware
    verbs: [beware]
    text: This verb is used only in the imperative and the infinitive.
    no-table: yes

# Verbs whose particle decides between two sets of forms.
special-forms:
  - verbs: [lie down, lie back, lie in, lie on, lie around, lie ahead, lie behind]
    forms: {past: lay, participle: lain}

notes:
  - id: lie
    verbs: [lie]
    text: Lied is for saying what is not true. For lying on a bed the forms are lay and lain; see "lie down".
  - id: hang
    verbs: [hang]
    text: Hanged is only for killing somebody with a rope.
  - id: bear
    verbs: [bear]
    text: Born is only for birth (she was born in May); in other senses the participle is borne.
  - class: stative
    text: This is a verb of state, so its continuous forms are rare.
  - class: intransitive
    text: This verb has no passive.
