/* Compiles the kernels once for any CPU, and on x86-64 again for each set of vector instructions. */
#include <math.h>
#include <string.h>

#include "kernels.h"

#if defined(__GNUC__)
#define INLINE static inline __attribute__((always_inline))
#else
#define INLINE static __forceinline
#endif

/* A tile's sums fill most of the vector registers, of which ARM has twice as many as SSE. */
#define PATH portable
#define TARGET
#define VECTOR_BYTES 16
#ifdef __aarch64__
#define TILE_ROWS 6
#else
#define TILE_ROWS 3
#endif
#define TILE_PANELS 1
#include "path.h"

#if defined(__GNUC__) && defined(__x86_64__)
#include <immintrin.h>

#define PATH avx2
#define TARGET __attribute__((target("avx2,fma")))
#define VECTOR_BYTES 32
#define TILE_ROWS 4
#define TILE_PANELS 1
#define ADD_PAIR_PRODUCTS(sums, a, b) sums + (Ints)_mm256_madd_epi16((__m256i)a, (__m256i)b)
#define ADD_BYTE_PRODUCTS(sums, a, b, c, d)                                                \
    ADD_PAIR_PRODUCTS(sums, _mm256_set1_epi16(1),                                          \
                      _mm256_add_epi16(_mm256_maddubs_epi16((__m256i)a, (__m256i)b),       \
                                       _mm256_maddubs_epi16((__m256i)c, (__m256i)d)))
#include "path.h"

#define PATH avx512
#define TARGET __attribute__((target("avx2,fma,avx512f,avx512bw,avx512vl")))
#define VECTOR_BYTES 64
#define TILE_ROWS 6
#define TILE_PANELS 3
#define ADD_PAIR_PRODUCTS(sums, a, b) sums + (Ints)_mm512_madd_epi16((__m512i)a, (__m512i)b)
#define ADD_BYTE_PRODUCTS(sums, a, b, c, d)                                                \
    ADD_PAIR_PRODUCTS(sums, _mm512_set1_epi16(1),                                          \
                      _mm512_add_epi16(_mm512_maddubs_epi16((__m512i)a, (__m512i)b),       \
                                       _mm512_maddubs_epi16((__m512i)c, (__m512i)d)))
#include "path.h"

#define PATH avx512vnni
#define TARGET __attribute__((target("avx2,fma,avx512f,avx512bw,avx512vl,avx512vnni")))
#define VECTOR_BYTES 64
#define TILE_ROWS 8
#define TILE_PANELS 3
#define ADD_PAIR_PRODUCTS(sums, a, b) (Ints)_mm512_dpwssd_epi32((__m512i)sums, (__m512i)a, (__m512i)b)
#define ADD_BYTE_PRODUCTS(sums, a, b, c, d)                                                \
    (Ints)_mm512_dpbusd_epi32(_mm512_dpbusd_epi32((__m512i)sums, (__m512i)a, (__m512i)b),  \
                              (__m512i)c, (__m512i)d)
#include "path.h"

/* The paths that this CPU can run, slowest first. NULL after the last. */
static const Kernels *usable_path(int number) {
    const Kernels *paths[] = {&kernels_portable, &kernels_avx2, &kernels_avx512, &kernels_avx512vnni};
    int has_avx2 = __builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma");
    int has_avx512 =
        has_avx2 && __builtin_cpu_supports("avx512bw") && __builtin_cpu_supports("avx512vl");
    int has_vnni = has_avx512 && __builtin_cpu_supports("avx512vnni");
    return number <= has_avx2 + has_avx512 + has_vnni ? paths[number] : NULL;
}
#else
static const Kernels *usable_path(int number) { return number ? NULL : &kernels_portable; }
#endif
