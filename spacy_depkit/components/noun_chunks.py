"""Docs that were pickled at format version 1 name the chunker by this module."""

from ..annotations.noun_chunks import UniversalChunker

__all__ = ["UniversalChunker"]
