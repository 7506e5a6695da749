# What goes with a word, for `archipel lookup`: ~ is the word, sb is somebody and sth is something.
# For a word that is not here, `lookup` lists all its common frames.

VERB:
  accuse: ~ sb of sth
  adapt: ~ to sth
  add: ~ sth to sth
  agree: ~ with sb; ~ on sth; ~ to a proposal
  aim: ~ at sth
  answer: ~ sb; ~ a question
  apologise: ~ to sb for sth
  apologize: ~ to sb for sth
  apply: ~ for a job; ~ to a school
  approach: ~ sth
  approve: ~ of sth; ~ a plan
  argue: ~ with sb about sth
  arrive: ~ at a building; ~ in a town or country
  ask: ~ sb for sth; ~ sb about sth
  attend: ~ a meeting
  believe: ~ sb; ~ in sth
  belong: ~ to sb
  benefit: ~ from sth
  blame: ~ sb for sth; ~ sth on sb
  borrow: ~ sth from sb
  care: ~ about sth; ~ for sb
  comment: ~ on sth
  compare: ~ sth with sth; ~ sth to sth
  compete: ~ with sb for sth
  complain: ~ to sb about sth
  comply: ~ with sth
  concentrate: ~ on sth
  congratulate: ~ sb on sth
  consist: ~ of sth
  contribute: ~ to sth
  convince: ~ sb of sth
  cope: ~ with sth
  count: ~ on sb
  cover: ~ sth with sth
  deal: ~ with sth
  decide: ~ on sth
  depend: ~ on sth
  describe: ~ sth to sb
  die: ~ of an illness
  differ: ~ from sth
  disagree: ~ with sb about sth
  discuss: ~ sth with sb
  divide: ~ sth into parts
  dream: ~ of doing; ~ about sth
  enter: ~ a room
  escape: ~ from a place
  explain: ~ sth to sb
  fill: ~ sth with sth; ~ in a form
  focus: ~ on sth
  forgive: ~ sb for sth
  go: ~ to a place; ~ home; ~ by train; ~ swimming
  graduate: ~ from a school
  happen: ~ to sb
  hear: ~ about sth; ~ of sth; ~ from sb
  help: ~ sb with sth
  hide: ~ sth from sb
  hope: ~ for sth
  inform: ~ sb of sth
  insist: ~ on sth
  introduce: ~ sb to sb
  invest: ~ in sth
  invite: ~ sb to a party
  knock: ~ on a door; ~ at a door
  lack: ~ sth
  laugh: ~ at sb
  lead: ~ to sth
  lend: ~ sth to sb
  listen: ~ to sth
  live: ~ in a town; ~ on a salary
  look: ~ at sth; ~ for sth; ~ after sb; ~ like sb; ~ forward to doing
  marry: ~ sb
  obey: ~ sb
  object: ~ to sth
  participate: ~ in sth
  pay: ~ for a purchase; ~ a bill; ~ sb
  phone: ~ sb
  prefer: ~ sth to sth
  prepare: ~ for sth
  prevent: ~ sb from doing
  protect: ~ sb from sth
  provide: ~ sb with sth; ~ sth for sb
  react: ~ to sth
  recommend: ~ sth to sb
  recover: ~ from sth
  refer: ~ to sth
  rely: ~ on sb
  remind: ~ sb of sth
  replace: ~ sth with sth
  reply: ~ to sb
  resemble: ~ sb
  respond: ~ to sth
  result: ~ in an effect; ~ from a cause
  rob: ~ sb of sth
  say: ~ sth to sb
  search: ~ for sth; ~ a place
  share: ~ sth with sb
  shout: ~ at sb
  smile: ~ at sb
  speak: ~ to sb about sth
  specialise: ~ in sth
  specialize: ~ in sth
  spend: ~ money on sth; ~ time doing
  stare: ~ at sb
  steal: ~ sth from sb
  stop: ~ sb from doing
  succeed: ~ in doing
  suffer: ~ from sth
  suggest: ~ sth to sb
  talk: ~ to sb about sth
  tell: ~ sb about sth
  thank: ~ sb for sth
  think: ~ about sth; ~ of sth
  translate: ~ sth into a language
  trust: ~ sb
  vote: ~ for sb
  wait: ~ for sb
  warn: ~ sb about sth
  work: ~ as a nurse; ~ for a firm; ~ on a project
  worry: ~ about sth
  write: ~ to sb

ADJ:
  afraid: ~ of sth
  angry: ~ with sb about sth
  ashamed: ~ of sth
  aware: ~ of sth
  bad: ~ at sth; ~ for sb
  capable: ~ of doing
  close: ~ to sth
  dependent: ~ on sth
  different: ~ from sth
  disappointed: ~ with sth
  excited: ~ about sth
  familiar: ~ with sth; ~ to sb
  famous: ~ for sth
  fond: ~ of sth
  full: ~ of sth
  good: ~ at sth; ~ for sb
  grateful: ~ to sb for sth
  guilty: ~ of sth
  independent: ~ of sth
  interested: ~ in sth
  jealous: ~ of sb
  keen: ~ on sth
  kind: ~ to sb
  married: ~ to sb
  nice: ~ to sb
  pleased: ~ with sth
  polite: ~ to sb
  proud: ~ of sth
  ready: ~ for sth
  responsible: ~ for sth
  rude: ~ to sb
  satisfied: ~ with sth
  similar: ~ to sth
  sorry: ~ about sth; ~ for doing
  suitable: ~ for sb
  surprised: ~ at sth; ~ by sth
  tired: ~ of sth
  typical: ~ of sb
  worried: ~ about sth
  worth: ~ doing

NOUN:
  access: ~ to sth
  advice: ~ on sth; a piece of ~
  answer: the ~ to a question
  attention: pay ~ to sth
  cause: the ~ of sth
  damage: ~ to sth
  decision: make a ~
  demand: ~ for sth
  difference: a ~ between two things
  difficulty: have ~ doing
  effect: an ~ on sth
  effort: make an ~
  homework: do your ~
  impact: an ~ on sth
  increase: an ~ in sth
  influence: an ~ on sb
  information: ~ about sth; a piece of ~
  interest: an ~ in sth
  invitation: an ~ to sth
  lack: a ~ of sth
  mistake: make a ~; by ~
  need: a ~ for sth
  photo: take a ~ of sth
  possibility: the ~ of doing
  progress: make ~
  reason: the ~ for sth
  research: do ~ on sth
  solution: a ~ to a problem
