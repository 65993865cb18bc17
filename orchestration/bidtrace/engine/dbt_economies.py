"""Work that dbt does for each call or node, and that an assessment has no use for."""

import re
from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, contextmanager
from functools import cache
from typing import Any

from dbt.artifacts.resources.types import NodeType
from dbt.compilation import Compiler
from dbt_common.behavior_flags import BehaviorFlagRendered
from dbt_common.clients import agate_helper
from dbt_common.events.base_types import BaseEvent, DebugLevel, EventLevel
from dbt_common.events.event_manager import EventManager

_UNREAD = {EventLevel.DEBUG, EventLevel.INFO}
_JINJA = re.compile(r"\{[{%#]")


def unnamed_warnings() -> AbstractContextManager[None]:
    """To name a module in a warning, dbt reads the source of every frame on the stack."""
    return _patched(BehaviorFlagRendered, "_default_source", lambda _: staticmethod(lambda: "dbt"))


@contextmanager
def economies() -> Iterator[None]:
    """For a call whose log is off."""
    with (
        unnamed_warnings(),
        _patched(EventManager, "fire_event", _warnings_only),
        _patched(BaseEvent, "__init__", _blank_when_debugging),
        # Each statement that fetches nothing would build the parsers of every type.
        _patched(agate_helper, "empty_table", cache),
        _patched(Compiler, "_create_node_context", _none_for_plain_sql),
    ):
        yield


@contextmanager
def _patched(owner: object, name: str, change: Callable[[Any], Any]) -> Iterator[None]:
    """For speed alone, so a version of the library that lacks the name is left as it is."""
    if (usual := vars(owner).get(name)) is None:
        yield
        return
    setattr(owner, name, change(usual))
    try:
        yield
    finally:
        setattr(owner, name, usual)


def _blank_when_debugging(fill: Callable[..., None]) -> Callable[..., None]:
    def start(event: BaseEvent, *parts: Any, **fields: Any) -> None:
        if isinstance(event, DebugLevel):
            fill(event)
        else:
            fill(event, *parts, **fields)

    return start


def _none_for_plain_sql(create: Callable[..., Any]) -> Callable[..., Any]:
    def context(compiler: Compiler, node: Any, *more: Any, **named: Any) -> Any:
        is_plain = node.resource_type == NodeType.Model and not _JINJA.search(node.raw_code)
        return {} if is_plain else create(compiler, node, *more, **named)

    return context


def _warnings_only(fire: Callable[..., None]) -> Callable[..., None]:
    def fire_event(
        manager: EventManager, e: BaseEvent, level: Any = None, *more: Any, **named: Any
    ) -> None:
        if (level or e.level_tag()) not in _UNREAD:
            fire(manager, e, level, *more, **named)

    return fire_event
