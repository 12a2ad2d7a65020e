"""The terms that are indexed: Porter stems of English lemmas, and Korean content morphemes."""

import re
import sqlite3
import threading
import unicodedata
from functools import cache, lru_cache

STOP_WORDS = frozenset(
    """a an the and or but if of in on at to for from by with as into about than that this these
    those there here be do have will would can could shall should may might must i me my we our you
    your he him his she her it its they them their what which who whom whose when where why how not
    so also very just any some s t please tell hi hello thanks
    것 수 등 이 그 저 하 되 있 없 뭐 뭘 무엇
    어떻 어떻게 무슨 거 어떠 어떤 어느 누구 언제 어디 왜 얼마 몇 좀 대하 알리 알려주 주""".split()
)
_CONTENT_TAGS = "NN", "NR", "SL", "SH", "SN", "VV", "VA", "XR", "MAG", "UNKNOWN"
_WORD = re.compile(r"[^\W_]+")
_LONGEST_WORD = 64
_lock = threading.Lock()


@cache
def _stemmer() -> sqlite3.Connection:
    """Return an in-memory database for using SQLite's Porter stemmer.

    SQLite shows the stems only through the vocabulary of a full-text table.
    """
    db = sqlite3.connect(":memory:", check_same_thread=False)
    db.execute("CREATE VIRTUAL TABLE words USING fts5(word, tokenize='porter unicode61')")
    db.execute("CREATE VIRTUAL TABLE stems USING fts5vocab(words, instance)")
    return db


@lru_cache(maxsize=30_000)
def stems(word: str) -> tuple[str, ...]:
    """Split a word at its punctuation, and return the parts in lower case and Porter-stemmed.

    Only its first 64 characters are read. A word with no Latin letter is not stemmed.
    """
    word = unicodedata.normalize("NFKC", word[:_LONGEST_WORD]).casefold()
    word = re.sub(r"(?<=[a-z])#$", "sharp", re.sub(r"(?<=[a-z])\+\+$", "plusplus", word))
    parts = _WORD.findall(re.sub(r"(?<=\d),(?=\d{3})", "", word))
    if not re.search("[a-zà-ž]", word):
        return tuple(parts)
    with _lock:
        db = _stemmer()
        db.execute("INSERT INTO words VALUES (?)", [" ".join(parts)])
        found = db.execute("SELECT term FROM stems ORDER BY offset").fetchall()
        db.rollback()
    return tuple(term for (term,) in found)


@lru_cache(maxsize=30_000)
def content_terms(lemma: str, tag: str, lang: str) -> tuple[str, ...]:
    """Return a token's index terms. A stop word or a Korean function morpheme has none."""
    if lang == "ko" and not tag.startswith(_CONTENT_TAGS):
        return ()
    if len(lemma) > 2 and lemma[-1] == "법":
        # MeCab has 예방법 as one word, and 예방 방법 as two.
        return *stems(lemma[:-1]), "법"
    # "US" and "IT" are names.
    is_name = len(lemma) > 1 and lemma.isupper()
    return () if lemma.lower().strip("'’") in STOP_WORDS and not is_name else stems(lemma)
