from .phrases import Phrases

def read_lead(phrases: Phrases) -> tuple[str, int, bool, int, str, int]:
    """Return what the lead sentence names and defines, as the fields of `articles.Lead`.

    They are the name, the index of its phrase or -1, whether it has a part in brackets, the id of
    its entity label, and the text and the id of the noun that says what kind of thing it is.
    """
