/* y += x @ weights, with the weights cut into panels of PANEL columns. */
#include <math.h>

#include "dispatch.h"

/* A tile of TILE_ROWS by PANEL sums fills twelve of AVX2's sixteen registers. */
enum { TILE_ROWS = 6, PANEL = 16, BLOCK_ROWS = 8 * TILE_ROWS };

/* A constant height lets the compiler keep a tile's sums in registers. */
#define WITH_CONSTANT_HEIGHT(rows, tile, ...) \
    switch (rows) {                           \
    case 1: tile(1, __VA_ARGS__); break;      \
    case 2: tile(2, __VA_ARGS__); break;      \
    case 3: tile(3, __VA_ARGS__); break;      \
    case 4: tile(4, __VA_ARGS__); break;      \
    case 5: tile(5, __VA_ARGS__); break;      \
    default: tile(TILE_ROWS, __VA_ARGS__);    \
    }

#if defined(__GNUC__)
typedef float Lanes __attribute__((vector_size(32), aligned(4), may_alias));
#else
typedef float Lanes;
#endif
enum { PANEL_LANES = PANEL * sizeof(float) / sizeof(Lanes) };

INLINE void add_tile(const int rows, ptrdiff_t depth, const float *x, ptrdiff_t x_stride,
                     const float *panel, float *y, ptrdiff_t y_stride) {
    Lanes sums[TILE_ROWS][PANEL_LANES];
    for (int r = 0; r < rows; r++)
        for (int j = 0; j < PANEL_LANES; j++) sums[r][j] = ((Lanes *)(y + r * y_stride))[j];
    for (ptrdiff_t k = 0; k < depth; k++)
        for (int r = 0; r < rows; r++)
            for (int j = 0; j < PANEL_LANES; j++)
                sums[r][j] += x[r * x_stride + k] * ((const Lanes *)(panel + k * PANEL))[j];
    for (int r = 0; r < rows; r++)
        for (int j = 0; j < PANEL_LANES; j++) ((Lanes *)(y + r * y_stride))[j] = sums[r][j];
}

/* At most BLOCK_ROWS rows, which stay in the cache while every panel passes them. */
INLINE void add_block_body(ptrdiff_t rows, ptrdiff_t depth, ptrdiff_t n_panels, const float *x,
                           ptrdiff_t x_stride, const float *panels, float *y, ptrdiff_t y_stride) {
    for (ptrdiff_t p = 0; p < n_panels; p++)
        for (ptrdiff_t r = 0; r < rows; r += TILE_ROWS)
            WITH_CONSTANT_HEIGHT(rows - r, add_tile, depth, x + r * x_stride, x_stride,
                                 panels + p * depth * PANEL, y + r * y_stride + p * PANEL, y_stride)
}
DISPATCH(add_block,
         (ptrdiff_t rows, ptrdiff_t depth, ptrdiff_t n_panels, const float *x, ptrdiff_t x_stride,
          const float *panels, float *y, ptrdiff_t y_stride),
         (rows, depth, n_panels, x, x_stride, panels, y, y_stride))

/* The same product on values rounded to 16-bit integers, of which AVX2 multiplies twice as many at
 * a time. A panel holds its rows in interleaved pairs. `depth` is a multiple of PANEL. */
enum { MAX_ROUNDED_DEPTH = 512 };

/* Round `n` values to integers no larger than `limit`. Return what one unit is worth, which is
 * NaN if any value was. */
INLINE float round_values(ptrdiff_t n, const float *values, float limit, int16_t *rounded) {
    /* Without its sign, a float's bits order it like an integer, and NaN comes last. */
    int32_t bits, top = 0x0d000000;
    float largest;
    for (ptrdiff_t i = 0; i < n; i++) {
        memcpy(&bits, values + i, sizeof bits);
        top = (bits & INT32_MAX) > top ? bits & INT32_MAX : top;
    }
    memcpy(&largest, &top, sizeof largest);
    float scale = limit / largest;
    for (ptrdiff_t i = 0; i < n; i++) rounded[i] = (int16_t)(int32_t)rintf(values[i] * scale);
    return largest / limit;
}

/* No sum of `depth` products of such integers overflows 32 bits. */
INLINE float rounding_limit(ptrdiff_t depth) { return floorf(sqrtf(2e9f / depth)); }

#ifdef AVX2
#include <immintrin.h>

AVX2 static float round_panel(ptrdiff_t depth, const float *panel, int16_t *pairs) {
    int16_t rounded[MAX_ROUNDED_DEPTH * PANEL];
    float unit = round_values(depth * PANEL, panel, rounding_limit(depth), rounded);
    for (ptrdiff_t k = 0; k < depth * PANEL; k += 2 * PANEL)
        for (int j = 0; j < PANEL; j++) {
            pairs[k + 2 * j] = rounded[k + j];
            pairs[k + 2 * j + 1] = rounded[k + PANEL + j];
        }
    return unit;
}

AVX2 INLINE void add_rounded_tile(const int rows, ptrdiff_t depth, const int16_t *x,
                                  const float *x_units, const int16_t *panel, float panel_unit,
                                  float *y, ptrdiff_t y_stride) {
    typedef int32_t Sums __attribute__((vector_size(32)));
    Sums sums[TILE_ROWS][2] = {0};
    for (ptrdiff_t k = 0; k < depth; k += 2) {
        const __m256i *weights = (const __m256i *)(panel + k * PANEL);
        __m256i left = _mm256_loadu_si256(weights), right = _mm256_loadu_si256(weights + 1);
        for (int r = 0; r < rows; r++) {
            int32_t pair;
            memcpy(&pair, x + r * depth + k, sizeof pair);
            sums[r][0] += (Sums)_mm256_madd_epi16(_mm256_set1_epi32(pair), left);
            sums[r][1] += (Sums)_mm256_madd_epi16(_mm256_set1_epi32(pair), right);
        }
    }
    for (int r = 0; r < rows; r++)
        for (int j = 0; j < 2; j++) {
            float *out = y + r * y_stride + 8 * j;
            __m256 unit = _mm256_set1_ps(x_units[r] * panel_unit);
            __m256 sum = _mm256_cvtepi32_ps((__m256i)sums[r][j]);
            _mm256_storeu_ps(out, _mm256_fmadd_ps(sum, unit, _mm256_loadu_ps(out)));
        }
}

AVX2 static void add_rounded_block(ptrdiff_t rows, ptrdiff_t depth, ptrdiff_t n_panels,
                                   const float *x, ptrdiff_t x_stride, const int16_t *panels,
                                   const float *panel_units, float *y, ptrdiff_t y_stride) {
    int16_t rounded[BLOCK_ROWS * MAX_ROUNDED_DEPTH];
    float units[BLOCK_ROWS], limit = rounding_limit(depth);
    for (ptrdiff_t r = 0; r < rows; r++)
        units[r] = round_values(depth, x + r * x_stride, limit, rounded + r * depth);
    for (ptrdiff_t p = 0; p < n_panels; p++)
        for (ptrdiff_t r = 0; r < rows; r += TILE_ROWS)
            WITH_CONSTANT_HEIGHT(rows - r, add_rounded_tile, depth, rounded + r * depth, units + r,
                                 panels + p * depth * PANEL, panel_units[p],
                                 y + r * y_stride + p * PANEL, y_stride)
}
#else
#define round_panel(...) 0
#define add_rounded_block(...)
#endif
