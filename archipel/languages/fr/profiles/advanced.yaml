# Everything, down to œ, hyphens and capitals.
version: 1
level: question
enable: [typography, oe-ligature, opening-capital]
