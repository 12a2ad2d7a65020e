# The symbols that stand for an atom's shape.
SHORT_NUMBER: str
THREE_DIGITS: str
FOUR_DIGITS: str
LONG_NUMBER: str
SERIAL_NUMBER: str
DECIMAL: str
RATIO: str
LETTER: str
LOWER_WORD: str
TITLE_WORD: str
UPPER_WORD: str
CODE: str
URL: str
EMAIL: str
MEASURE: str
