model-damaged: "{path}: modèle absent ou endommagé ; réinstallez Archipel, ou lancez `archipel build`"
