from libcpp.vector cimport vector


cdef int viterbi(
    const float* emissions,
    int length,
    const float* transitions,
    int states,
    float beam,
    vector[float]& scratch,
    int* path,
) except -1 nogil
