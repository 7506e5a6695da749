# The edits that the spotter learns to name; archipel/spotter/labels.py explains their kinds.
# A change here takes effect with `archipel build spotter`.

# What may stand in a word's place.
replace: >-
  , . ? ! ; : ' 's - a an the this that these those some any no each every all both either neither another other others
  much many more most few fewer little less least several enough such one ones
  my your his her its our their mine yours I me you he him she it we us they them there here
  myself yourself himself herself itself ourselves themselves
  something anything nothing everything someone anyone everyone somebody anybody nobody everybody anywhere somewhere
  who whom whose which what where when why how whether whatever
  about above across after against along among around as at before behind below between by despite down during for from
  in inside into like near of off on onto out outside over per since through throughout to towards under until up with
  within without and but or nor so because if unless although though while whereas than then however therefore
  be am is are was were been being have has had having do does did done doing
  will would can could may might must should shall not never ever
  also too very really even just only still yet already ago again always often well quite rather now back away
  make makes made making take takes took taken taking get gets got getting give gives gave given go goes went gone going
  come comes came coming say says said tell tells told speak talk ask asked see saw seen look looking watch watching
  hear heard listen know knew learn learned teach study find found meet met bring brought put keep stay live leave left
  spend spent pass attend become became feel felt think want need hope wish let allow use used pay lend borrow win earn
  lose miss raise rise rose increase reduce cause affect show shows play try start happen arrive reach visit remember remind
  good better best bad worse great big large small high higher low long short tall old young last latest next first
  same different whole own free fun funny right wrong main
  people person thing things time times way place room space job jobs work home house trip journey travel number amount
  percentage opportunity chance effect advice life day year part end two

# What may be missing from a gap.
insert: >-
  , . ? ! ; : ' 's - " a an the this that these some any all one other more most much
  my your his her its our their I me you he him she it we us they them there who which what where when how
  about after as at by during for from in into like of on out over to up with back
  and but or so because if than while
  be am is are was were been being have has had do does did will would can could should not
  get go people time
insert-phrases: [of the, in the, to the, on the, at the, for the, for a, to be, it is, ", and"]

inflect:
  - "{NOUN number=sing}"
  - "{NOUN number=plur}"
  - "{NOUN number=sing}'s"
  - "{VERB form=base}"
  - "{VERB form=third}"
  - "{VERB form=past}"
  - "{VERB form=participle}"
  - "{VERB form=ing}"
  - "to {VERB form=base}"
  - "will {VERB form=base}"
  - "would {VERB form=base}"
  - "have {VERB form=participle}"
  - "has {VERB form=participle}"
  - "had {VERB form=participle}"
  - "am {VERB form=ing}"
  - "is {VERB form=ing}"
  - "are {VERB form=ing}"
  - "was {VERB form=ing}"
  - "were {VERB form=ing}"
  - "{ADJ degree=positive}"
  - "{ADJ degree=comparative}"
  - "{ADJ degree=superlative}"

family: [NOUN, VERB, ADJ, ADV]
