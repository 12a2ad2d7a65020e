from libcpp.vector cimport vector

cdef struct Chain:
    int length
    int states  # A multiple of 4
    # All are `length` by `states`. After a pass, `emissions` is scaled so that the product of
    # `forward` and `backward` is a state's probability.
    vector[float] emissions
    vector[float] forward
    vector[float] backward

cdef struct Transitions:
    # Weights, not their logarithms
    vector[float] steps  # By source and target
    vector[float] reversed  # By target and source
    vector[float] starts
    vector[float] ends


cdef int set_transitions(Transitions& result, const float* scores, int states) except -1 nogil
cdef int forward_backward(Chain& chain, const Transitions& transitions, float beam) except -1 nogil
