/* The encoder's innermost loops. They are C because each is compiled twice, once for any CPU
 * and once for AVX2, and the choice is made at run time. */

#include <stddef.h>
#include <stdint.h>
#include <string.h>

#if defined(__GNUC__)
#define INLINE static inline __attribute__((always_inline))
#else
#define INLINE static __forceinline
#endif

#if defined(__GNUC__) && defined(__x86_64__)
#define DISPATCH(name, parameters, arguments)                                  \
    __attribute__((target("avx2,fma"))) static void name##_avx2 parameters {   \
        name##_body arguments;                                                 \
    }                                                                          \
    static void name parameters {                                              \
        if (__builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma"))   \
            name##_avx2 arguments;                                             \
        else                                                                   \
            name##_body arguments;                                             \
    }
#else
#define DISPATCH(name, parameters, arguments) \
    static void name parameters { name##_body arguments; }
#endif

/* A tile of TILE_ROWS by PANEL sums fills twelve of AVX2's sixteen registers. */
enum { TILE_ROWS = 6, PANEL = 16, BLOCK_ROWS = 16 * TILE_ROWS };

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

/* y += x @ weights, with the weights cut into panels of PANEL columns. */
INLINE void add_product_body(ptrdiff_t rows, ptrdiff_t depth, ptrdiff_t n_panels, const float *x,
                             ptrdiff_t x_stride, const float *panels, float *y,
                             ptrdiff_t y_stride) {
    for (ptrdiff_t block = 0; block < rows; block += BLOCK_ROWS)
        for (ptrdiff_t p = 0; p < n_panels; p++)
            for (ptrdiff_t r = block; r < rows && r < block + BLOCK_ROWS; r += TILE_ROWS) {
#define ADD_TILE(height)                                                          \
    add_tile(height, depth, x + r * x_stride, x_stride, panels + p * depth * PANEL, \
             y + r * y_stride + p * PANEL, y_stride)
                /* A constant height lets the compiler keep the sums in registers. */
                switch (rows - r) {
                case 1: ADD_TILE(1); break;
                case 2: ADD_TILE(2); break;
                case 3: ADD_TILE(3); break;
                case 4: ADD_TILE(4); break;
                case 5: ADD_TILE(5); break;
                default: ADD_TILE(TILE_ROWS);
                }
            }
}
DISPATCH(add_product,
         (ptrdiff_t rows, ptrdiff_t depth, ptrdiff_t n_panels, const float *x, ptrdiff_t x_stride,
          const float *panels, float *y, ptrdiff_t y_stride),
         (rows, depth, n_panels, x, x_stride, panels, y, y_stride))

/* Accurate to 1e-6. Calls to expf would stop the loops from being vectorised. */
INLINE float sigmoid(float x) {
    x = x > -20.f ? x : -20.f;
    x = x < 20.f ? x : 20.f;
    /* exp(-x) = 2^n exp(rest). The exponent field of 2^n holds n + 127. */
    int32_t field = (int32_t)(127.5f - x * 1.44269504f), bits = field << 23;
    float rest = -x - (float)(field - 127) * 0.69314718f, power;
    memcpy(&power, &bits, sizeof power);
    float series = 1.f / 6 + rest * (1.f / 24 + rest * (1.f / 120));
    return 1.f / (1.f + power * (1.f + rest * (1.f + rest * (.5f + rest * series))));
}

/* One word's step. `gates` holds the keep gate, the candidate and the output gate, and is
 * overwritten with their activations. */
INLINE void cell_forward_body(ptrdiff_t n, float *__restrict gates, const float *__restrict before,
                              float *__restrict cell, float *__restrict output) {
    for (ptrdiff_t i = n; i < 2 * n; i++) gates[i] *= 2; /* tanh(x) = 2 sigmoid(2x) - 1 */
    for (ptrdiff_t i = 0; i < 3 * n; i++) gates[i] = sigmoid(gates[i]);
    for (ptrdiff_t i = 0; i < n; i++) {
        float keep = gates[i], candidate = 2 * gates[n + i] - 1;
        cell[i] = keep * before[i] + (1 - keep) * candidate;
        output[i] = gates[2 * n + i] * cell[i];
    }
}
DISPATCH(cell_forward, (ptrdiff_t n, float *gates, const float *before, float *cell, float *output),
         (n, gates, before, cell, output))

/* `d_cell` comes in as the gradient from the next step and leaves as that for the one before. */
INLINE void cell_backward_body(ptrdiff_t n, const float *__restrict gates,
                               const float *__restrict before, const float *__restrict cell,
                               const float *__restrict d_output, float *__restrict d_cell,
                               float *__restrict d_gates) {
    for (ptrdiff_t i = 0; i < n; i++) {
        float keep = gates[i], candidate = 2 * gates[n + i] - 1;
        float total = d_cell[i] + d_output[i] * gates[2 * n + i];
        d_gates[i] = total * (before[i] - candidate);
        d_gates[n + i] = 4 * total * (1 - keep);
        d_gates[2 * n + i] = d_output[i] * cell[i];
        d_cell[i] = total * keep;
    }
    for (ptrdiff_t i = 0; i < 3 * n; i++) d_gates[i] *= gates[i] * (1 - gates[i]);
}
DISPATCH(cell_backward,
         (ptrdiff_t n, const float *gates, const float *before, const float *cell,
          const float *d_output, float *d_cell, float *d_gates),
         (n, gates, before, cell, d_output, d_cell, d_gates))
