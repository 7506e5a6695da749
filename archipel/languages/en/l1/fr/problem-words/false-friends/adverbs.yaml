# Adverbs.
kind: false-friend
category: ADV
entries:
  actually:
    risk: high
    means: en fait | in fact | He looks young, but actually he is fifty.
    not: actuellement | currently | I am currently looking for a job.
    quiet: but/not/do/what/never/can/could/might/may/to ~, but ... ~, ~ form=past/form=participle, form=past ~
    alert: be ~ form=ing, now/nowadays/moment
  eventually:
    risk: high
    means: finalement | in the end | We eventually found the house.
    not: éventuellement | possibly | We could possibly meet on Friday.
    quiet: ~ form=past/form=participle, until/but/and/will/would ~
    alert: could/can/may/might ... ~, ~ ... could/can/may/might, if
  definitely:
    risk: low
    means: certainement | without doubt | I will definitely come.
    not: définitivement | for good | She has left for good.
    alert: leave/close/stop ... ~
  definitively:
    risk: high
    means: de façon concluante | in a way that settles the matter | The test proved it definitively.
    not: définitivement | for good | The shop has closed for good.
    quiet: prove/answer/say/establish
  currently:
    risk: low
    means: actuellement | at present | She is currently abroad.
    not: couramment | fluently, commonly | He speaks German fluently.
    alert: speak ... ~
  effectively:
    risk: medium
    means: efficacement, en pratique | in a way that works | The drug works effectively.
    not: effectivement | indeed | It is indeed too late.
    quiet: VERB/more/most ~, ~ VERB, VERB ... ~ PUNCT
    alert: ~ PUNCT PRON
  evidently:
    risk: medium
    means: apparemment | as it seems from the facts | Evidently nobody had told her.
    not: évidemment | of course | Of course you can come.
  hardly:
    risk: medium
    means: à peine | almost not | I can hardly hear you.
    not: durement, dur | hard | She works hard.
    quiet: ~ VERB/ever/any/anyone/anything/ADJ/DET, can/could/be ~
    alert: work/try/study/rain/hit ~
  lately:
    risk: low
    means: ces derniers temps | recently | I have been busy lately.
    not: tard | late | I went to bed late.
    alert: arrive/bed/wake/finish ... ~
  presently:
    risk: medium
    means: bientôt ; à présent | soon, or now | The doctor will come presently.
    not: présentement | at the moment | She is away at the moment.
    quiet: be ~
  sensibly:
    risk: high
    means: raisonnablement | with good judgement | Drive sensibly.
    not: sensiblement | noticeably | Prices have risen noticeably.
    quiet: eat/dress/behave/act/drive/drink
  punctually:
    risk: medium
    means: à l'heure | on time | The train left punctually.
    not: ponctuellement (parfois) | occasionally | I occasionally help in the shop.
    quiet: arrive/start/leave/pay
  globally:
    risk: medium
    means: à l'échelle mondiale | all over the world | The firm trades globally.
    not: globalement | on the whole | On the whole, the trip went well.
    quiet: world/country/million/billion/market/locally
    alert: ~ PUNCT PRON
  normally:
    risk: low
    means: d'habitude | usually | I normally get up at seven.
    not: normalement (si tout va bien) | all being well | All being well, I will arrive at six.
    alert: ~ ... will
  gently:
    risk: low
    means: doucement | softly | Close the door gently.
    not: gentiment | kindly | She kindly lent me her car.
    alert: ~ offer/lend/invite/accept
  incessantly:
    risk: medium
    means: sans arrêt | without stopping | It rained incessantly.
    not: incessamment | very soon | He will be here very soon.
    quiet: talk/rain/ring/bark
  ultimately:
    risk: low
    means: en fin de compte | in the end | Ultimately, it is your choice.
    not: dernièrement | lately | I have not seen her lately.
