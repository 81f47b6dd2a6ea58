/* One set of kernels, named after PATH. It is included once for each, and clears their macros. */
#define JOIN(name, path) name##_##path
#define WITH_PATH(name, path) JOIN(name, path)
#define OWN(name) WITH_PATH(name, PATH)
#define QUOTE(path) #path
#define NAME_OF(path) QUOTE(path)

#include "activations.h"
#include "lstm_cell.h"
#include "product.h"
#ifdef ADD_PAIR_PRODUCTS
#include "product_16.h"
#include "product_8.h"
#endif

static const Kernels OWN(kernels) = {
    NAME_OF(PATH),
    OWN(multiply),
#ifdef ADD_PAIR_PRODUCTS
    {OWN(multiply_shorts), OWN(round_to_shorts)},
    {OWN(multiply_bytes), OWN(round_to_bytes)},
#else
    {NULL, NULL},
    {NULL, NULL},
#endif
    OWN(cell_forward),
    OWN(cell_backward),
    OWN(gelu),
    OWN(softmax),
    OWN(add_and_normalize),
};

#undef PATH
#undef TARGET
#undef VECTOR_BYTES
#undef TILE_ROWS
#undef TILE_PANELS
#undef ADD_PAIR_PRODUCTS
#undef ADD_BYTE_PRODUCTS
