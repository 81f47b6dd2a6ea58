"""Runs tasks on a Dask cluster. Workers need this package, and no access to the client's files."""

import pickle
import secrets
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import CancelledError
from threading import Lock
from typing import Any

from distributed import Client, KilledWorker, SchedulerPlugin, WorkerPlugin, get_worker
from spacy.language import Language
from spacy.util import load_model_from_config
from thinc.api import Config

from ..util.errors import DepkitError
from ..util.terminal import tell
from .workers import Result, Task, in_order

CONNECT_SECONDS = 20


class PipelinePlugin(WorkerPlugin):
    """Loads the pipeline once in each worker, and in any that joins or restarts later."""

    fault: str | None = None

    def __init__(self, nlp: Language) -> None:
        self.name = f"depkit-{secrets.token_hex(8)}"
        self.config, self.content = nlp.config.to_str(interpolate=False), nlp.to_bytes()

    def setup(self, worker: Any) -> None:
        # Threads cannot share a memory zone.
        self.lock = Lock()
        try:
            config = Config().from_str(self.config, interpolate=False)
            self.nlp = load_model_from_config(config, auto_fill=True).from_bytes(self.content)
        # Dask only logs what a worker that joins late raises here, and then gives it tasks.
        except Exception as error:
            self.fault = f"{type(error).__name__}: {str(error).strip()}"


class CleanUpPlugin(SchedulerPlugin):
    """Takes a client's pipeline off the workers when it leaves. A killed one could not."""

    def __init__(self, client: str, pipeline: str) -> None:
        self.name, self.client, self.pipeline = f"{pipeline}-clean-up", client, pipeline

    def remove_client(self, scheduler: Any, client: str) -> None:
        if client == self.client:
            scheduler.remove_plugin(self.name)
            if self.pipeline in scheduler.worker_plugins:
                scheduler.loop.add_callback(scheduler.unregister_worker_plugin, None, self.pipeline)


def run_on_cluster(
    nlp: Language, address: str, function: Callable[[Language, Task], Result], tasks: Iterable[Task]
) -> Iterator[Result]:
    """Dask runs a task again if its worker dies. Only this process sees the results, once each."""
    try:
        client = Client(address, timeout=CONNECT_SECONDS, set_as_default=False)
    except (OSError, ValueError) as error:
        raise DepkitError(f"Cannot reach a Dask scheduler at {address}: {error}") from error
    plugin = PipelinePlugin(nlp)
    with client:
        try:
            client.register_plugin(CleanUpPlugin(client.id, plugin.name))
            client.register_plugin(plugin)
            if not client.nthreads():
                tell(f"Waiting for a worker to join {address}")
            # Dask would search a task that is not pickled for futures, row by row.
            futures = (
                client.submit(run_in_worker, plugin.name, function, pickle.dumps(task), pure=False)
                for task in tasks
            )
            for future in in_order(futures, lambda: 3 * max(1, len(client.nthreads()))):
                yield future.result()
        except (CancelledError, ImportError, KilledWorker, OSError) as error:
            raise DepkitError(
                f"The job on {address} stopped: {error!r}. Run the same command to go on."
            ) from error


def run_in_worker(name: str, function: Callable[[Language, Task], Result], task: bytes) -> Result:
    plugin: Any = get_worker().plugins[name]
    if plugin.fault:
        raise DepkitError(
            f"The worker {get_worker().address} cannot load the pipeline. {plugin.fault}"
        )
    with plugin.lock:
        return function(plugin.nlp, pickle.loads(task))
