# Phrases that English has taken whole from other languages, by the category that each acts as. Nothing inside one is
# checked. Model-written.
ADV: [a cappella, a fortiori, a posteriori, a priori, ab initio, ad infinitum, ad lib, ad libitum, ad nauseam, al fresco,
  ceteris paribus, cum laude, de jure, de novo, en bloc, en masse, en passant, en route, et al, et al., et alia, et cetera,
  ex ante, ex cathedra, ex nihilo, ex officio, ex post, ex situ, ex vivo, grosso modo, in absentia, in camera, in extremis,
  in flagrante, in loco parentis, in medias res, in memoriam, in silico, in situ, in toto, in utero, in vitro, in vivo,
  inter alia, ipso facto, magna cum laude, mutatis mutandis, par excellence, pari passu, per annum, per capita, per diem,
  per se, post facto, pro bono, pro rata, pro tem, sine die, sotto voce, sub judice, summa cum laude, tout court, vice versa,
  viva voce]
ADJ: [a la carte, à la carte, a la mode, à la mode, ad hoc, ad hominem, ad interim, ad valorem, al dente, au courant,
  au fait, au gratin, au naturel, avant garde, bona fide, comme il faut, de facto, de luxe, de rigueur, de trop, en suite,
  en vogue, ex gratia, ex parte, gung ho, honoris causa, hors de combat, laissez faire, non grata, post hoc, post mortem,
  prima facie, pro forma, sui generis, ultra vires]
NOUN: [agent provocateur, alma mater, alter ego, art deco, art nouveau, au pair, belle époque, bête noire, bon mot,
  bon vivant, carte blanche, casus belli, cause célèbre, caveat emptor, chargé d'affaires, chili con carne,
  chilli con carne, coup d'état, coup d'etat, coup de grâce, coup de grace, crème brûlée, creme brulee, crème de la crème,
  crème fraîche, cri de coeur, cul de sac, curriculum vitae, déjà vu, deja vu, deus ex machina, dim sum, dolce vita,
  double entendre, dramatis personae, eau de cologne, eau de toilette, enfant terrible, esprit de corps, fait accompli,
  faux pas, femme fatale, feng shui, film noir, fin de siècle, foie gras, force majeure, habeas corpus, haute couture,
  haute cuisine, homo sapiens, hors d'oeuvre, hors d'oeuvres, idée fixe, je ne sais quoi, joie de vivre, kung fu,
  lingua franca, magnum opus, maître d', mea culpa, memento mori, mise en place, mise en scène, modus operandi,
  modus vivendi, noblesse oblige, nom de guerre, nom de plume, non sequitur, nouveau riche, objet d'art, pad thai,
  papier mâché, pas de deux, persona non grata, pièce de résistance, piece de resistance, prima donna, quid pro quo,
  raison d'être, raison d'etre, reductio ad absurdum, rigor mortis, savoir faire, sine qua non, sous chef, status quo,
  tabula rasa, tae kwon do, tai chi, terra firma, terra incognita, tour de force, trompe l'oeil, vox pop, vox populi]
INTJ: [au revoir, bon appétit, bon appetit, bon voyage, c'est la vie, carpe diem, nota bene]
