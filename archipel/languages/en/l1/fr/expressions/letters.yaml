title: Letters and emails
expressions:
  Madame, Monsieur,: Dear Sir or Madam,
  Cher Monsieur,: Dear Mr (and the surname),
  Chère Madame,: Dear Ms (and the surname),
  Chers collègues,: Dear colleagues,
  Bonjour à tous,: Hello everyone,
  à qui de droit: to whom it may concern
  à l'attention de: for the attention of
  suite à votre lettre: further to your letter
  suite à notre conversation téléphonique: following our telephone conversation
  en réponse à votre annonce: in reply to your advertisement
  je vous écris au sujet de: I am writing about
  je me permets de vous contacter: I am writing to you
  je vous remercie de votre message: thank you for your message
  j'accuse réception de: I acknowledge receipt of
  j'ai le plaisir de vous informer que: I am pleased to inform you that
  j'ai le regret de vous informer que: I regret to inform you that
  je souhaiterais obtenir des renseignements sur: I would like some information about
  je vous serais reconnaissant de bien vouloir: I would be grateful if you could
  pourriez-vous me faire savoir: could you let me know
  veuillez trouver ci-joint: please find attached (email); please find enclosed (letter)
  en pièce jointe: attached; as an attachment
  comme convenu: as agreed
  dans les plus brefs délais: as soon as possible
  dès que possible: as soon as possible
  à votre convenance: at your convenience
  je souhaite poser ma candidature au poste de: I would like to apply for the post of
  lettre de motivation: covering letter (UK); cover letter (US)
  faire un stage: to do an internship; to do a work placement
  expérience professionnelle: work experience
  je suis disponible pour un entretien: I am available for an interview
  je souhaite faire une réclamation: I wish to make a complaint
  je souhaite être remboursé: I would like a refund
  je tiens à attirer votre attention sur: I would like to draw your attention to
  veuillez m'excuser pour le retard: I apologise for the delay
  veuillez nous excuser pour la gêne occasionnée: we apologise for any inconvenience
  je reste à votre disposition: please let me know if I can be of further help
  n'hésitez pas à me contacter: please do not hesitate to contact me
  pour tout renseignement complémentaire: for further information
  je vous tiendrai au courant: I will keep you informed
  je reviens vers vous: I will get back to you
  merci d'avance: thank you in advance
  merci de votre compréhension: thank you for your understanding
  dans l'attente de votre réponse: I look forward to hearing from you
  au plaisir de vous rencontrer: I look forward to meeting you
  veuillez agréer l'expression de mes salutations distinguées: Yours faithfully (after Dear Sir or Madam); Yours sincerely (after a name)
  je vous prie d'agréer mes sentiments les meilleurs: Yours faithfully (after Dear Sir or Madam); Yours sincerely (after a name)
  cordialement: Kind regards; Best regards
  bien à vous: Kind regards
  amitiés: Best wishes
  grosses bises: Lots of love
  je t'embrasse: Love
  j'espère que tu vas bien: I hope you are well
  donne-moi de tes nouvelles: let me know how you are; keep in touch
  passe le bonjour à: say hello to; give my regards to
  meilleurs vœux: best wishes
  toutes mes félicitations: congratulations
  toutes mes condoléances: my deepest sympathy
  prière de faire suivre: please forward
