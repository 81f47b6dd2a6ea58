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
    const Floats *weights = (const Floats *)matrix->values + panel * depth * PER_PANEL;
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
