"""Deep mode: automata propose alternatives, and a pretrained language model judges them."""
