"""Runs a pipeline over inputs: in this process, in several, or in shards on a Dask cluster."""
