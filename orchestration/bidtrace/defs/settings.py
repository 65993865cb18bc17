"""How a home runs unattended: its settings.yml, which is optional."""

import codecs

import yaml
from dagster._utils.schedules import is_valid_cron_string
from pydantic import BaseModel, ConfigDict, NonNegativeInt, PositiveInt, field_validator

from bidtrace.errors import RefusedError
from bidtrace.ingest.options import ReadOptions
from bidtrace.project.files import read_yaml
from bidtrace.project.inputs import input_kinds
from bidtrace.store.home import Home


class Settings(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, coerce_numbers_to_str=True)

    schedule: str = "0 7 * * *"
    sensor_seconds: PositiveInt = 30
    late_after_days: dict[str, NonNegativeInt] = {
        "bids": 2,
        "schedules": 2,
        "lbmps": 2,
        "loads": 2,
        "fuel_prices": 5,
    }
    inbox: ReadOptions = ReadOptions()

    @field_validator("schedule")
    @classmethod
    def _is_cron(cls, schedule: str) -> str:
        if not is_valid_cron_string(schedule):
            raise ValueError("it should be a cron expression, such as '0 7 * * *'")
        return schedule

    @field_validator("late_after_days")
    @classmethod
    def _are_daily(cls, days: dict[str, int]) -> dict[str, int]:
        if unknown := days.keys() - {name for name, kind in input_kinds().items() if kind.day}:
            raise ValueError(f"{min(unknown)} is not a daily input")
        return days

    @field_validator("inbox")
    @classmethod
    def _can_be_followed(cls, options: ReadOptions) -> ReadOptions:
        try:
            codecs.lookup(options.encoding or "utf-8")
        except LookupError as fault:
            raise ValueError(fault) from None
        if options.kind and options.kind not in input_kinds():
            raise ValueError(f"{options.kind} is not an input")
        return options


def settings_of(home: Home) -> Settings:
    path = home.root / "settings.yml"
    try:
        return Settings.model_validate((read_yaml(path) if path.exists() else None) or {})
    except (ValueError, yaml.YAMLError) as fault:
        raise RefusedError(f"{path} cannot be used: {fault}") from None
