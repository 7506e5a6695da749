# Where the sources don't suit a checker for learners.

# Listed somewhere, but nearly always a learner's mistake.
not-words: >-
  informations advices furnitures knowledges homeworks houseworks equipments luggages baggages softwares hardwares
  researchs feedbacks musics moneys lucks funs healths progresss traffics garbages rubbishes machineries
  sceneries jewelleries jewelries clothings pollutions happinesses educations advertisings trainings shoppings
  vocabularys evidences courages patiences violences leisures transportations electricities
  teached childs gooder goodest badder baddest beautifuller beautifullest sheeps deers fishs mans womans mouses foots
  tooths aircrafts payed sayed maked goed runned putted hitted cutted leaved flied hided shaked
  sticked waked weared winned freezed drinked bursted catched builded broadcasted lended digged
  wich wether whit ther thru alway habitant habitants tho thro cant wont dont ut ans fo te ot hte nd ti ht
  alot loosed loosing prise prises realy untill sais thats wen whet belive hight pease
  littler littlest funner funnest wronger wrongest righter rightest realer realest usefull writting oder ment
  ben tha wold wast hav gat ist im ive ur yo yr inti mater hie ere ween planing begining
  dinning stoped studing fallowing especial lifes wifes knifes leafs wolfs thiefs shelfs halfs
  english french german danish dutch swiss spanish japan theirselves themself bewares bewared welsh christian catholic hes mes yous hims ares theres wheres whos whats

# Words that the lists lack, or that would be dropped as too rare.
words:
  NOUN: >-
    app blog blogger podcast smartphone website webpage webcam wifi email hashtag selfie emoji username login dataset
    chatbot startup laptop ebook café résumé cliché fiancé fiancée internet timeline workflow lockdown healthcare
    campsite motorway roommate flatmate childcare skillset mindset worksheet coursebook smartwatch influencer
    gamer vlog vlogger avant-garde say make take drive-thru cafe storyline renewable millennial commenter
    gameplay fiance cybersecurity carb loch min
  VERB: round near mine attach email text blog google tweet download upload message skype
  ADJ: cyber avant-garde online offline naïve ok okay OK
  ADV: cheap first second third fourth fifth last online offline ok okay OK
  INTJ: cheers welcome ok okay OK please well sorry right sure like
  PROPN: Mr. Mrs. Ms. Dr. Prof. St. Jr. Sr. U.S. U.K. U.S.A. COVID Covid Brexit TikTok WhatsApp Instagram Erasmus

# The base form of these verbs is nearly always another word, and reading it so would hide "did you saw".
not-base-forms: saw fell felt ground bit rose spoke smelt slew dove people sky
# And so is the present tense of these, though "to found a school" is English.
not-present-forms: found wound bound bore
