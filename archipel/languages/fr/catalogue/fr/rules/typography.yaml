oe-ligature: Dans « {word} », le o et le e sont liés et s'écrivent œ.
hyphen-in-question: Un pronom sujet placé après son verbe s'y rattache par un trait d'union.
t-in-question: Entre « {verb} » et son pronom, un -t- sépare les deux voyelles.
opening-capital: Une phrase commence par une majuscule.
