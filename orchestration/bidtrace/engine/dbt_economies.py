"""Work that dbt does for each call or node, and that an assessment has no use for."""

from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from functools import cache
from typing import Any

from dbt_common.behavior_flags import BehaviorFlagRendered
from dbt_common.clients import agate_helper
from dbt_common.events.base_types import BaseEvent, EventLevel
from dbt_common.events.event_manager import EventManager

_UNREAD = {EventLevel.DEBUG, EventLevel.INFO}


@contextmanager
def economies() -> Iterator[None]:
    """For a call whose log is off. Whatever another version of dbt lacks is passed over."""
    changes: list[tuple[Any, str, Callable[[Any], Any]]] = [
        # To name a module in a warning, it reads the source of every frame on the stack.
        (BehaviorFlagRendered, "_default_source", lambda _: staticmethod(lambda: "dbt")),
        (EventManager, "fire_event", _warnings_only),
        # Each statement that fetches nothing would build the parsers of every type.
        (agate_helper, "empty_table", cache),
    ]
    with ExitStack() as undoing:
        for owner, name, change in changes:
            if usual := vars(owner).get(name):
                setattr(owner, name, change(usual))
                undoing.callback(setattr, owner, name, usual)
        yield


def _warnings_only(fire: Callable[..., None]) -> Callable[..., None]:
    def fire_event(
        manager: EventManager, e: BaseEvent, level: Any = None, *more: Any, **named: Any
    ) -> None:
        if (level or e.level_tag()) not in _UNREAD:
            fire(manager, e, level, *more, **named)

    return fire_event
