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
  - {features: form=infinitive, en: infinitive, fr: infinitif}
  - {features: form=gerund, en: present participle, fr: participe présent}
  - {features: form=participle, en: past participle, fr: participe passé}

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
  - {id: active, en: ACTIVE, fr: ACTIF}
  - id: passive
    en: PASSIVE (only where the verb takes a direct object)
    fr: PASSIF (seulement quand le verbe a un complément d'objet direct)
    except: {class: takes-etre takes-avoir, verbs: [avoir]}

tenses:
  - en: Present
    fr: Présent
    active: "~:present"
    passive: être:present ~:agreed
  - en: Perfect (passé composé)
    fr: Passé composé
    active: avoir:present ~:participle
    with-etre: être:present ~:agreed
    passive: avoir:present été ~:agreed
  - en: Imperfect
    fr: Imparfait
    active: "~:imperfect"
    passive: être:imperfect ~:agreed
  - en: Pluperfect
    fr: Plus-que-parfait
    active: avoir:imperfect ~:participle
    with-etre: être:imperfect ~:agreed
    passive: avoir:imperfect été ~:agreed
  - en: Past historic (passé simple)
    fr: Passé simple
    active: "~:past"
    passive: être:past ~:agreed
  - en: Past anterior
    fr: Passé antérieur
    active: avoir:past ~:participle
    with-etre: être:past ~:agreed
    passive: avoir:past été ~:agreed
  - en: Future
    fr: Futur simple
    active: "~:future"
    passive: être:future ~:agreed
  - en: Future perfect
    fr: Futur antérieur
    active: avoir:future ~:participle
    with-etre: être:future ~:agreed
    passive: avoir:future été ~:agreed
  - en: Conditional
    fr: Conditionnel présent
    active: "~:conditional"
    passive: être:conditional ~:agreed
  - en: Conditional perfect
    fr: Conditionnel passé
    active: avoir:conditional ~:participle
    with-etre: être:conditional ~:agreed
    passive: avoir:conditional été ~:agreed
  - en: Present subjunctive
    fr: Subjonctif présent
    opening: que
    active: "~:subjunctive"
    passive: être:subjunctive ~:agreed
  - en: Perfect subjunctive
    fr: Subjonctif passé
    opening: que
    active: avoir:subjunctive ~:participle
    with-etre: être:subjunctive ~:agreed
    passive: avoir:subjunctive été ~:agreed
  - en: Imperfect subjunctive
    fr: Subjonctif imparfait
    opening: que
    active: "~:past-subjunctive"
    passive: être:past-subjunctive ~:agreed
  - en: Pluperfect subjunctive
    fr: Subjonctif plus-que-parfait
    opening: que
    active: avoir:past-subjunctive ~:participle
    with-etre: être:past-subjunctive ~:agreed
    passive: avoir:past-subjunctive été ~:agreed

other-forms:
  - en: Imperative
    fr: Impératif
    active: "~:tu · ~:nous · ~:vous"
    reflexive: "~:tu -toi · ~:nous -nous · ~:vous -vous"
  - en: Infinitive
    fr: Infinitif
    active: "~:infinitive · avoir ~:participle"
    with-etre: "~:infinitive · être ~:participle"
    reflexive: se ~:infinitive · se être ~:participle
    passive: être ~:participle · avoir été ~:participle
  - en: Gerund and participles
    fr: Gérondif et participes
    active: en ~:gerund · ayant ~:participle
    with-etre: en ~:gerund · étant ~:participle
    reflexive: en se ~:gerund · se étant ~:participle
    passive: étant ~:participle · ayant été ~:participle

notes:
  - class: takes-etre takes-either
    en: After être the participle agrees with the subject. The tables show the masculine; add -e for the feminine.
    fr: Après être, le participe s'accorde avec le sujet. Les tables donnent le masculin ; le féminin prend un e.
  - class: takes-either
    en: With a direct object this verb takes avoir.
    fr: Avec un complément d'objet direct, ce verbe se conjugue avec avoir.
