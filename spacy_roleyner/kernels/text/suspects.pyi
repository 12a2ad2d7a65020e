def may_need_repair(text: str) -> bool:
    """Return False if the text surely has nothing to repair.

    That is no line break, invisible character, radical, padding, long number or name with a sign.
    """
