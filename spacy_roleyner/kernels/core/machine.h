// What Cython cannot spell: short vectors, prefetching, and what threads need.
// The vectors are 128 bits wide, which every x86-64 and ARM64 processor has.
#pragma once
#include <atomic>
#include <chrono>
#include <cstdint>
#include <cstring>
#include <vector>

namespace roleyner {

// ROLEYNER_PORTABLE lets GCC and Clang test the plain C++ that MSVC compiles.
#if defined(__GNUC__) && !defined(ROLEYNER_PORTABLE)
typedef float Floats __attribute__((vector_size(16)));
typedef uint16_t Pairs __attribute__((vector_size(16)));
typedef int32_t Ints __attribute__((vector_size(16)));
inline void prefetch(const void* address) { __builtin_prefetch(address); }
inline Floats keep_above(Floats kept, Floats tested, float limit) {
    return (Floats)((Ints)kept & (tested > limit));
}
inline Floats larger(Floats a, Floats b) { return a > b ? a : b; }
inline Floats as_bits(Floats values) { return (Floats) __builtin_convertvector(values, Ints); }
inline Floats widen(const int16_t* source) {
    Pairs all;  // It reads eight, and uses four.
    std::memcpy(&all, source, sizeof all);
    Pairs twice{all[0], all[0], all[1], all[1], all[2], all[2], all[3], all[3]};
    return __builtin_convertvector((Ints)twice >> 16, Floats);
}
inline int pick(const uint32_t* keys, const int* values, uint32_t key) {
    Ints tested, kept;
    std::memcpy(&tested, keys, sizeof tested);
    std::memcpy(&kept, values, sizeof kept);
    kept &= tested == int32_t(key);
    kept |= Ints{kept[2], kept[3], kept[0], kept[1]};
    return (kept | Ints{kept[1], kept[0], kept[3], kept[2]})[0];
}
#else
template <class T, int N>
struct Lanes {
    T lanes[N];
    T& operator[](int i) { return lanes[i]; }
    template <class F>
    Lanes map(F f) const {
        Lanes result;
        for (int i = 0; i < N; i++) result[i] = static_cast<T>(f(lanes[i], i));
        return result;
    }
    Lanes operator+(Lanes b) const { return map([&](T a, int i) { return a + b[i]; }); }
    Lanes operator-(Lanes b) const { return map([&](T a, int i) { return a - b[i]; }); }
    Lanes operator*(Lanes b) const { return map([&](T a, int i) { return a * b[i]; }); }
    Lanes operator*(T b) const { return map([&](T a, int) { return a * b; }); }
    Lanes operator>>(int b) const { return map([&](T a, int) { return a >> b; }); }
};
typedef Lanes<float, 4> Floats;
typedef Lanes<uint16_t, 8> Pairs;
inline void prefetch(const void*) {}
inline Floats keep_above(Floats kept, Floats tested, float limit) {
    return kept.map([&](float a, int i) { return tested[i] > limit ? a : 0; });
}
inline Floats larger(Floats a, Floats b) {
    return a.map([&](float one, int i) { return one > b[i] ? one : b[i]; });
}
inline Floats as_bits(Floats values) {
    for (int i = 0; i < 4; i++) {
        int32_t bits = int32_t(values[i]);
        std::memcpy(&values[i], &bits, sizeof bits);
    }
    return values;
}
inline Floats widen(const int16_t* source) {
    return Floats{}.map([&](float, int i) { return source[i]; });
}
inline int pick(const uint32_t* keys, const int* values, uint32_t key) {
    int result = 0;
    for (int i = 0; i < 4; i++) result |= keys[i] == key ? values[i] : 0;
    return result;
}
#endif

inline Floats load(const float* source) {
    Floats result;
    std::memcpy(&result, source, sizeof result);
    return result;
}
inline void store(float* target, Floats values) { std::memcpy(target, &values, sizeof values); }
inline float total(Floats values) { return (values[0] + values[2]) + (values[1] + values[3]); }
inline Floats repeat(float value) { return Floats{value, value, value, value}; }
inline Floats repeat_largest(Floats a) {
    a = larger(a, Floats{a[2], a[3], a[0], a[1]});
    return larger(a, Floats{a[1], a[0], a[3], a[2]});
}
// exp(x * scale) to within 6%, by writing it straight into a float's exponent (Schraudolph 1999).
inline Floats rough_exp(Floats x, float scale) {
    return as_bits(x * (scale * 12102203.0f) + repeat(1065353216.0f));
}
inline bool all_zero(const float* source) {
    uint64_t halves[2];
    std::memcpy(halves, source, sizeof halves);
    return !(halves[0] | halves[1]);
}
// Four rows of a matrix, each times one of the weights
inline Floats combine(Floats weights, const float* rows, int stride) {
    return (load(rows) * weights[0] + load(rows + stride) * weights[1]) +
           (load(rows + 2 * stride) * weights[2] + load(rows + 3 * stride) * weights[3]);
}

// Sums of 16 bytes side by side. Adding them in pairs, and the odd ones apart, is cheaper than
// widening each. The even bytes are the low ones, as on every little-endian processor.
struct ByteSums {
    Pairs both{}, odd{};
    void clear() { both = odd = Pairs{}; }
    void add(const uint8_t* source) {
        Pairs pairs;
        std::memcpy(&pairs, source, sizeof pairs);
        both = both + pairs;
        odd = odd + (pairs >> 8);
    }
    void store(int16_t* target, int16_t offset) {
        Pairs even = both + odd * uint16_t(-256);
        for (int i = 0; i < 8; i++) {
            target[2 * i] = int16_t(even[i] + offset);
            target[2 * i + 1] = int16_t(odd[i] + offset);
        }
    }
};

// Unlike `resize`, it never shrinks a buffer, which would have to be filled again as it grew.
template <class T>
inline void grow(std::vector<T>& buffer, size_t size) {
    if (buffer.size() < size) buffer.resize(size);
}

// Buffers that keep their memory from call to call. Each kernel module has its own.
template <class T>
static T* scratch() {
    thread_local T value;
    return &value;
}

// Threads that make many short calls hold the GIL briefly between them. One that asks for it then
// is put to sleep, and wakes later than the call would have ended. So it first waits awake.
class Turns {
    std::atomic<const void*> holder{nullptr};

  public:
    // Just after releasing the GIL
    void leave() {
        const void* own = scratch<char>();
        holder.compare_exchange_strong(own, nullptr);
    }
    // Just before asking for it
    void wait() {
        using Clock = std::chrono::steady_clock;
        const void* own = scratch<char>();
        const void* none = nullptr;
        if (holder.compare_exchange_strong(none, own)) return;
        const auto limit = Clock::now() + std::chrono::microseconds(30);
        while (holder.load() && Clock::now() < limit) continue;
        holder.store(own);
    }
};

}  // namespace roleyner
