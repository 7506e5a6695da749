# Adverbs.
kind: false-friend
category: ADV
entries:
  actually:
    risk: high
    means: en fait | in fact | He looks young, but actually he is fifty.
    not: actuellement | currently | I am currently looking for a job.
    quiet:
      - "[lemma=but|not|do|what|never|can|could|might|may|to] @ANY"
      - but ANY{0,4} @ANY
      - "@ANY [form=past|participle]"
      - "[form=past] @ANY"
    alert:
      - "[lemma=be] @ANY [form=ing]"
      - "[lemma=now|nowadays|moment]"
  eventually:
    risk: high
    means: finalement | in the end | We eventually found the house.
    not: éventuellement | possibly | We could possibly meet on Friday.
    quiet:
      - "@ANY [form=past|participle]"
      - "[lemma=until|but|and|will|would] @ANY"
    alert:
      - "[lemma=could|can|may|might] ANY{0,4} @ANY"
      - "@ANY ANY{0,4} [lemma=could|can|may|might]"
      - "[lemma=if]"
  definitely:
    risk: low
    means: certainement | without doubt | I will definitely come.
    not: définitivement | for good | She has left for good.
    alert: "[lemma=leave|close|stop] ANY{0,4} @ANY"
  definitively:
    risk: high
    means: de façon concluante | in a way that settles the matter | The test proved it definitively.
    not: définitivement | for good | The shop has closed for good.
    quiet: "[lemma=prove|answer|say|establish]"
  currently:
    risk: low
    means: actuellement | at present | She is currently abroad.
    not: couramment | fluently, commonly | He speaks German fluently.
    alert: "[lemma=speak] ANY{0,4} @ANY"
  effectively:
    risk: medium
    means: efficacement, en pratique | in a way that works | The drug works effectively.
    not: effectivement | indeed | It is indeed too late.
    quiet:
      - "(most|VERB | [lemma=more]) @ANY"
      - "@ANY VERB"
      - VERB ANY{0,4} @ANY PUNCT
    alert: "@ANY PUNCT PRON"
  evidently:
    risk: medium
    means: apparemment | as it seems from the facts | Evidently nobody had told her.
    not: évidemment | of course | Of course you can come.
  hardly:
    risk: medium
    means: à peine | almost not | I can hardly hear you.
    not: durement, dur | hard | She works hard.
    quiet:
      - "@ANY ever|any|anyone|anything|VERB|ADJ|DET"
      - "[lemma=can|could|be] @ANY"
    alert: "[lemma=work|try|study|rain|hit] @ANY"
  lately:
    risk: low
    means: ces derniers temps | recently | I have been busy lately.
    not: tard | late | I went to bed late.
    alert: "[lemma=arrive|bed|wake|finish] ANY{0,4} @ANY"
  presently:
    risk: medium
    means: bientôt ; à présent | soon, or now | The doctor will come presently.
    not: présentement | at the moment | She is away at the moment.
    quiet: "[lemma=be] @ANY"
  sensibly:
    risk: high
    means: raisonnablement | with good judgement | Drive sensibly.
    not: sensiblement | noticeably | Prices have risen noticeably.
    quiet: "[lemma=eat|dress|behave|act|drive|drink]"
  punctually:
    risk: medium
    means: à l'heure | on time | The train left punctually.
    not: ponctuellement (parfois) | occasionally | I occasionally help in the shop.
    quiet: "[lemma=arrive|start|leave|pay]"
  globally:
    risk: medium
    means: à l'échelle mondiale | all over the world | The firm trades globally.
    not: globalement | on the whole | On the whole, the trip went well.
    quiet: "[lemma=world|country|million|billion|market|locally]"
    alert: "@ANY PUNCT PRON"
  normally:
    risk: low
    means: d'habitude | usually | I normally get up at seven.
    not: normalement (si tout va bien) | all being well | All being well, I will arrive at six.
    alert: "@ANY ANY{0,4} [lemma=will]"
  gently:
    risk: low
    means: doucement | softly | Close the door gently.
    not: gentiment | kindly | She kindly lent me her car.
    alert: "@ANY [lemma=offer|lend|invite|accept]"
  incessantly:
    risk: medium
    means: sans arrêt | without stopping | It rained incessantly.
    not: incessamment | very soon | He will be here very soon.
    quiet: "[lemma=talk|rain|ring|bark]"
  ultimately:
    risk: low
    means: en fin de compte | in the end | Ultimately, it is your choice.
    not: dernièrement | lately | I have not seen her lately.
