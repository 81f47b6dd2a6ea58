/* The encoder's innermost loops are C because each is compiled twice, once for any CPU and once
 * for AVX2, and the choice is made at run time. */
#pragma once

#include <stddef.h>
#include <stdint.h>
#include <string.h>

#if defined(__GNUC__)
#define INLINE static inline __attribute__((always_inline))
#else
#define INLINE static __forceinline
#endif

#if defined(__GNUC__) && defined(__x86_64__)
#define AVX2 __attribute__((target("avx2,fma")))
#define has_avx2() (__builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma"))
#define DISPATCH(name, parameters, arguments)                          \
    AVX2 static void name##_avx2 parameters { name##_body arguments; } \
    static void name parameters {                                      \
        if (has_avx2())                                                \
            name##_avx2 arguments;                                     \
        else                                                           \
            name##_body arguments;                                     \
    }
#else
#define has_avx2() 0
#define DISPATCH(name, parameters, arguments) \
    static void name parameters { name##_body arguments; }
#endif
