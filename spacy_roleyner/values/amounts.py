"""Reads sums of money, percentages and quantities."""

import re
from fractions import Fraction
from functools import cache
from typing import Any

from .mentions import Mention
from .numbers import read_number
from .words import Words, any_of

# JSON libraries and msgpack refuse an integer that does not fit in 64 bits.
_TOO_LARGE = 2**63
# The currencies that a bare "dollar" may stand for
_DOLLARS = frozenset("USD HKD TWD SGD AUD CAD NZD MOP".split())
# Letters, signs such as ℃ and ㎡, and a power, with perhaps a second such unit after a slash
_SIMPLE_UNIT = r"(?:[^\W\d_]|[°℃℉\u3380-\u33df]){1,6}(?:(?<=m)[23])?"
_UNLISTED_UNIT = re.compile(f"{_SIMPLE_UNIT}(?:[/·]{_SIMPLE_UNIT})?")


def read_money(mention: Mention, words: Words) -> dict[str, Any] | None:
    """Return the amount and the ISO 4217 currency of a sum, or None if either is in doubt."""
    table = words.amounts
    if _is_part(mention, words):
        return None
    sign, mention = _split_sign(mention, words)
    pieces = _money_words(words).split(mention.text)
    numbers, names = pieces[::2], pieces[1::2]
    # The sign may also follow the currency's, as in $-5.
    if names and not numbers[0] and numbers[1].startswith("-") and sign > 0:
        sign, numbers[1] = -1, numbers[1][1:]
    amount = _add_up(numbers, names, words)
    named = {table.currencies[name] for name in names if name in table.currencies}
    implied = {table.generic_currencies.get(name) for name in names} - {None}
    implied = implied or {table.coins[name][1] for name in names if name in table.coins} - {None}
    if names and not named and (outside := _currency_outside(mention, words)):
        named = {outside} if implied != {"USD"} or outside in _DOLLARS else set()
    currencies = named or implied
    if amount is None or len(currencies) != 1:
        return None
    return _make_value(sign * amount, currency=currencies.pop())


def read_percentage(mention: Mention, words: Words) -> dict[str, Any] | None:
    """Return the amount and unit of a percentage or of percentage points, or None."""
    if _is_part(mention, words):
        return None
    sign, mention = _split_sign(mention, words)
    if found := re.fullmatch(f"(.+?)(?:{words.amounts.points})", mention.text):
        number = _read_amount(found[1], words)
        unit = mention.written[found.end(1) :]
        return None if number is None else _make_value(sign * number, unit=unit)
    for pattern, (factor, unit) in words.amounts.shares.items():
        found = re.fullmatch(pattern, mention.text)
        if found and (number := _read_amount(found["number"], words)) is not None:
            return _make_value(sign * number * factor, unit=unit)
    return None


def read_quantity(mention: Mention, words: Words) -> dict[str, Any] | None:
    """Return the amount of a quantity and its unit as written, or None."""
    if _is_part(mention, words):
        return None
    # Some models have no label but this one for a percentage.
    if share := read_percentage(mention, words):
        return share
    sign, mention = _split_sign(mention, words)
    table, text = words.amounts, mention.text
    if found := re.fullmatch(f"(.+)({any_of(table.decimal_units)})(.{{1,2}})", text):
        number = _read_amount(f"{found[1]}{words.numbers.point}{found[3]}", words)
        if number is not None:
            return _make_value(sign * number, unit=mention.written[slice(*found.span(2))])
    half = Fraction(text.endswith(table.half), 2)
    end = len(text) - len(table.half) * bool(half)
    # The longest listed unit wins, so that the 千 of 5千米 is no multiplier.
    cuts = [cut for cut in range(1, end) if text[cut:end] in table.units]
    arabic = re.match(f"[0-9](?:[0-9.,]|{any_of(words.numbers.multipliers)})*", text)
    if arabic and not half and _UNLISTED_UNIT.fullmatch(text, arabic.end()):
        prefixed = [cut for cut in range(1, arabic.end()) if _starts_with_unit(text, cut, words)]
        cuts += [*prefixed, arabic.end()]
    for cut in cuts:
        number = _read_amount(text[:cut], words)
        if number is None or _splits_a_number(text, cut, words):
            continue
        if text[cut:end] not in table.units and re.search(table.not_units, text[cut:end]):
            return None
        return _make_value(sign * (number + half), unit=mention.written[cut:end])
    return None


def _starts_with_unit(text: str, cut: int, words: Words) -> bool:
    """Whether a listed unit of several characters starts at `cut`, as 千米 does in 5千米/秒."""
    return any(text[cut:end] in words.amounts.units for end in range(cut + 2, len(text)))


def _splits_a_number(text: str, cut: int, words: Words) -> bool:
    """Whether the multiplier at `cut` belongs to the number before it, as in 一万五千米."""
    scales = [words.numbers.multipliers.get(character, 0) for character in text[: cut + 1]]
    return cut > 1 and scales[-2] == 0 < scales[-1] < scales[-3]


def _add_up(numbers: list[str], names: list[str], words: Words) -> Fraction | None:
    """Return the sum of a currency and its coins. Each name stands between two of `numbers`."""
    coins, total, last = words.amounts.coins, Fraction(0), 0
    for i, text in enumerate(numbers):
        if not text:
            continue
        if i < len(names):
            parts = coins[names[i]][0] if names[i] in coins else 1
        else:
            # With no name after it, a digit counts in the next lower coin, as in 十八块五.
            parts = 10 * last or 1
        if last and words.numbers.digits.get(text[0]) == 0 and len(text) > 1:
            text, parts = text[1:], 100 if i == len(names) else parts
        number = Fraction(5) if last and text == words.amounts.half else _read_amount(text, words)
        if number is None or not last < parts <= 100:
            return None
        if last and (number * last >= parts or (number * total * last).denominator > 1):
            return None
        if last and i == len(names) and not words.numbers.has_short_endings:
            return None
        total, last = total + number / parts, parts
    return total if last else None


def _currency_outside(mention: Mention, words: Words) -> str | None:
    """Return the currency that is named next to the span, as in 新台币500元, and has no number."""
    currencies = words.amounts.currencies
    name = f"(?<![a-z])({any_of(one for one in currencies if len(one) > 1)})(?![a-z])"
    numeral = f"(?:[0-9]|{any_of(words.numbers.multipliers)})"
    found = mention.preceded_by(f"({numeral} ?)?{name}")
    if found and not found[1]:
        return currencies[found[2]]
    found = mention.followed_by(f"{name}( ?{numeral})?")
    return currencies[found[1]] if found and not found[2] else None


def _read_amount(text: str, words: Words) -> Fraction | None:
    if text == words.amounts.half:
        return Fraction(1, 2)
    # A leading zero marks a code.
    return None if re.match("0[0-9]", text) else read_number(text, words.numbers)


def _split_sign(mention: Mention, words: Words) -> tuple[int, Mention]:
    """Return 1 or -1, and the mention without its sign. A minus may stand just before the span."""
    minus = any_of(words.amounts.minus)
    if found := re.match(f"({minus}|-)|\\+", mention.text):
        return -1 if found[1] else 1, mention.narrow(found.end(), len(mention.text))
    # A hyphen that opens a line or follows a Latin word is more often a bullet or a joint.
    is_negative = mention.preceded_by(f"{minus}|(?<=[^-0-9a-z])(?<!^ )-$")
    return -1 if is_negative else 1, mention


def _is_part(mention: Mention, words: Words) -> bool:
    """Whether the context shows the span to be part of a range, or of a vague or larger amount."""
    table = words.amounts
    if mention.preceded_by(table.vague_before) or mention.followed_by(table.vague_after):
        return True
    # The ends of a range share their unit, unlike the 5% and the sum in 增长5%至80元.
    last = mention.text[-1]
    unit = "" if re.fullmatch(words.numbers.pattern, last) else f"\\w{{0,4}}{re.escape(last)}"
    mark, number = f"(?:{words.range_mark})", _loose_number(words)
    is_change = f"(?:{table.change}) ?"
    if mention.followed_by(f"{mark} ?{number}{unit}") and not mention.preceded_by(is_change):
        return True
    # A span may have taken the dash of a range for its minus.
    mark += "?" * mention.text.startswith("-")
    found = mention.preceded_by(f"({is_change})?{number}(?:{unit})? ?{mark}")
    return bool(found and not found[1])


def _make_value(amount: Fraction, **rest: str | None) -> dict[str, Any] | None:
    if abs(amount) >= _TOO_LARGE:
        return None
    return {"amount": int(amount) if amount.denominator == 1 else float(amount), **rest}


@cache
def _loose_number(words: Words) -> str:
    """Return a pattern for a number in the context, with any sign, separators and spaces."""
    numerals = "".join([*words.numbers.digits, *words.numbers.multipliers])
    return f"[-$¥€£₩]?[0-9{numerals}][0-9{numerals}., ]*"


@cache
def _money_words(words: Words) -> re.Pattern[str]:
    table = words.amounts
    return re.compile(f"({any_of([*table.currencies, *table.generic_currencies, *table.coins])})")
