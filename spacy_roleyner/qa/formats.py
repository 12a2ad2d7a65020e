"""The tables of the index in each format version, and the step from each to the next."""

from sqlite3 import Connection

FORMAT_VERSION = 2
APPLICATION_ID = 0x524F4C45  # "ROLE"

# Format 1. A new index starts from it too, and takes the same steps as an old one.
SCHEMA = f"""
PRAGMA application_id = {APPLICATION_ID};
PRAGMA user_version = 1;
CREATE TABLE settings (lang TEXT NOT NULL, sentences INTEGER, labels_stale INTEGER);
CREATE TABLE documents (
    number INTEGER PRIMARY KEY, id TEXT NOT NULL UNIQUE, id_is_number INTEGER, digest BLOB,
    concept TEXT NOT NULL, title TEXT, title_terms TEXT, section_terms TEXT,
    attribute TEXT, labelled INTEGER, confidence REAL, first INTEGER, last INTEGER
);
CREATE INDEX documents_by_concept ON documents (concept);
-- All that the user gave, so that a later format can be rebuilt from this one
CREATE TABLE sources (
    document INTEGER PRIMARY KEY, opening TEXT, section TEXT, synonyms TEXT, broader TEXT, text TEXT
);
CREATE TABLE sentences (
    number INTEGER PRIMARY KEY, document INTEGER, start INTEGER, "end" INTEGER, place INTEGER,
    terms TEXT, names TEXT, holds INTEGER, restored INTEGER
);
CREATE TABLE units (
    sentence INTEGER, type TEXT, subject TEXT, v_title TEXT, value TEXT, pattern_id TEXT,
    determin_word TEXT, clue_word TEXT, PRIMARY KEY (sentence, type)
) WITHOUT ROWID;
CREATE INDEX units_by_subject ON units (subject, type);
CREATE TABLE names (document INTEGER, name TEXT, reversed TEXT, kind INTEGER, concept TEXT,
    PRIMARY KEY (document, name)) WITHOUT ROWID;
CREATE INDEX names_by_name ON names (name, concept, kind);
CREATE INDEX names_by_reversed ON names (reversed);
CREATE TABLE links (document INTEGER, broader TEXT, label TEXT, concept TEXT,
    PRIMARY KEY (document, broader)) WITHOUT ROWID;
CREATE INDEX links_by_broader ON links (broader, concept);
CREATE TABLE attribute_cues (term TEXT, attribute TEXT, weight REAL,
    PRIMARY KEY (term, attribute)) WITHOUT ROWID;
CREATE VIEW indexed AS SELECT s.number, d.title_terms || ' ' || d.section_terms AS heading,
    s.terms || CASE WHEN s.restored THEN ' ' || d.title_terms ELSE '' END AS body
    FROM sentences s JOIN documents d ON d.number = s.document;
CREATE VIRTUAL TABLE search USING fts5(heading, body, content='', tokenize='ascii');
CREATE VIRTUAL TABLE vocabulary USING fts5vocab(search, col);
"""

# Format 1 recorded nothing of what built it, but only one release wrote it.
_RELEASE_1 = {
    "en": {
        "spacy-roleyner": "0.1.0",
        "patterns": "0545e983",
        "concepts": "25852402",
        "vectors": "ece32a97",
        "roleyner_tagger": "ee47fc84",
    },
    "ko": {
        "spacy-roleyner": "0.1.0",
        "patterns": "058347a0",
        "concepts": "802092ff",
        "roleyner_ner": "974f326a",
        "roleyner_ellipsis": "8c4bd81e",
    },
}


def read_version(db: Connection) -> int:
    """Return the format version of an open index."""
    return int(db.execute("PRAGMA user_version").fetchone()[0])


def migrate(db: Connection) -> None:
    """Bring an index up to the current format, within the caller's transaction."""
    if read_version(db) == 1:
        rows = read_built_with(db)
        db.execute(
            "CREATE TABLE built_with (name TEXT, version TEXT, PRIMARY KEY (name, version)) "
            "WITHOUT ROWID"
        )
        db.executemany("INSERT INTO built_with VALUES (?, ?)", rows)
        db.execute("PRAGMA user_version = 2")


def read_built_with(db: Connection) -> list[tuple[str, str]]:
    """Return the name and the version of each model and resource that analyzed the documents."""
    if read_version(db) > 1:
        return [*map(tuple, db.execute("SELECT name, version FROM built_with"))]
    lang, has_documents = db.execute(
        "SELECT lang, EXISTS (SELECT 1 FROM documents) FROM settings"
    ).fetchone()
    return sorted(_RELEASE_1.get(lang, {}).items()) if has_documents else []
