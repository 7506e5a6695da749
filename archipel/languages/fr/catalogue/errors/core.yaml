placed: "{place}: {problem}"
unknown-name: "{what} « {name} »"
nearest-name: "{unknown} (vouliez-vous dire « {nearest} » ?)"
missing-extra: "{what} a besoin de {package} : dans le dossier d’Archipel, lancez `pip install \".[{extra}]\"`"
os-eacces: permission refusée
os-eaddrinuse: adresse déjà utilisée
os-eaddrnotavail: cette adresse n’est pas celle de la machine
os-edquot: quota de disque dépassé
os-eexist: le fichier existe déjà
os-efbig: fichier trop gros
os-eio: erreur d’entrée-sortie
os-eisdir: c’est un dossier
os-eloop: trop de niveaux de liens symboliques
os-emfile: trop de fichiers ouverts
os-enametoolong: nom de fichier trop long
os-enoent: aucun fichier ou dossier de ce nom
os-enomem: mémoire insuffisante
os-enospc: plus de place sur le disque
os-enotdir: ce n’est pas un dossier
os-eperm: opération non permise
os-erofs: système de fichiers en lecture seule
either: "{first} ou {others}"
