offensive:
  about: Obscenities and slurs. They are known words, but are never suggested.
  words: >-
    anal anus arse arsehole ass asshole bastard bitch bitchy blowjob bollock bollocks boner boob bugger bullshit
    chink clit cock cocksucker coolie coon crap crappy cum cunt dago darkie darky dick dickhead dildo douche
    douchebag dyke fag faggot faggy fart fuck fucked fucker fuckhead fucking gook goddamn goddamned gyp homo honky hooker
    horny jackass jap jerkoff jism jizz kike kraut mick mongoloid motherfucker motherfucking negress negro negroid nigga
    niggard nigger paki pecker penis pickaninny piss pissed polack poof poofter porn porno prick pussy raghead rape
    rapist redskin retard retarded sambo shag shit shite shithead shitty skank slut slutty sodding spastic spaz spic
    handjob hussy midget mulatto niggardly niggaz spunk
    spick squaw tit titty tosser towelhead tranny turd twat vagina wank wanker wetback whore wog wop yid
