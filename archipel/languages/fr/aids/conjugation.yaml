# The tables of `archipel conjugate`. The English file of this name explains chains. A feature with the value * is the
# subject's.
forms:
  infinitive: form=infinitive
  gerund: form=gerund
  participle: form=participle gender=masc number=sing
  agreed: form=participle gender=masc number=*
  present: mood=indicative tense=present
  imperfect: mood=indicative tense=imperfect
  past: mood=indicative tense=past
  future: mood=indicative tense=future
  conditional: mood=conditional
  subjunctive: mood=subjunctive tense=present
  past-subjunctive: mood=subjunctive tense=imperfect
  tu: form=imperative person=2 number=sing
  nous: form=imperative person=1 number=plur
  vous: form=imperative person=2 number=plur

principal-parts:
  - {features: form=infinitive, text: infinitive}
  - {features: form=gerund, text: present participle}
  - {features: form=participle, text: past participle}

subjects:
  je: person=1 number=sing
  tu: person=2 number=sing
  il: person=3 number=sing
  nous: person=1 number=plur
  vous: person=2 number=plur
  ils: person=3 number=plur
subjects-apart: yes # also where they have the same form

clauses:
  - pattern: "{opening} {subject} {first} {rest}"
  - pattern: "{opening} {subject} ne {first} pas {rest}"

# Kinds of verb. `chains` names the chains that take the place of the active ones, the first that a tense has. The
# rewrites come before those of all verbs.
kinds:
  - prefix: "se |s'"
    verbs: [souvenir, évanouir, enfuir, envoler, méfier, moquer, repentir, abstenir, efforcer, emparer, écrier, évader, suicider]
    shown: "se {verb}"
    chains: [reflexive, with-etre]
    one-voice: yes
    rewrites:
      '\bje (ne )?': 'je \1me '
      '\btu (ne )?': 'tu \1te '
      '\b(ils?) (ne )?': '\1 \2se '
      '(?<!-)\b([nv]ous) (ne )?': '\1 \2\1 '
      ' -': "-"
  - {class: takes-etre takes-either, chains: [with-etre]}
  - {verbs: [falloir, pleuvoir, neiger, bruiner, venter], subjects: [il]}
  - fact: sound=vowel
    rewrites: {'\b([jnmts])e h': "\\1'h"}

rewrites:
  '\b([jnmts]|qu)e (?=[aàâeéèêiîoôuœ])': "\\1'"

voices:
  - {id: active, text: ACTIVE}
  - id: passive
    text: PASSIVE (only where the verb takes a direct object)
    except: {class: takes-etre takes-avoir, verbs: [avoir]}

tenses:
  - id: present
    text: Present
    active: "~:present"
    passive: être:present ~:agreed
  - id: perfect-pass-compos
    text: Perfect (passé composé)
    active: avoir:present ~:participle
    with-etre: être:present ~:agreed
    passive: avoir:present été ~:agreed
  - id: imperfect
    text: Imperfect
    active: "~:imperfect"
    passive: être:imperfect ~:agreed
  - id: pluperfect
    text: Pluperfect
    active: avoir:imperfect ~:participle
    with-etre: être:imperfect ~:agreed
    passive: avoir:imperfect été ~:agreed
  - id: past-historic-pass-simple
    text: Past historic (passé simple)
    active: "~:past"
    passive: être:past ~:agreed
  - id: past-anterior
    text: Past anterior
    active: avoir:past ~:participle
    with-etre: être:past ~:agreed
    passive: avoir:past été ~:agreed
  - id: future
    text: Future
    active: "~:future"
    passive: être:future ~:agreed
  - id: future-perfect
    text: Future perfect
    active: avoir:future ~:participle
    with-etre: être:future ~:agreed
    passive: avoir:future été ~:agreed
  - id: conditional
    text: Conditional
    active: "~:conditional"
    passive: être:conditional ~:agreed
  - id: conditional-perfect
    text: Conditional perfect
    active: avoir:conditional ~:participle
    with-etre: être:conditional ~:agreed
    passive: avoir:conditional été ~:agreed
  - id: present-subjunctive
    text: Present subjunctive
    opening: que
    active: "~:subjunctive"
    passive: être:subjunctive ~:agreed
  - id: perfect-subjunctive
    text: Perfect subjunctive
    opening: que
    active: avoir:subjunctive ~:participle
    with-etre: être:subjunctive ~:agreed
    passive: avoir:subjunctive été ~:agreed
  - id: imperfect-subjunctive
    text: Imperfect subjunctive
    opening: que
    active: "~:past-subjunctive"
    passive: être:past-subjunctive ~:agreed
  - id: pluperfect-subjunctive
    text: Pluperfect subjunctive
    opening: que
    active: avoir:past-subjunctive ~:participle
    with-etre: être:past-subjunctive ~:agreed
    passive: avoir:past-subjunctive été ~:agreed

other-forms:
  - id: imperative
    text: Imperative
    active: "~:tu · ~:nous · ~:vous"
    reflexive: "~:tu -toi · ~:nous -nous · ~:vous -vous"
  - id: infinitive
    text: Infinitive
    active: "~:infinitive · avoir ~:participle"
    with-etre: "~:infinitive · être ~:participle"
    reflexive: se ~:infinitive · se être ~:participle
    passive: être ~:participle · avoir été ~:participle
  - id: gerund-and-participles
    text: Gerund and participles
    active: en ~:gerund · ayant ~:participle
    with-etre: en ~:gerund · étant ~:participle
    reflexive: en se ~:gerund · se étant ~:participle
    passive: étant ~:participle · ayant été ~:participle

notes:
  - class: takes-etre takes-either
    text: After être the participle agrees with the subject. The tables show the masculine; add -e for the feminine.
  - class: takes-either
    text: With a direct object this verb takes avoir.
