/* y = start + x @ matrix, tile by tile. A sum's order is the same in a tile of any size. */
#define Floats OWN(Floats)
#define Ints OWN(Ints)
#if defined(__GNUC__)
typedef float Floats __attribute__((vector_size(VECTOR_BYTES), aligned(4), may_alias));
typedef int32_t Ints __attribute__((vector_size(VECTOR_BYTES), aligned(2), may_alias));
#else
typedef float Floats;
#endif
#define PER_PANEL ((int)(PANEL * sizeof(float) / sizeof(Floats)))
#define CELL(rows, row, panel, vector) \
    ((Floats *)((rows).data + (row) * (rows).stride + (panel) * PANEL))[vector]

/* A constant height and width let the compiler keep a tile's sums in registers. */
#define COLUMN_OF_TILES(tile, width, ...)                                               \
    for (ptrdiff_t r = 0; r < n_rows;)                                                  \
        if (n_rows - r >= TILE_ROWS) tile(TILE_ROWS, width, r, p, __VA_ARGS__), r += TILE_ROWS; \
        else if (n_rows - r >= 3) tile(3, width, r, p, __VA_ARGS__), r += 3;            \
        else tile(1, width, r, p, __VA_ARGS__), r += 1;
#define ALL_TILES(tile, ...)                                      \
    ptrdiff_t p = 0;                                              \
    for (; p + TILE_PANELS <= matrix->n_panels; p += TILE_PANELS) \
        COLUMN_OF_TILES(tile, TILE_PANELS, __VA_ARGS__)           \
    for (; TILE_PANELS > 1 && p < matrix->n_panels; p++) COLUMN_OF_TILES(tile, 1, __VA_ARGS__)
#define EACH_SUM                        \
    for (int r = 0; r < height; r++)    \
        for (int p = 0; p < width; p++) \
            for (int v = 0; v < PER_PANEL; v++)

TARGET INLINE void OWN(exact_tile)(const int height, const int width, ptrdiff_t row,
                                   ptrdiff_t panel, const Matrix *matrix, Rows x, Rows start,
                                   Rows y) {
    const ptrdiff_t depth = matrix->depth;
    const Floats *weights = (const Floats *)(matrix->exact + panel * depth * PANEL);
    Floats sums[TILE_ROWS][TILE_PANELS][PER_PANEL];
    EACH_SUM sums[r][p][v] = CELL(start, row + r, panel + p, v);
    for (ptrdiff_t k = 0; k < depth; k++)
        EACH_SUM sums[r][p][v] +=
            x.data[(row + r) * x.stride + k] * weights[(p * depth + k) * PER_PANEL + v];
    EACH_SUM CELL(y, row + r, panel + p, v) = sums[r][p][v];
}

TARGET static void OWN(multiply)(const Matrix *matrix, ptrdiff_t n_rows, Rows x, Rows start,
                                 Rows y) {
    ALL_TILES(OWN(exact_tile), matrix, x, start, y)
}

#ifdef ADD_PAIR_PRODUCTS
/* Round `n` values to integers of which no sum of `depth` products overflows 32 bits. Return what
 * one unit is worth, which is NaN if any value was. */
TARGET INLINE float OWN(round_values)(ptrdiff_t n, const float *values, ptrdiff_t depth,
                                      int16_t *rounded) {
    /* Without its sign, a float's bits order it like an integer, and NaN comes last. */
    int32_t bits, top = 0x0d000000;
    float largest, limit = floorf(__builtin_sqrtf(2e9f / depth));
    for (ptrdiff_t i = 0; i < n; i++) {
        memcpy(&bits, values + i, sizeof bits);
        top = (bits & INT32_MAX) > top ? bits & INT32_MAX : top;
    }
    memcpy(&largest, &top, sizeof largest);
    float scale = limit / largest;
    for (ptrdiff_t i = 0; i < n; i++) rounded[i] = (int16_t)(int32_t)rintf(values[i] * scale);
    return largest / limit;
}

TARGET static float OWN(round_panel)(ptrdiff_t depth, const float *panel, int16_t *pairs) {
    int16_t rounded[MAX_ROUNDED_DEPTH * PANEL];
    float unit = OWN(round_values)(depth * PANEL, panel, depth, rounded);
    for (ptrdiff_t k = 0; k < depth * PANEL; k += 2 * PANEL)
        for (int j = 0; j < PANEL; j++) {
            pairs[k + 2 * j] = rounded[k + j];
            pairs[k + 2 * j + 1] = rounded[k + PANEL + j];
        }
    return unit;
}

TARGET INLINE void OWN(rounded_tile)(const int height, const int width, ptrdiff_t row,
                                     ptrdiff_t panel, const Matrix *matrix, const int16_t *x,
                                     const float *x_units, Rows start, Rows y) {
    typedef int32_t Pair __attribute__((may_alias));
    typedef int32_t Sums __attribute__((vector_size(VECTOR_BYTES)));
    const ptrdiff_t n_pairs = matrix->depth / 2;
    const Ints *weights = (const Ints *)(matrix->rounded + panel * matrix->depth * PANEL);
    const Pair *pairs = (const Pair *)x + row * n_pairs;
    Sums sums[TILE_ROWS][TILE_PANELS][PER_PANEL];
    EACH_SUM sums[r][p][v] = (Sums){0};
    for (ptrdiff_t k = 0; k < n_pairs; k++)
        EACH_SUM {
            Sums input = (Sums){0} + pairs[r * n_pairs + k];
            Sums weight = weights[(p * n_pairs + k) * PER_PANEL + v];
            sums[r][p][v] = ADD_PAIR_PRODUCTS(sums[r][p][v], input, weight);
        }
    EACH_SUM {
        float unit = x_units[row + r] * matrix->units[panel + p];
        CELL(y, row + r, panel + p, v) =
            __builtin_convertvector(sums[r][p][v], Floats) * unit + CELL(start, row + r, panel + p, v);
    }
}

/* Each instruction multiplies twice as many 16-bit integers as it would floats. */
TARGET static void OWN(multiply_rounded)(const Matrix *matrix, ptrdiff_t n_rows, Rows x,
                                         Rows start, Rows y) {
    const ptrdiff_t depth = matrix->depth;
    _Alignas(64) int16_t rounded[BLOCK_ROWS * MAX_ROUNDED_DEPTH];
    float units[BLOCK_ROWS];
    for (ptrdiff_t r = 0; r < n_rows; r++)
        units[r] = OWN(round_values)(depth, x.data + r * x.stride, depth, rounded + r * depth);
    ALL_TILES(OWN(rounded_tile), matrix, rounded, units, start, y)
}
#endif
