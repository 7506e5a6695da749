"""Work on many texts: treebanks, training and scoring; a class's essays and reports."""
