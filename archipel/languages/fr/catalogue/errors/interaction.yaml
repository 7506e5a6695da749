change-refused: "{name}: le format du fichier ne permet pas cette modification"
no-recovery-copy: "{parent}: impossible de garder une copie de secours : {cause}"
newer-journal: "{file}: ces modifications non enregistrées demandent un Archipel plus récent"
changed-on-disk: "{path}: modifié par un autre programme"
