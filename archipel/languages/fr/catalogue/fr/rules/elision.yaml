missing-elision: « {next} » commence par un son de voyelle, donc « {word} » s'élide et prend une apostrophe.
needless-elision: « {next} » commence par une consonne ou un h aspiré. Le mot qui précède ne s'élide donc pas.
needless-elision-of-article: « {next} » commence par une consonne ou un h aspiré. L'article ne s'élide donc pas.
form-before-vowel: « {next} » commence par un son de voyelle, et « {word} » a une autre forme devant une voyelle.
form-before-consonant: « {word} » ne s'emploie que devant un son de voyelle, ce qui n'est pas le cas de « {next} ».
contraction-before-vowel: Devant le son de voyelle de « {next} », l'article est « l' » et ne se contracte pas.
contraction-with-a: « À » et l'article « {article} » se contractent toujours en un seul mot.
contraction-with-de: « De » et l'article « {article} » se contractent toujours en un seul mot.
