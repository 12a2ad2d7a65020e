from libc.stdint cimport int16_t, uint8_t, uint32_t
from libcpp.vector cimport vector


cdef extern from "machine.h" namespace "roleyner" nogil:
    cdef cppclass Floats:
        Floats operator+(Floats)
        Floats operator-(Floats)
        Floats operator*(Floats)
        Floats operator*(float)

    cdef cppclass ByteSums:
        void clear()
        void add(const uint8_t* source)
        void store(int16_t* target, int16_t offset)

    cdef cppclass Turns:
        void leave()
        void wait()

    Floats load(const float* source)
    void store(float* target, Floats values)
    float total(Floats values)
    Floats keep_above(Floats kept, Floats tested, float limit)
    Floats widen(const int16_t* source)
    Floats larger(Floats a, Floats b)
    Floats repeat(float value)
    Floats repeat_largest(Floats values)
    Floats rough_exp(Floats values, float scale)
    bint all_zero(const float* source)
    Floats combine(Floats weights, const float* rows, int stride)
    int pick(const uint32_t* keys, const int* values, uint32_t key)
    void prefetch(const void* address)
    void grow[T](vector[T]& buffer, size_t size) except +
    T* scratch[T]()


cdef inline void fetch(const void* start, size_t size) noexcept nogil:
    cdef size_t line
    for line in range((size + 63) // 64):
        prefetch(<const char*>start + 64 * line)
