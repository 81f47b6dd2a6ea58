"""What confidence is for: filtering, extraction, features, and choosing what to annotate."""
