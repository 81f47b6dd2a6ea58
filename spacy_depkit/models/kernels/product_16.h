/* The product on 16-bit integers, of which an instruction multiplies twice as many as floats. */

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

/* The panel's rows are interleaved in pairs. */
TARGET static void OWN(round_to_shorts)(ptrdiff_t depth, const float *panel, void *packed,
                                        float *units, float *totals) {
    int16_t rounded[MAX_ROUNDED_DEPTH * PANEL], *pairs = packed;
    float unit = OWN(round_values)(depth * PANEL, panel, depth, rounded);
    for (ptrdiff_t k = 0; k < depth * PANEL; k += 2 * PANEL)
        for (int j = 0; j < PANEL; j++) {
            pairs[k + 2 * j] = rounded[k + j];
            pairs[k + 2 * j + 1] = rounded[k + PANEL + j];
        }
    for (int j = 0; j < PANEL; j++) units[j] = unit;
}

TARGET INLINE void OWN(short_tile)(const int height, const int width, ptrdiff_t row,
                                     ptrdiff_t panel, const Matrix *matrix, const int16_t *x,
                                     const float *x_units, Rows start, Rows y) {
    typedef int32_t Pair __attribute__((may_alias));
    typedef int32_t Sums __attribute__((vector_size(VECTOR_BYTES)));
    const ptrdiff_t n_pairs = matrix->depth / 2;
    const Ints *weights = (const Ints *)matrix->values + panel * n_pairs * PER_PANEL;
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
        float unit = x_units[row + r] * matrix->units[(panel + p) * PANEL];
        CELL(y, row + r, panel + p, v) =
            __builtin_convertvector(sums[r][p][v], Floats) * unit + CELL(start, row + r, panel + p, v);
    }
}

TARGET static void OWN(multiply_shorts)(const Matrix *matrix, ptrdiff_t n_rows, Rows x,
                                         Rows start, Rows y) {
    const ptrdiff_t depth = matrix->depth;
    _Alignas(64) int16_t rounded[BLOCK_ROWS * MAX_ROUNDED_DEPTH];
    float units[BLOCK_ROWS];
    for (ptrdiff_t r = 0; r < n_rows; r++)
        units[r] = OWN(round_values)(depth, x.data + r * x.stride, depth, rounded + r * depth);
    ALL_TILES(OWN(short_tile), matrix, rounded, units, start, y)
}
