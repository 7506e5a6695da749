speller-damaged: "{folder}: les fichiers du correcteur d’orthographe sont absents ou endommagés ; réinstallez Archipel"
file-damaged: "{path}: absent ou endommagé ; réinstallez Archipel"
