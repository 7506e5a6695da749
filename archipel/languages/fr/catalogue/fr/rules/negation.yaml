missing-ne: À l'écrit, « {word} » demande un « ne » devant le verbe.
needless-pas: « {other} » remplace « pas ». Les deux ne s'emploient pas ensemble.
missing-pas: « Ne » ne suffit pas à nier « {verb} ». Il faut un second mot, comme « pas ».
pas-before-verb: « Ne » précède le verbe conjugué, et « pas » le suit.
de-after-negation: Après une négation, « {article} » devient « de ».
