from libc.stdint cimport uint32_t


cdef inline uint32_t mix(uint32_t state, uint32_t value) noexcept nogil:
    """Hash one more value. Saved models hold these hashes, so this must never change."""
    state = (state ^ value) * 0x9E3779B1U
    return state ^ state >> 15
