# Words that the speller treats apart. Each value is a list of words with spaces between them.
elided: l' d' j' m' t' s' n' c' qu' jusqu' lorsqu' puisqu'
