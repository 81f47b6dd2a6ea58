"""From a parse to calibrated probabilities and thresholds."""
