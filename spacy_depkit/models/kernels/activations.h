/* Functions of one row. Their sums have the same order on every path. */

/* Accurate to 1e-6. Calls to expf would stop the loops from being vectorised. */
TARGET INLINE float OWN(exp_of_minus)(float x) {
    float size = fabsf(x);
    x = copysignf(size < 20.f ? size : 20.f, x);
    /* exp(-x) = 2^n exp(rest). The exponent field of 2^n holds n + 127. */
    int32_t field = (int32_t)(127.5f - x * 1.44269504f), bits = field << 23;
    float rest = -x - (float)(field - 127) * 0.69314718f, power;
    memcpy(&power, &bits, sizeof power);
    float series = 1.f / 6 + rest * (1.f / 24 + rest * (1.f / 120));
    return power * (1.f + rest * (1.f + rest * (.5f + rest * series)));
}

TARGET INLINE float OWN(sigmoid)(float x) { return 1.f / (1.f + OWN(exp_of_minus)(x)); }

/* With the error function of Abramowitz and Stegun, 7.1.26. */
TARGET static void OWN(gelu)(ptrdiff_t n, float *values) {
    for (ptrdiff_t i = 0; i < n; i++) {
        float x = values[i], t = 1.f / (1.f + .23164190f * fabsf(x));
        float series = .71070687f + t * (-.72657601f + t * .53070271f);
        float tail = t * (.12741480f + t * (-.14224837f + t * series)) * OWN(exp_of_minus)(.5f * x * x);
        values[i] = x * (x > 0 ? 1.f - tail : tail);
    }
}

/* Of the values less `centre`, or of the squares of that. */
TARGET INLINE float OWN(sum)(ptrdiff_t n, const float *values, float centre, const int squares) {
    float parts[PANEL] = {0}, total = 0;
    ptrdiff_t i = 0;
#define TERM(x) (squares ? ((x) - centre) * ((x) - centre) : (x) - centre)
    for (; i + PANEL <= n; i += PANEL)
        for (int j = 0; j < PANEL; j++) parts[j] += TERM(values[i + j]);
    for (; i < n; i++) total += TERM(values[i]);
#undef TERM
    for (int j = 0; j < PANEL; j++) total += parts[j];
    return total;
}

/* Floats in the order of integers, with NaN beyond the ends. It is its own inverse. */
TARGET INLINE int32_t OWN(ordered)(int32_t bits) { return bits ^ (bits >> 31 & INT32_MAX); }

TARGET INLINE void OWN(find_ends)(ptrdiff_t n, const float *values, float ends[2]) {
    int32_t bits, low = INT32_MAX, high = INT32_MIN;
    for (ptrdiff_t i = 0; i < n; i++) {
        memcpy(&bits, values + i, sizeof bits);
        bits = OWN(ordered)(bits);
        low = bits < low ? bits : low;
        high = bits > high ? bits : high;
    }
    int32_t found[2] = {OWN(ordered)(low), OWN(ordered)(high)};
    memcpy(ends, found, sizeof found);
}

/* The softmax of `scale` times the values. They must have room up to the end of a panel. */
TARGET static void OWN(softmax)(ptrdiff_t n, float *values, float scale) {
    const ptrdiff_t padded = (n + PANEL - 1) / PANEL * PANEL;
    float ends[2];
    for (ptrdiff_t i = n; i < padded; i++) values[i] = values[0];
    OWN(find_ends)(padded, values, ends);
    const float highest = ends[1];
    for (ptrdiff_t i = 0; i < padded; i++) values[i] = OWN(exp_of_minus)((highest - values[i]) * scale);
    for (ptrdiff_t i = n; i < padded; i++) values[i] = 0;
    const float share = 1.f / OWN(sum)(padded, values, 0, 0);
    for (ptrdiff_t i = 0; i < padded; i++) values[i] *= share;
}

/* Layer normalization of the sum of the values and `residual`. */
TARGET static void OWN(add_and_normalize)(ptrdiff_t n, float *__restrict values, const float *residual,
                                          const float *gain, const float *bias, float epsilon) {
    for (ptrdiff_t i = 0; i < n; i++) values[i] += residual[i];
    const float mean = OWN(sum)(n, values, 0, 0) / n;
    const float scale = 1.f / sqrtf(OWN(sum)(n, values, mean, 1) / n + epsilon);
    for (ptrdiff_t i = 0; i < n; i++) values[i] = (values[i] - mean) * scale * gain[i] + bias[i];
}
