# Everything, down to œ and hyphens.
version: 1
level: question
enable: [typography]
