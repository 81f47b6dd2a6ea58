/* What a set of kernels offers. Each set is the same source, compiled for other instructions. */
#pragma once

#include <stddef.h>
#include <stdint.h>

/* A matrix is cut into panels of this many columns. A block of rows stays in the cache while all
 * the panels pass it. */
enum { PANEL = 16, BLOCK_ROWS = 48, MAX_ROUNDED_DEPTH = 512 };

typedef struct {
    ptrdiff_t depth, n_panels;
    /* Either the exact values, panel after panel... */
    const float *exact;
    /* ...or 16-bit integers with their rows in interleaved pairs, and each panel's unit. */
    const int16_t *rounded;
    const float *units;
} Matrix;

/* With a stride of 0, every row is the same. */
typedef struct {
    float *data;
    ptrdiff_t stride;
} Rows;

/* y = start + x @ matrix, for at most BLOCK_ROWS rows. `start` may be `y`. */
typedef void (*Product)(const Matrix *matrix, ptrdiff_t n_rows, Rows x, Rows start, Rows y);

typedef struct {
    const char *name;
    Product multiply;
    /* These two are NULL where 16-bit products gain nothing. */
    Product multiply_rounded;
    float (*round_panel)(ptrdiff_t depth, const float *panel, int16_t *pairs);
    void (*cell_forward)(ptrdiff_t n, float *gates, const float *before, float *cell, float *output);
    void (*cell_backward)(ptrdiff_t n, const float *gates, const float *before, const float *cell,
                          const float *d_output, float *d_cell, float *d_gates);
} Kernels;
