/* One step of the LSTM, and its gradient. */

/* One word's step. `gates` holds the keep gate, the candidate and the output gate, and is
 * overwritten with their activations. `cell` may be `before`. */
TARGET static void OWN(cell_forward)(ptrdiff_t n, float *__restrict gates, const float *before,
                                     float *cell, float *__restrict output) {
    for (ptrdiff_t i = n; i < 2 * n; i++) gates[i] *= 2; /* tanh(x) = 2 sigmoid(2x) - 1 */
    for (ptrdiff_t i = 0; i < 3 * n; i++) gates[i] = OWN(sigmoid)(gates[i]);
    for (ptrdiff_t i = 0; i < n; i++) {
        float keep = gates[i], candidate = 2 * gates[n + i] - 1;
        cell[i] = keep * before[i] + (1 - keep) * candidate;
        output[i] = gates[2 * n + i] * cell[i];
    }
}

/* `d_cell` comes in as the gradient from the next step and leaves as that for the one before. */
TARGET static void OWN(cell_backward)(ptrdiff_t n, const float *__restrict gates,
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
