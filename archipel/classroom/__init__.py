"""A class's corpus: essays, their findings and the teacher's decisions in one SQLite file, and what is made of them."""
