"""Which code page a table is in, judged by how much each reading of it looks like a language.

A BOM has few words outside ASCII, too few for general statistics. So each reading is scored from 0 to 1, by whether its
characters are common ones of its script, and stand as they do in words.
"""

import re
from collections.abc import Callable, Iterator
from functools import partial

_FOREIGN = re.compile(r"([A-Za-z]?)([^\x00-\x7f]+)(?=([A-Za-z]?))")
_MOST_RUNS = 400
_SYMBOLS = "µμΩΩ±°℃×÷ØΦφФ²³®™©€£–—‘’“”„«»…·•½¼¾№§\u00a0\u3000，、。（）：；％～・／－㎌㎊㎋㏀㏁㎒㎑㎜"
_UNITS = re.compile("[пнмк]?к?(?:Ф|Гн|Ом|Вт|Гц|В|А)|М(?:Ом|Гц)")
# Characters that parts lists are full of, and for Korean the commonest syllables too.
_CHINESE = (
    "位号號数數量名称稱型封装裝值电電阻容感二三极極管贴貼片芯器件元料品规規格备備注註描述序连連接插座开開关關晶振针針排"
)
_JAPANESE = "部品番号名称数量個抵抗型式値備考定格実装電解積層発振子基板端水晶単価参照記仕様未"
_KOREAN = (
    "가간갈감값강개거격결계고공과관광교구국규그극근금급기길나내너넥노녹뉴능니다단당대댁덕덴도동드등디라란램량러럼레력로록료루류르"
    "름리릭릴립링마만말메명모목무문미믹바박반발방배백버번변별보복본볼부분브비사산삽상색생서선설성세센셔소속수순쉬슈스승시식신실심"
    "아안압액약양어업없에여연열오온완외요용우원위유으은을음의이인일임입자작장재저적전절점접정제조종주준중증지진질차참책처청체총최"
    "추출충치칩카칭캐커컨케코콘크클타탄탈태터테토통트티파판패퍼페포표퓨품프플피핀필하한할함합항해핵헤현형호홀화확환황회효후"
)
# The accented letters of each language. Those of a Western one come first, and so win a tie.
_WESTERN = ("àâçèéêëîïôùûüœ", "äöüßé", "áéíñóúüº", "áàâãçéêíóôõúºª", "àèéìòù", "åäöæøé")
_CENTRAL = ("ąćęłńóśźż", "áčďéěíňóřšťúůýž", "áäčďéíĺľňóôŕšťúýž", "áéíóöőúüű", "čćđšž", "ăâîşţ")
_ALPHABETS = {
    "Windows-1252": _WESTERN,
    "cp1250": _CENTRAL,
    "cp1254": ("çğıöşüâî",),
    "cp850": _WESTERN,  # these two are from programs of the days of DOS
    "cp852": _CENTRAL,
}
_ACCENTED_WORD = re.compile(rb"[A-Za-z\x80-\xff]{3,30}")
_LEAST_LEAD = 2  # words. One may be a name from abroad
_NEARLY_ALL = 0.8  # of the words, to outweigh another script: two accents side by side may make one of its characters


def likeliest_code_page(sample: bytes) -> tuple[str, float]:
    """With its score. Of equals the first wins, so a lone µ is Western."""
    scores = ((encoding, _score(sample, encoding, judge)) for encoding, judge in _JUDGES.items())
    return max(scores, key=lambda scored: scored[1])


def latin_code_page(sample: bytes, likeliest: str) -> str:
    """Or else `likeliest`. They have letters in the same places, so words must keep to a single language's."""
    found = dict.fromkeys(word for word in _ACCENTED_WORD.findall(sample) if not word.isascii())
    words = list(found)[:_MOST_RUNS]
    spelled = {encoding: _most_in_one_language(words, encoding) for encoding in _ALPHABETS}
    western, best = next(iter(spelled)), max(spelled, key=spelled.__getitem__)
    could_be = likeliest == western or spelled[best] >= _NEARLY_ALL * len(words)
    return best if could_be and spelled[best] >= spelled[western] + _LEAST_LEAD else likeliest


def _most_in_one_language(words: list[bytes], encoding: str) -> int:
    texts = [word.decode(encoding, errors="replace").replace("İ", "i").lower() for word in words]
    accents = [{letter for letter in text if not letter.isascii()} for text in texts if re.search("[a-z]{2}", text)]
    return max(sum(own <= set(alphabet) for own in accents) for alphabet in _ALPHABETS[encoding])


def _score(sample: bytes, encoding: str, judge: Callable[[str, bool], Iterator[float]]) -> float:
    runs = dict.fromkeys(_FOREIGN.findall(sample.decode(encoding, errors="replace")))
    weights = [
        weight
        for before, run, after in list(runs)[:_MOST_RUNS]
        for weight in ([-2.0] if "\ufffd" in run else judge(run[:100], bool(before or after)))
    ]
    return sum(weights) / max(len(weights), 1)


def _western(run: str, by_latin: bool) -> Iterator[float]:
    """Accents come one or two at a time, within Latin words."""
    for character in run:
        if len(run) > 2 and len(set(run)) > 1:
            yield 0.5 if character in _SYMBOLS else 0
        elif character in _SYMBOLS or run in ("à", "é"):
            yield 1
        else:
            yield 0 if not character.isalpha() else 0.9 if by_latin else 0.3


def _alphabet(common: str, others: str, run: str, by_latin: bool) -> Iterator[float]:
    """A word is in small letters, in capitals or has one first, and has no Latin letters."""
    for word in re.findall(r"[^\W\d_]+|.", run):
        is_word = not by_latin and (word.islower() or word.isupper() or word.istitle())
        for letter in word.casefold():
            if _UNITS.fullmatch(word) and not by_latin:
                yield 0.95
            elif word in _SYMBOLS:
                yield 0.85  # less than an accent, which is what such a byte is in a Western word
            else:
                yield is_word * (0.95 if letter in common else 0.55 if letter in others else 0)


def _ideographs(usual: str, encoding: str, common: tuple[bytes, bytes], run: str, _: bool) -> Iterator[float]:
    """Each of these code pages puts its commoner characters in one block, which `common` bounds."""
    for character in run:
        if character in usual or character in _SYMBOLS:
            yield 1
        else:
            yield 0.7 if common[0] <= character.encode(encoding, errors="ignore") <= common[1] else 0.1


def _japanese(run: str, by_latin: bool) -> Iterator[float]:
    """Half-width kana are real, but so many stray bytes read as them that only a word with a voicing mark counts."""
    voiced = bool(re.search("[ｶ-ﾄﾊ-ﾎ]ﾞ|[ﾊ-ﾎ]ﾟ", run)) and not re.search("[^ｶ-ﾄﾊ-ﾎｳ][ﾞﾟ]", run)
    for character, weight in zip(
        run, _ideographs(_JAPANESE, "cp932", (b"\x88\x9f", b"\x98\x72"), run, by_latin), strict=True
    ):
        yield 1 if "ぁ" <= character <= "ー" else (0.8 if voiced else 0.3) if "ｦ" <= character <= "ﾟ" else weight


def _korean(run: str, _: bool) -> Iterator[float]:
    """Common Chinese characters are Korean syllables too, but seldom the usual ones."""
    for character in run:
        if character in _KOREAN or character in _SYMBOLS:
            yield 1
        else:
            yield 0.5 if "가" <= character <= "힣" and len(character.encode("euc_kr")) == 2 else 0


_cyrillic = partial(_alphabet, "оеаинтсрвлкмдпузчяі", "ыьбгйхжшюцщэфъёїє")
_JUDGES: dict[str, Callable[[str, bool], Iterator[float]]] = {
    "Windows-1252": _western,
    "GBK": partial(_ideographs, _CHINESE, "gb2312", (b"\xb0\xa1", b"\xd7\xf9")),
    "cp1251": _cyrillic,
    "cp932": _japanese,
    "cp949": _korean,
    "cp950": partial(_ideographs, _CHINESE, "cp950", (b"\xa4\x40", b"\xc6\x7e")),
    "euc_jp": _japanese,
    "cp866": _cyrillic,
    "koi8_r": _cyrillic,
    "cp1253": partial(_alphabet, "αοιετνησςυρπκμλάέίόή", "ωδγχθφβξζψύώ"),
}
