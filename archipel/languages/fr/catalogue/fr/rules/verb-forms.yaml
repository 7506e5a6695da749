etre-not-avoir: « {verb form=infinitive} » forme ses temps composés avec « être », et non avec « avoir ».
etre-with-reflexive: Un verbe pronominal forme ses temps composés avec « être », et non avec « avoir ».
avoir-not-etre: Ici, « {verb form=infinitive} » forme ses temps composés avec « avoir », et non avec « être ».
avoir-for-age-and-needs: L'âge, la faim, la soif ou la peur se disent avec « avoir », et non avec « être ».
subjunctive-needed: Après « {trigger} que », le verbe « {verb} » se met au subjonctif.
conditional-after-si: Après « si », la condition se met à l'imparfait. Le conditionnel va dans l'autre proposition.
