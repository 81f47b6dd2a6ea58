"""Parses corpora shard by shard, on one machine or on a Dask cluster."""
