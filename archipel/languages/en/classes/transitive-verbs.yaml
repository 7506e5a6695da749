# Verbs that take an object.

transitive:
  about: Verbs that commonly take a direct object
  category: VERB
  words: >-
    abandon abolish absorb abuse accelerate accept access accommodate accompany accomplish accumulate accuse achieve
    acknowledge acquire activate adapt add address adjust administer admire admit adopt adore advance advertise advise
    advocate affect afford aid alarm alert alienate allege alleviate allocate allow alter amaze amend amplify amuse
    analyse analyze anger announce annoy answer anticipate applaud apply appoint appreciate approach approve arouse
    arrange arrest ask assassinate assault assemble assert assess assign assist associate assume assure astonish attach
    attack attain attempt attend attract attribute audit authorise authorize automate avoid await awaken award back bake
    balance ban bandage banish bar bear beat beg begin believe bend bet betray bind bite blame blend bless block blow
    board boil bomb book boost bore borrow bother boycott brave breach break breed bribe brief brighten bring broadcast
    broaden browse bruise brush build bully burn burst bury buy bypass calculate call calm cancel capture carry carve
    cast catch categorise categorize cause cease celebrate censor certify challenge change characterise characterize
    charge charm chase cheat check cheer cherish chew chill choke choose chop circle circulate cite claim clarify
    classify clean clear click climb clip clone close clutch coach coat coin collect color colour comb combat combine
    comfort command commemorate commence commission commit communicate compare compel compensate compile complement
    complete complicate compliment compose comprehend compress comprise compromise compute conceal concede conceive
    concern conclude condemn conduct confess configure confine confirm confiscate confront confuse congratulate connect
    conquer conserve consider console consolidate constitute constrain construct consult consume contact contain
    contaminate contemplate contest continue contract contradict contribute control convert convey convict convince cook
    cool coordinate copy correct corrupt cost count counter cover crack craft crash crave create credit criticise
    criticize cross crown crush cultivate curb cure curse customise customize cut damage dazzle deal debate deceive
    decide decipher declare decline decode decorate decrease dedicate deduce deduct deepen defeat defend defer define
    defy delay delegate delete delight deliver demand demolish demonstrate denote denounce deny depict deplete deploy
    deport deposit depress deprive derive describe desert deserve design designate desire despise destroy detach detail
    detain detect deter determine detest develop devise devote devour diagnose dictate dig digest dilute diminish dip
    direct disable disappoint discard discharge disclose disconnect discourage discover discuss disguise disgust dislike
    dismantle dismiss disobey dispatch disperse displace display dispute disregard disrupt dissolve distinguish distort
    distract distribute disturb divert divide divorce do document dodge dominate donate double doubt download draft drag
    drain draw dread dress drill drink drive drop drown dry dump duplicate dust dye e-mail earn ease eat echo edit
    educate eject elect elevate elicit eliminate email embarrass embed embody embrace emit emphasise emphasize employ
    empower empty enable enact enclose encode encompass encounter encourage encrypt end endanger endorse endure enforce
    engage engrave enhance enjoy enlarge enlighten enlist enrich enrol enroll ensure entail enter entertain entitle
    entrust envisage envy equip eradicate erase erect erode escape escort establish estimate evacuate evade evaluate
    evict evoke exaggerate examine exceed exchange excite exclude excuse execute exercise exert exhaust exhibit expand
    expect expel experience explain exploit explore export expose express extend extinguish extract face facilitate fail
    fake fancy fascinate fasten favor favour fax fear feature feed feel fetch fight file fill film filter finalise
    finalize finance find fine finish fire fit fix flatten flatter flee flip flood flush fold follow fool forbid force
    forecast foresee forge forget forgive form format formulate foster found frame free freeze frighten frustrate fry
    fuel fulfil fulfill fund furnish gain gather gauge generate get give glimpse glue govern grab grade grant grasp
    grate greet grill grind grip group grow guarantee guard guess guide halt halve hammer hamper hand handle hang harass
    harm harness harvest hate haul haunt have heal hear heat heighten help hide highlight hijack hinder hire hit hold
    honor honour hook horrify host house hug humiliate hunt hurl hurt identify ignite ignore illuminate illustrate
    imagine imitate immerse impair implement imply import impose impress imprison improve include incorporate increase
    incur indicate induce infect infer inflate inflict influence inform inhabit inhale inherit inhibit initiate inject
    injure insert inspect inspire install instruct insulate insult insure integrate intensify intercept interest
    interpret interrogate interrupt interview intimidate intrigue introduce invade invent invest investigate invite
    invoke involve iron irritate isolate issue jail jeopardise jeopardize join judge juggle justify keep kick kidnap
    kill kiss knit knock know label lack launch lay lead leak learn lease leave lend lengthen lessen let liberate
    license lick lift light like limit link list load loan locate lock loosen lose love lower lure magnify mail maintain
    make manage manipulate manufacture map mark market marry mash mask massage master match maximise maximize mean
    measure meet melt memorise memorize mend mention merge merit mimic mind minimise minimize mislead misplace miss
    mistake mistreat misunderstand misuse mitigate mix mobilise mobilize mock model modernise modernize modify monitor
    mop motivate mount mourn move mow multiply murder name narrate narrow navigate need neglect negotiate nominate note
    notice notify nourish nurse nurture obey oblige obscure observe obstruct obtain occupy offend offer offset omit open
    operate oppose oppress optimise optimize order organise organize outline outnumber outweigh overcome overestimate
    overhear overload overlook override oversee overtake overthrow overturn overwhelm owe own pack package paint
    paralyse paralyze paraphrase pardon park pass paste pat patrol pave pay peel penalise penalize penetrate perceive
    perfect perform permit personalise personalize persuade phone photocopy photograph pick pierce pilot pin pinch place
    plan plant play please pledge plot plough pluck plug poison poke polish pollute portray pose position possess post
    postpone pour practice practise praise preach precede predict prefer prepare prescribe present preserve press
    pressure presume prevent print prioritise prioritize process proclaim procure produce program prohibit project
    prolong promise promote prompt pronounce proofread propel propose prosecute protect prove provide provoke publicise
    publicize publish pull pump punch punish purchase purify pursue push put puzzle qualify quantify question quit quote
    raid raise rank rate ratify reach read realise realize reap rear rearrange reassure rebuild recall receive recharge
    recite reclaim recognise recognize recommend reconcile reconsider reconstruct record recount recover recreate
    recruit rectify recycle redecorate redeem redefine redesign rediscover redo reduce refill refine reflect reform
    refresh refund refuse refute regain regard register regret regulate rehearse reheat reimburse reinforce reinvent
    reject rejoin relate relax relay release relieve relish relive relocate remember remind remove rename render renew
    renounce renovate rent reopen reorganise reorganize repaint repair repay repeal repeat repel rephrase replace
    replicate report represent repress reproduce request require reread reschedule rescue research resemble resent
    reserve reset reshape resist resolve respect restart restore restrain restrict resume retain retake retell retrieve
    return reunite reuse reveal reverse review revise revisit revive revoke revolutionise revolutionize reward rewrite
    ride ridicule ring rinse rip risk roast rob rock roll rotate rub ruin rule run sabotage sack sacrifice safeguard
    salute sample satisfy save savor savour say scan scare scatter schedule scold score scrap scrape scratch screen
    screw scrub seal search season secure seduce see seek seize select sell send sense sentence separate serve set
    settle sew shake shape share sharpen shatter shave shed shelter shield shift ship shock shoot shorten shove show
    shred shrink shut sign signal signify silence simplify simulate sing sink sip sketch skip slam slap slash slaughter
    slice slide smash smell smoke smuggle snap snatch sniff soak soften solve soothe sort sow span spare spark speak
    specify spell spend spill spin split spoil sponsor spot sprain spray spread sprinkle squeeze stab stabilise
    stabilize stack stage stain stamp start startle state steal steer stick stimulate sting stir stock stop store strain
    strangle stream strengthen stress stretch strike strip stroke structure study stuff stun submit substitute subtract
    suck sue suffer suggest suit summarise summarize summon supervise supplement supply support suppress surpass
    surprise surround survey survive suspect suspend sustain swallow swap sweep sweeten swing switch symbolise symbolize
    tackle tag take tame tap tape target taste tax teach tear tease telephone tell tempt terminate terrify test text
    thank threaten thrill throw tick tickle tidy tie tighten tilt tip toast tolerate torture toss touch tour tow trace
    track trade train transcribe transfer transform translate transmit transplant transport trap treasure treat trick
    trigger trim triple trouble trust try tuck tune turn twist type unblock uncover underestimate undergo underline
    undermine understand undertake undo unfold unify unite unleash unload unlock unpack unplug untie unveil unwrap
    update upgrade uphold upload upset urge use utilise utilize utter vaccinate vacuum validate value vary verify veto
    view violate visit visualise visualize voice wake want warm warn wash waste watch water wave weaken wear weave weigh
    welcome whip widen win wipe wish withdraw withhold withstand witness worry worsen worship wound wrap wreck write
