/* What a set of kernels offers. Each set is the same source, compiled for other instructions. */
#pragma once

#include <stddef.h>
#include <stdint.h>

/* A matrix is cut into panels of this many columns. A block of rows stays in the cache while all
 * the panels pass it. */
enum { PANEL = 16, BLOCK_ROWS = 48, MAX_ROUNDED_DEPTH = 512 };

typedef struct {
    ptrdiff_t depth, n_panels;
    /* Floats or integers, panel after panel. */
    const void *values;
    /* For each column of integers, what one of them is worth, and what all add up to. */
    const float *units, *totals;
} Matrix;

/* With a stride of 0, every row is the same. */
typedef struct {
    float *data;
    ptrdiff_t stride;
} Rows;

/* y = start + x @ matrix, for at most BLOCK_ROWS rows. `start` may be `y`. */
typedef void (*Product)(const Matrix *matrix, ptrdiff_t n_rows, Rows x, Rows start, Rows y);

/* A product on integers, and how to pack a panel for it. Both are NULL where it gains nothing. */
typedef struct {
    Product multiply;
    void (*round)(ptrdiff_t depth, const float *panel, void *packed, float *units, float *totals);
} Rounded;

typedef struct {
    const char *name;
    Product multiply;
    Rounded shorts, bytes;
    void (*cell_forward)(ptrdiff_t n, float *gates, const float *before, float *cell, float *output);
    void (*cell_backward)(ptrdiff_t n, const float *gates, const float *before, const float *cell,
                          const float *d_output, float *d_cell, float *d_gates);
    void (*gelu)(ptrdiff_t n, float *values);
    void (*softmax)(ptrdiff_t n, float *values, float scale);
    void (*add_and_normalize)(ptrdiff_t n, float *values, const float *residual, const float *gain,
                              const float *bias, float epsilon);
} Kernels;
