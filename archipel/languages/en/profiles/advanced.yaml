# Everything, down to spacing and quotation marks.
version: 1
level: question
enable: [typography]
