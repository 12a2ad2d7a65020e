from .phrases import Phrases

def read_lead(phrases: Phrases) -> tuple[str, int, bool, int, str, int]:
    """The fields of `ellipsis.articles.Lead`."""
