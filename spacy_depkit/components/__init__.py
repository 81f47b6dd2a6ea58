"""The spaCy pipes, and how they are saved and scored."""
