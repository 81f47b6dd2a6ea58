/* The product on 8-bit integers. Both sides use only 7 of their bits, so that four products add up
 * within 16, and every path gives the same sums. */

enum { OWN(HIGHEST_INPUT) = 127, OWN(HIGHEST_WEIGHT) = 63 };

/* Each value becomes its number of steps above the lowest. */
typedef struct {
    float lowest, step;
} OWN(Range);

TARGET INLINE OWN(Range) OWN(range_of)(ptrdiff_t n, const float *values) {
    float ends[2];
    OWN(find_ends)(n, values, ends);
    return (OWN(Range)){ends[0], (ends[1] - ends[0]) / OWN(HIGHEST_INPUT) + 1e-37f};
}

TARGET INLINE void OWN(round_row)(ptrdiff_t n, const float *values, OWN(Range) range,
                                  uint8_t *rounded) {
    const float lowest = range.lowest, scale = 1 / range.step;
    for (ptrdiff_t i = 0; i < n; i++) rounded[i] = (uint8_t)(int32_t)((values[i] - lowest) * scale + .5f);
}

/* Each column has a unit of its own, and the panel's rows are interleaved in fours. */
TARGET static void OWN(round_to_bytes)(ptrdiff_t depth, const float *panel, void *packed,
                                       float *units, float *totals) {
    int8_t *fours = packed;
    for (int j = 0; j < PANEL; j++) {
        float largest = 1e-35f, total = 0;
        for (ptrdiff_t k = 0; k < depth; k++) largest = fmaxf(largest, fabsf(panel[k * PANEL + j]));
        units[j] = largest / OWN(HIGHEST_WEIGHT);
        for (ptrdiff_t k = 0; k < depth; k++) {
            float rounded = rintf(panel[k * PANEL + j] / units[j]);
            fours[k / 4 * 4 * PANEL + 4 * j + k % 4] = (int8_t)(int32_t)rounded;
            total += rounded;
        }
        totals[j] = total;
    }
}

TARGET INLINE void OWN(byte_tile)(const int height, const int width, ptrdiff_t row, ptrdiff_t panel,
                                  const Matrix *matrix, const uint8_t *x, const OWN(Range) *ranges,
                                  Rows start, Rows y) {
    typedef int32_t Four __attribute__((may_alias));
    typedef int32_t Sums __attribute__((vector_size(VECTOR_BYTES)));
    const ptrdiff_t n_fours = matrix->depth / 4;
    const Ints *weights = (const Ints *)matrix->values + panel * n_fours * PER_PANEL;
    const Four *fours = (const Four *)x + row * n_fours;
    Sums sums[TILE_ROWS][TILE_PANELS][PER_PANEL];
    EACH_SUM sums[r][p][v] = (Sums){0};
    /* An encoder's weights overflow the cache, so each tile fetches its share of the next panels.
     * That would only slow the few rows of an LSTM step. */
    const Four *next = (const Four *)(weights + width * n_fours * PER_PANEL);
    for (ptrdiff_t k = 0; k < n_fours; k += 2) {
        const size_t done = row * n_fours + k * height;
        if (height == TILE_ROWS) __builtin_prefetch(next + done * width * PANEL / BLOCK_ROWS);
        EACH_SUM {
            const Four *inputs = fours + r * n_fours + k;
            const Ints *own = weights + (p * n_fours + k) * PER_PANEL + v;
            Sums first = (Sums){0} + inputs[0], second = (Sums){0} + inputs[1];
            sums[r][p][v] = ADD_BYTE_PRODUCTS(sums[r][p][v], first, own[0], second, own[PER_PANEL]);
        }
    }
    const Floats *totals = (const Floats *)matrix->totals, *units = (const Floats *)matrix->units;
    /* Left as a loop, it would take the sums out of their registers. */
#pragma GCC unroll 8
    EACH_SUM {
        const ptrdiff_t column = (panel + p) * PER_PANEL + v;
        Floats sum = __builtin_convertvector(sums[r][p][v], Floats) * ranges[row + r].step;
        sum += totals[column] * ranges[row + r].lowest;
        CELL(y, row + r, panel + p, v) = sum * units[column] + CELL(start, row + r, panel + p, v);
    }
}

TARGET static void OWN(multiply_bytes)(const Matrix *matrix, ptrdiff_t n_rows, Rows x, Rows start,
                                       Rows y) {
    const ptrdiff_t depth = matrix->depth;
    _Alignas(64) uint8_t rounded[BLOCK_ROWS * MAX_ROUNDED_DEPTH];
    OWN(Range) ranges[BLOCK_ROWS];
    for (ptrdiff_t r = 0; r < n_rows; r++) ranges[r] = OWN(range_of)(depth, x.data + r * x.stride);
    for (ptrdiff_t r = 0; r < n_rows; r++)
        OWN(round_row)(depth, x.data + r * x.stride, ranges[r], rounded + r * depth);
    ALL_TILES(OWN(byte_tile), matrix, rounded, ranges, start, y)
}
