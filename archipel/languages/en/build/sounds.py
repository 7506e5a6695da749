"""First sound, syllables and IPA, from the CMU Pronouncing Dictionary."""

import re

_PHONES = (
    "AA ɑ AE æ AH ʌ AH0 ə AO ɔ AW aʊ AY aɪ EH ɛ ER ɝ ER0 ɚ EY eɪ IH ɪ IY iː IY0 i OW oʊ OY ɔɪ UH ʊ UW uː UW0 u "
    "CH tʃ DH ð G ɡ HH h JH dʒ NG ŋ SH ʃ TH θ Y j ZH ʒ"
)
_IPA = dict(zip(_PHONES.split()[::2], _PHONES.split()[1::2], strict=True))
_ONSET = re.compile(r"(s?[ptk][rlwj]?|[bɡf][rlj]|[dθʃ]r|[dɡ]w|[mvh]j|s[lmnwf]|tʃ|dʒ|[^ŋ])?$")
_STRESS = {"1": "ˈ", "2": "ˌ"}
_BOTH = frozenset({"sound=vowel", "sound=consonant"})
# Said with or without their h, or once written with "an".
_WEAK_H = re.compile("herb|histori[ac]|hotel|homage|habitual|heroic|horrific|horrendous|hysterical|hispanic")


def traits(form: str, pronunciations: list[list[str]]) -> frozenset[str]:
    if not pronunciations:
        return frozenset()
    syllables = {f"syllables={min(3, max(1, sum(map(_is_vowel, phones))))}" for phones in pronunciations}
    return _first_sounds(form, pronunciations) | syllables


def _first_sounds(form: str, pronunciations: list[list[str]]) -> frozenset[str]:
    said = frozenset("sound=vowel" if _is_vowel(phones[0]) else "sound=consonant" for phones in pronunciations)
    letters = form.removesuffix("s") if len(form) > 2 else form
    spelt = frozenset({"sound=vowel" if form[0].upper() in "AEFHILMNORSX" else "sound=consonant"})
    if len(form) == 1 or (letters.isupper() and not re.search("[AEIOUY]", letters)):
        return spelt
    if (letters.isupper() and len(letters) < 4) or not re.search("[aeiouy]", form.lower()):
        return said | spelt
    return _BOTH if _WEAK_H.match(form.lower()) else said


def ipa(phones: list[str]) -> str:
    stressed = sum(map(_is_vowel, phones)) > 1
    written = consonants = ""
    for phone in phones:
        sound = _IPA.get(phone) or _IPA.get(phone.rstrip("012"), phone.lower())
        if not _is_vowel(phone):
            consonants += sound
            continue
        onset = _ONSET.search(consonants)
        cut = onset.start() if onset and written else 0
        written += consonants[:cut] + _STRESS.get(phone[-1], "") * stressed + consonants[cut:] + sound
        consonants = ""
    return written + consonants


def _is_vowel(phone: str) -> bool:
    return phone[-1].isdigit()
