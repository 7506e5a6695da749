# Neighbours that tell which word was meant. They name words, because the tagger goes wrong around a wrong word.
# Pronouns that can only be subjects.
subject-word: i|we|they|he|she
object-word: me|him|us|them
owner-word: my|your|our|their|his
# Determiners that a noun must follow.
noun-opener: a|an|the|my|your|our|their|every
# The same, with room for adjectives: a noun comes next.
noun-slot: (a|an|the|my|your|our|their|every ADJ{0,2})
be-word: (am|is|are|was|were|be|been|'m|'re | it|that|he|she 's)
# A form of be and its adverbs: an adjective can come next.
adjective-slot: (<be-word> not|n't|also|always|still|usually|often|just|all|really|probably?)
very-word: very|so|too|really|quite|extremely|pretty
modal-word: (can|could|will|would|shall|should|must|might|cannot|'ll|'d | VERB[modal|auxiliary lemma!=be|have] not|n't)
light-adverb: also|always|never|really|just|still|only|often|even|usually|already|all
# A base form comes next.
base-slot: ((<modal-word> | can|could|will|would|should|do|does|did i|you|we|they | [takes-infinitive|takes-either VERB] to | have|has|had|able|going|how to) <light-adverb>?)
# A subject and its adverb: a verb comes next.
verb-slot: (i|we|they <light-adverb>?)
object-opener: a|an|the|my|your|his|her|our|their|some|any|this|these|those|it|them|me|him|us|something|anything|everything
stop: '"."|"!"|"?"|","|";"'
