"""From text to words and sentences."""
