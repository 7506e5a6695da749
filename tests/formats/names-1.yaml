# The names that the first release's profiles, comments and users' automata may use.
en:
  patterns:
    adjective-slot announcing-subject base-slot be-word before-verb being clause-end clause-remainder clause-start
    counting-numeral embedded-opening free-phrase gerund governed inflected-verb light-adverb mid-adverb modal-word
    noun-goes-on noun-opener noun-slot object-opener object-word owner-word personal-subject phrase-over plain-modifiers
    plural-complement plural-determiner plural-meant preposition quote sentence-end sentence-start singular-determiner
    somebody stop subject subject-word subjunctive-trigger unreal verb-gap verb-slot verbless-word very-word
  classes:
    adjective-takes-infinitive animal article auxiliary bare-noun city collective colour comment-adverb connective
    countable country country-with-the day-part definite degree-adverb demonstrative ditransitive extreme focus-adverb
    frequency-adverb holiday human indefinite-pronoun intransitive language linking mandative mandative-adjective
    manner-adverb mass meal modal month motion nationality needs-object negative number-word offensive office ordinal
    personal-pronoun place place-adverb place-preposition plural-only postposed profession quantifier quantity-noun
    relative relative-pronoun reporting school-subject season set-phrase-noun social-role sport stative subordinator
    takes-bare-infinitive takes-either takes-gerund takes-infinitive takes-object-adjective takes-object-infinitive
    takes-question time time-adverb time-preposition time-unit title transitive uncountable ungradable unit vehicle
    weekday wh-word
  topics:
    a-an adjective-or-adverb adjective-order adverb-placement apostrophes articles capitals collocations commas
    comparison conditionals confused-words degree-words determiners ed-ing-adjectives false-friends future
    infinitive-or-gerund letters linking-words modals negation noun-number numbers-and-dates passive
    past-and-present-perfect place-prepositions possessives prepositions present-tenses pronouns punctuation quantifiers
    questions relative-clauses reported-speech sentence-structure spelling subject-verb-agreement there-is
    time-prepositions uncountable-nouns verb-and-object verb-forms verb-patterns word-families word-order
  types:
    agreement article capitals comparison determiner negation noun-number preposition pronoun punctuation sentence
    spelling tense verb-form word-choice word-form word-order
  questions:
    in-general is-object means two-compared
  groups:
    spelling:
      can-not-for-cannot contraction-for-possessive every-day-for-everyday everyday-for-every-day its-for-it-is
      joined-words look-alike look-alike-in-phrase madame-for-madam sound-alike sound-alike-in-phrase spelling-accent
      spelling-adjective-plural spelling-apostrophe spelling-by-ear spelling-capital spelling-capital-pronoun
      spelling-double-letter spelling-ending spelling-french-ear spelling-french-pattern spelling-french-word
      spelling-fused-words spelling-hyphen spelling-irregular-form spelling-long-comparison spelling-other-dialect
      spelling-possessive spelling-prefix spelling-real-word spelling-similar-word spelling-slip spelling-suffix
      spelling-uncountable-plural spelling-unknown-word spelling-well-known split-compound split-word
      split-word-in-phrase than-for-then their-for-there their-for-they-are then-for-than then-for-than-later
      there-for-their to-for-too to-for-too-at-end to-for-too-much to-for-two too-for-to twin-in-place-of-adjective
      twin-in-place-of-noun twin-in-place-of-verb two-for-too your-for-you-are
    agreement:
      a-with-plural a-with-singular-meant action-with-object-as-subject as-follow bare-singular-subject-plural-verb
      base-form-in-a-story both-of-singular-verb every-with-plural here-are-with-mass-noun here-is-with-plural
      ing-subject-plural-verb joined-subjects-singular-verb one-with-plural plural-on-adjective
      plural-subject-singular-complement plural-subject-singular-verb plural-word-and-singular-verb pronoun-with-s-form
      pronoun-with-wrong-be question-verb-plural-subject question-verb-singular-subject relative-plural-antecedent
      relative-singular-antecedent second-verb-with-s second-verb-without-s singular-antecedent-plural-meant
      singular-determiner-and-verb singular-noun-ending-in-s singular-subject-plural-be
      singular-subject-plural-complement that-with-plural the-number-of-plural-verb there-are-with-singular
      there-are-with-singular-count-noun there-is-with-plural there-seems-with-plural theres-with-plural these-is
      these-with-plural-meant these-with-singular third-person-s third-person-s-after-name
      third-person-s-on-noun-like-verb this-are this-with-plural which-after-comma-with-plain-verb
      which-after-singular-with-plain-verb
    nouns:
      a-lot-of-without-noun a-with-uncountable a-with-work activity-noun-takes-plural adjective-with-s-before-noun
      all-the-for-whole almost-for-most another-with-plural counted-noun-after-amount deep-noun-number
      determiner-before-all each-others every-with-people fr-plural-copied irregular-plural-possessive less-with-plural
      lone-person-after-preposition loves-in-letter-ending many-for-a-lot-of many-time-for-times many-with-uncountable
      medias much-in-statement much-with-plural name-without-apostrophe no-any not-for-no number-word-with-of
      number-word-with-s on-holiday-singular other-as-plural-pronoun other-with-singular others-before-noun
      owner-without-apostrophe people-before-belonging people-without-apostrophe peoples-for-people
      period-without-apostrophe plural-first-in-compound plural-in-measure-before-noun plural-noun-describing-a-noun
      plural-of-never-counted plural-of-uncountable plural-owner-before-belonging plural-owner-without-apostrophe
      plural-with-second-s quantifier-without-of set-phrase-takes-plural set-phrase-takes-singular
      singular-after-a-lot-of singular-after-all-or-most singular-after-many singular-after-numeral
      singular-after-one-of singular-after-pair-of singular-after-some singular-complement-of-plural
      singular-compound-after-plural-word singular-kind-after-plural-word singular-listed-with-plural
      some-with-counted-noun the-another time-as-amount time-word-without-apostrophe troubles-for-trouble
      vague-number-without-of vague-number-without-s whole-before-determiner works-for-work
    articles:
      a-before-consonant-sound a-for-the-only-one a-with-mass-in-phrase all-the-day an-before-vowel-sound
      article-in-set-phrase deep-missing-article deep-needless-article deep-wrong-article fr-internet-as-a-name
      fr-the-before-general-idea fr-the-before-plural-in-general fr-the-before-plural-weekday fr-the-before-weekday
      fr-the-in-routine lone-count-compound lone-count-noun-after-be lone-count-noun-after-preposition
      lone-count-noun-after-verb lone-count-noun-as-subject most-of-bare-noun much-more-with-plural no-a-after-as
      no-a-after-be no-a-after-be-before-adjective no-a-after-such no-a-before-described-object no-a-before-job
      no-a-before-object no-a-in-exclamation no-a-in-quantity no-a-in-set-phrase no-article-after-preposition
      no-article-before-described-noun no-article-before-noun-of no-article-before-subject no-possessive-before-own
      no-the-after-all no-the-after-one-of no-the-before-institution no-the-before-internet no-the-before-known-noun
      no-the-before-name no-the-before-next-or-last no-the-before-ordinal no-the-before-part no-the-before-same
      no-the-before-superlative no-the-before-unique-adjective no-the-before-unique-noun no-the-in-set-phrase
      ordinal-and-count-noun-as-subject other-and-count-noun-as-subject singular-person-after-preposition such-kind-of
      the-before-abstract-subject the-before-bare-abstraction the-before-general-noun the-before-language-or-game
      the-before-month the-before-most the-before-named-owner the-before-next-or-last the-before-people-in-general
      the-before-place-name the-before-very the-for-a-in-phrase two-articles you-for-your your-with-apostrophe-s
    pronouns:
      all-for-everything appreciate-if as-it-was-announced fr-and-i-as-object fr-object-after-own-verb
      fr-reflexive-copied fr-reflexive-verb fr-some-after-negative friend-of-me i-for-it ing-subject-repeated-by-it
      it-for-i it-is-for-there-is it-is-no-need it-with-plural-verb like-when-without-it me-and-as-subject
      needless-reflexive no-it-after-opening-phrase no-it-before-adjective no-object-after-enjoy no-person-after-inform
      no-person-after-thank no-relative-after-there-is no-subject-after-conjunction no-subject-after-opening-clause
      no-subject-after-think no-subject-at-start no-there-after-opening-phrase object-form-as-subject
      object-form-for-reflexive object-form-in-joined-subject object-repeated-after-relative possessive-for-object
      possessive-pronoun-before-noun possessive-without-noun reflexive-in-two-words reflexive-of-another-person
      relative-object-repeated relative-subject-repeated subject-form-after-preposition subject-form-as-object
      subject-repeated-by-pronoun that-after-comma there-is-for-it-is they-are-for-there-are what-after-everything
      what-after-noun what-clause-with-it what-for-whole-clause which-for-a-person who-after-preposition
      who-and-possessive-for-whose who-for-a-thing whom-as-subject your-in-letter-ending
    verb-forms:
      bare-infinitive-after-noun bare-verb-after-thanks bare-verb-with-object-after-for base-after-gerund-verb
      base-after-have base-after-preposition base-after-prepositional-to base-after-spending-time
      base-after-time-preposition base-as-subject base-for-passive base-for-progressive base-for-state-participle
      be-before-state-verb be-between-modal-and-verb be-not-before-plain-verb been-for-being been-with-object
      been-without-have being-for-been chance-for-gerund costed-for-cost deep-form-after-to deep-gerund-for-infinitive
      deep-infinitive-for-gerund deep-missing-to deep-verb-form deny-to for-base-of-purpose for-ing-for-purpose
      for-ing-of-purpose for-noun-like-verb-of-purpose for-somebody-with-gerund fr-allow-to fr-are-you-agree fr-be-agree
      fr-be-not-agree fr-for-infinitive fr-for-to fr-fun-to-verb fr-thank-you-to fr-want-that fr-want-that-noun
      gerund-after-feeling gerund-after-had-never gerund-after-help gerund-after-word-taking-infinitive
      gerund-for-infinitive gerund-joined-to-plain-verb go-to-ing i-like-to-for-would-like infinitive-after-gerund-verb
      infinitive-for-gerund infinitive-for-preposition-and-gerund infinitive-without-to inflected-verb-after-do
      inflected-verb-after-make-or-let inflected-verb-after-modal inflected-verb-after-to inflected-verb-in-question
      ing-after-have ing-after-infinitive-to ing-after-modal ing-in-joined-infinitive lone-participle-for-past
      look-forward-to-base modal-after-to noun-like-verb-after-preposition noun-like-verb-lacks-to
      noun-like-verb-without-to noun-of-gerund-for-infinitive object-and-infinitive-after-suggest object-without-to
      of-for-have other-form-after-preposition participle-after-modal participle-after-past-modal
      participle-in-question-with-modal passive-with-object passive-without-be-after-modal past-after-be past-after-have
      past-form-after-infinitive-to past-form-for-participle-in-n past-joined-to-plain-verb
      plain-verb-after-like-or-start plain-verb-joined-to-gerund plain-verb-straight-after-be point-to-verb
      problem-to-verb pronoun-straight-before-gerund than-with-plain-verb that-clause-after-want thinking-to-verb
      to-after-make-or-let to-after-modal to-after-suggest-in-any-tense two-modals use-to-for-used-to
      when-you-with-gerund which-is-before-plain-verb would-be-appreciate would-like-without-to would-rather-prefer
      would-straight-before-know
    tenses:
      can-after-would-if can-in-a-past-sentence can-in-past-comparison deep-modal-tense deep-tense
      event-in-present-after-past fr-be-as-perfect-auxiliary fr-imperfect-for-present fr-perfect-in-a-story
      fr-perfect-with-story-opener fr-present-of-be-born fr-will-for-conditional fr-would-for-future
      grateful-if-with-present has-been-to-with-past-time has-been-with-past-time joined-event-in-present
      like-for-would-like past-condition-with-would-have past-in-general-when-clause past-perfect-with-past-time
      past-with-since past-with-until-now present-after-first-time present-after-past-thought present-after-past-when
      present-after-wish present-after-would-if present-before-joined-past present-in-past-indirect-question
      present-in-past-when-clause present-in-second-past-clause present-in-when-clause-of-story present-joined-to-past
      present-perfect-after-past-discovery present-perfect-after-past-report present-perfect-after-past-when
      present-perfect-before-joined-past present-perfect-with-past-time present-perfect-with-past-when
      present-with-duration present-with-past-time present-with-since progressive-with-since should-for-missed-past
      simple-present-with-duration simple-tense-after-superlative-ever stative-progressive stative-progressive-negative
      will-after-if will-after-past-announcement will-after-past-feeling will-after-past-report
      will-after-unreal-condition will-in-time-clause will-like-to will-not-after-if will-with-if-could
      will-with-unreal-if wish-about-a-past-event would-after-hope would-after-if would-after-past-condition
      would-have-after-if would-look-forward
    prepositions:
      adjective-with-impossible-preposition adjective-with-wrong-preposition arrive-to arrive-to-a-city
      arrive-to-an-area at-before-clock-time before-for-ago best-of-my-life best-thing-about between-to
      by-before-transport by-internet deep-missing-preposition deep-needless-preposition deep-wrong-preposition
      depend-a-lot-of direct-object-with-preposition direct-object-with-unusual-preposition during-for-length-of-time
      fr-direct-object-in-english fr-during-duration fr-go-out-from fr-preposition-copied fr-preposition-from-french
      fr-since-duration fr-the-before-date fr-there-is-ago fr-verb-needs-to-before-person good-at home-after-journey
      in-before-month in-before-season-or-part-of-day in-before-year in-for-after-delay in-internet in-time-for-punctual
      keep-something-secret month-without-in needless-preposition-in-phrase never-been-in noun-with-wrong-preposition
      on-before-day on-before-particular-day on-for-inside-a-publication ordinal-without-of
      person-before-thing-explained phrase-needs-preposition preposition-after-object preposition-before-next-last-every
      preposition-before-place preposition-before-place-adverb preposition-in-time-phrase set-phrase-misworded
      since-for-length-of-time superlative-of-place to-after-noun-of-travel to-after-verb-of-motion
      to-before-first-object to-for-position until-for-deadline verb-needs-preposition verb-usually-needs-preposition
      verb-with-impossible-preposition verb-with-wrong-preposition write-somebody
    adjectives-adverbs:
      a-quite-adjective a-so-adjective adjective-after-action-verb adjective-after-determiner
      adjective-after-verb-of-manner adjective-before-adjective adjective-before-verb adjective-for-noun
      adjective-opens-sentence adjective-with-s adverb-after-linking-verb adverb-after-make-and-object
      adverb-before-noun adverb-in-ly-before-noun adverb-in-phrase-with-adjective as-with-comparative
      bare-verb-for-feeling close-for-closed clothe-for-clothes comparative-for-superlative country-for-nationality
      deep-word-family double-comparative ed-for-cause enough-before-adjective faithful-in-letter-ending
      feeling-without-ed gerund-where-a-noun-exists good-for-well hardly-for-hard how-good-with-action ing-for-feeling
      interesting-in later-for-late more-and-more-with-short-adjective more-for-most more-with-short-adjective
      most-with-short-adjective noun-after-be noun-after-degree-word noun-for-adjective-in-compound noun-for-verb
      opened-for-open opened-for-opening-hours practise-as-noun so-for-such stressing-for-stressful such-for-so
      superlative-for-comparative superlative-with-than than-for-as than-without-comparative that-for-than
      the-more-short-adjective too-much-with-adjective verb-after-determiner verb-for-noun very-before-article
      very-before-verb very-with-comparative very-with-extreme-adjective well-for-good worse-for-worst worst-for-worse
    word-order:
      adjective-after-noun adjective-before-object adjective-before-something adjective-far-from-how
      adjectives-in-wrong-order adverb-after-second-verb adverb-before-auxiliary adverb-before-subject ago-before-period
      all-after-verb degree-before-object do-in-indirect-question fr-all-the-singular fr-number-before-first
      fr-well-before-object frequency-adverb-before-object half-after-unit inverted-indirect-question
      inverted-indirect-question-with-noun manner-adverb-before-object more-before-number no-inversion-after-negative
      object-after-phrase pronoun-after-particle still-after-negative time-before-object
    word-choice:
      adjective-confused-in-context adverb-confused-in-context deep-confused-adjective deep-confused-noun
      deep-confused-verb deep-confused-word do-shopping fr-age-of-years-old fr-all-the-days fr-assist-to
      fr-at-first-for-first fr-call-myself fr-have-adjective fr-have-feeling fr-have-need fr-have-the-habit
      fr-have-years fr-have-years-old fr-it-is-why fr-it-makes-time-that fr-learn-somebody fr-list-opener
      fr-make-weather fr-miss-reversed fr-modifier-false-friend fr-more-in-more fr-not-too-much-adjective
      fr-noun-false-friend fr-phrase-copied fr-phrase-word-for-word fr-practise-an-activity fr-precise-as-verb
      fr-profit-of fr-the-most-as-possible fr-until-that fr-verb-false-friend fr-verb-for-object fr-verb-in-context
      fr-we-are-number fr-what-age fr-will-have-years fr-win-money fr-word-in-context never-gone-to
      noun-confused-in-context practise-a-game practise-a-sport say-somebody switch-on-not-open tell-without-hearer
      verb-confused-in-context verb-impossible-with-object verb-unusual-with-object
    sentences:
      although-but be-before-active-past be-before-another-auxiliary be-for-do-in-negative be-for-do-in-question
      because-clause-alone because-so comma-splice deep-missing-word deep-needless-word do-before-modal
      do-with-another-auxiliary double-negative double-negative-no-one doubled-word doubled-word-maybe-meant
      especially-opens-sentence even-without-if fr-it-exists have-not-for-do-not-have have-not-with-object
      main-verb-before-subject-in-question missing-final-stop missing-stop-before-capital negative-after-nobody
      negative-question-without-inversion negative-without-do neither-for-either no-be-after-modal no-be-before-able
      no-be-before-adjective no-be-before-born no-be-before-ing no-be-before-noun no-be-before-participle
      no-be-in-passive no-for-not no-verb-after-will not-with-never passive-of-intransitive
      perfect-passive-of-intransitive pronoun-straight-before-adjective question-without-do question-without-does
      question-without-inversion run-on-before-that-is-why splice-before-connective splice-before-linking-adverb
      supposed-without-be tag-with-wrong-auxiliary tag-with-wrong-subject that-why-without-is what-means
      whether-after-preposition wrong-second-conjunction
    punctuation:
      apostrophe-in-other-word apostrophe-in-plural apostrophe-in-pronoun comma-after-any-connective comma-after-be
      comma-after-by-the-way comma-after-conjunction comma-after-i-think comma-after-opening-connective
      comma-after-such-as comma-before-commenting-which comma-before-especially comma-before-for-example
      comma-before-indirect-question comma-before-needed-clause comma-before-question-tag comma-before-that
      comma-before-that-clause comma-between-subject-and-verb comma-closing-connective deep-missing-comma
      deep-needless-comma fr-comma-after-perhaps hyphen-between-two-words hyphen-in-adjective hyphen-in-fixed-adjective
      hyphen-in-measure hyphen-in-noun hyphen-in-number hyphen-in-one-word hyphens-in-age question-without-question-mark
      statement-with-question-mark stop-after-greeting strong-mark-after-opening-phrase
    capitals:
      capital-in-closing capital-inside-sentence capital-on-common-noun fr-capital-after-determiner
      fr-capital-on-activity fr-capital-on-season name-without-capital sentence-without-capital
    typography:
      fr-abbreviation fr-currency-after-number fr-decimal-comma fr-guillemets fr-hour-with-h fr-hour-with-joined-h
      fr-space-before-mark fr-space-before-percent fr-whole-hour-with-h no-space-after-comma space-before-comma-or-stop
      space-inside-brackets two-marks-together wrong-ordinal-ending
fr:
  patterns:
    adjectival adverb after-verb before-verb clause-start clitic determiner finite inverted its-verb ne que sentence-end
    sentence-start subject subordinator
  classes:
    adverbial bare-object before-a before-infinitive calendar collective colour copula indirect offensive possessive
    quantity takes-avoir takes-clause takes-either takes-etre time
  topics:
    attribute auxiliaries contraction elision homophones moods negation noun-phrase-agreement past-participle spelling
    subject-verb-agreement typography verb-endings
  types:
    agreement capitals elision homophone negation punctuation spelling verb-form
  questions:
    means
  groups:
    spelling:
      spelling-accent spelling-apostrophe spelling-by-ear spelling-capital spelling-double-letter spelling-ending
      spelling-fused-words spelling-hyphen spelling-irregular-form spelling-prefix spelling-similar-word spelling-slip
      spelling-unknown-word
    agreement:
      attribute-after-qui attribute-agreement attribute-in-question ce-qui-and-verb determiner-gender il-and-plural-verb
      noun-phrase-agreement participle-after-les participle-after-que participle-with-avoir participle-with-etre
      plural-after-determiner plural-after-quantity pronoun-and-verb quel-est qui-and-verb second-verb subject-and-verb
      verb-and-inverted-pronoun
    homophones:
      a-after-noun a-after-pronoun a-in-fixed-phrase a-preposition c-est ca-for-sa ce-for-se ces-before-la
      est-after-noun est-after-pronoun et-between-phrases ez-after-vous infinitive-after-preposition
      infinitive-after-verb on-for-ont ont-for-on ou-of-choice ou-of-place participle-after-avoir participle-after-etre
      s-est sa-for-ca se-for-ce ses-for-c-est ses-for-ces son-for-sont sont-for-son sound-alike-word verb-not-conjugated
    elision:
      contraction-before-vowel contraction-with-a contraction-with-de form-before-consonant form-before-vowel
      missing-elision needless-elision needless-elision-of-article
    verb-forms:
      avoir-for-age-and-needs avoir-not-etre conditional-after-si etre-not-avoir etre-with-reflexive subjunctive-needed
    negation:
      de-after-negation missing-ne missing-pas needless-pas pas-before-verb
    typography:
      hyphen-in-question oe-ligature opening-capital t-in-question
