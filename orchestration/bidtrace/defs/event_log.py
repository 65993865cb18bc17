"""Dagster's SQLite event log, for a process that writes thousands of events in one run."""

import threading
from collections.abc import Iterator
from contextlib import AbstractContextManager, contextmanager
from typing import Any

import sqlalchemy
from dagster._core.storage.event_log import SqliteEventLogStorage
from dagster._core.storage.event_log.sqlite.sqlite_event_log import INDEX_SHARD_NAME

_BUSY_SECONDS = 30


class ConnectedEventLog(SqliteEventLogStorage):
    """Dagster's own opens the database and compiles its statements again for each event."""

    def __init__(self, *arguments: Any, **options: Any) -> None:
        self._engines: dict[str, sqlalchemy.Engine] = {}
        self._one_at_a_time = threading.RLock()
        super().__init__(*arguments, **options)

    @classmethod
    def from_config_value(cls, inst_data: Any, config_value: Any) -> "ConnectedEventLog":
        return cls(inst_data=inst_data, **config_value)

    def run_connection(self, run_id: str | None = None) -> Any:
        assert run_id
        return self._transaction(run_id)

    def index_connection(self) -> AbstractContextManager[sqlalchemy.Connection]:
        return self._transaction(INDEX_SHARD_NAME)

    def dispose(self) -> None:
        for engine in self._engines.values():
            engine.dispose()
        super().dispose()

    @contextmanager
    def _transaction(self, shard: str) -> Iterator[sqlalchemy.Connection]:
        with self._one_at_a_time:
            if shard not in self._engines:
                # Dagster's first connection makes the tables.
                with super().run_connection(shard):
                    self._engines[shard] = sqlalchemy.create_engine(
                        self.conn_string_for_shard(shard), connect_args={"timeout": _BUSY_SECONDS}
                    )
            with self._engines[shard].begin() as connection:
                yield connection
