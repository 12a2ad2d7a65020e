"""One quick pass that spares most texts the search for something to repair."""

from cpython.unicode cimport Py_UNICODE_ISDECIMAL
from libc.stdint cimport uint32_t

from .units cimport PyUnicode_DATA, PyUnicode_KIND, PyUnicode_READ

cdef enum:
    # No phone, ID or card number is shorter.
    SHORTEST_NUMBER = 7


cdef inline bint is_ideograph(uint32_t one) noexcept:
    return 0x3400 <= one <= 0x9FFF


cdef inline bint is_odd(uint32_t one) noexcept:
    """Whether a character may be a line break, invisible, or a radical."""
    if one < 0x2000:
        return one == c"\n" or one == c"\r" or one == 0xAD
    if one < 0x2070:
        return 0x200B <= one <= 0x200F or 0x202A <= one <= 0x202E or one >= 0x2060
    return 0x2E80 <= one <= 0x2FDF or one == 0xFEFF


cdef inline bint is_in_number(uint32_t one) noexcept:
    """Whether a character may stand between the digits of a number, or for one."""
    one -= 0xFEE0 if 0xFF01 <= one <= 0xFF5E else 0
    return one == c" " or c"(" <= one <= c"*" or c"-" <= one <= c"." or 0x2010 <= one <= 0x2014


def may_need_repair(str text not None):
    """Return False if the text surely has nothing to repair.

    That is no line break, invisible character, radical, padding, long number or name with a sign.
    """
    cdef const void* data = PyUnicode_DATA(text)
    cdef int width = PyUnicode_KIND(text), run = 0
    cdef uint32_t one, last = 0
    cdef Py_ssize_t i
    for i in range(len(text)):
        one = PyUnicode_READ(width, data, i)
        if 0x3400 <= one < 0xA000 or 0xAC00 <= one < 0xD800:
            run = 0
        elif Py_UNICODE_ISDECIMAL(one) or (run and is_in_number(one)):
            run += 1
            if run == SHORTEST_NUMBER:
                return True
        elif is_odd(one) or (last == c"." and one | 32 == c"n"):
            return True
        elif is_ideograph(last) and (one == c" " or one == 0xA0 or one == 0x3000):
            return True
        elif c"a" <= last | 32 <= c"z" and (one == c"#" or one == c"+" or one == 0xFF03):
            return True
        else:
            run = 0
        last = one
    return False
