"""`bidtrace dagster` on a home, driven through the API that the UI's buttons call."""

import json
import os
import signal
import subprocess
import sys
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from urllib.request import Request, urlopen

from bidtrace.store.home import Home
from tests.support.daemon import PATIENCE_SECONDS, POLL_SECONDS, hurried
from tests.support.ports import free_port

_ERROR = "__typename ... on Error { message } ... on PythonError { message stack }"


class Webserver:
    def __init__(self, url: str, process: subprocess.Popen, log: Path) -> None:
        self.url, self._process, self._log = url, process, log
        self._repository = self.wait(self._loaded_repository)

    def wait(self, condition: Callable[[], object]):
        deadline = time.monotonic() + PATIENCE_SECONDS
        while not (found := condition()):
            assert self._process.poll() is None, self._log.read_text()[-3000:]
            assert time.monotonic() < deadline, self._log.read_text()[-3000:]
            time.sleep(POLL_SECONDS)
        return found

    def ask(self, query: str, **variables: object):
        body = json.dumps({"query": query, "variables": variables}).encode()
        request = Request(f"{self.url}/graphql", body, {"Content-Type": "application/json"})
        with urlopen(request) as response:
            answer = json.load(response)
        assert "errors" not in answer, answer
        (result,) = answer["data"].values()
        return result

    def materialize(self, assets: list[str], tags: dict[str, str], config: dict | None = None):
        """One run, as Materialize launches it. Returns the run when it has ended."""
        selector = {"jobName": "__ASSET_JOB", "assetSelection": _keys(assets)}
        parameters = {
            "selector": self._repository | selector,
            "runConfigData": config or {},
            "executionMetadata": {"tags": [{"key": k, "value": v} for k, v in tags.items()]},
        }
        query = "mutation($p: ExecutionParams!) { launchRun(executionParams: $p) { %s } }"
        return self._ended(query, parameters)

    def re_execute(self, run_id: str):
        query = (
            "mutation($p: ReexecutionParams) { launchRunReexecution(reexecutionParams: $p) {%s}}"
        )
        return self._ended(query, {"parentRunId": run_id, "strategy": "FROM_FAILURE"})

    def backfill(self, assets: list[str], days: list[str]) -> str:
        """Returns its status when it has ended."""
        launched = self.ask(
            "mutation($p: LaunchBackfillParams!) { launchPartitionBackfill(backfillParams: $p) {"
            f"{_ERROR} ... on LaunchBackfillSuccess {{ backfillId }} }} }}",
            p={"assetSelection": _keys(assets), "partitionNames": days},
        )
        assert "backfillId" in launched, launched
        query = """query($id: String!) {
            partitionBackfillOrError(backfillId: $id) { ... on PartitionBackfill { status } } }"""

        def outcome() -> str | None:
            status = self.ask(query, id=launched["backfillId"])["status"]
            return None if status == "REQUESTED" else status

        return self.wait(outcome)

    def assets(self) -> list[str]:
        nodes = self.ask("{ assetNodes { isMaterializable assetKey { path } } }")
        return ["/".join(node["assetKey"]["path"]) for node in nodes if node["isMaterializable"]]

    def stop_automation(self) -> None:
        """A sensor would otherwise do the work that a test means to ask for."""
        query = """{ repositoriesOrError { ... on RepositoryConnection {
            nodes { sensors { sensorState { id } } schedules { scheduleState { id } } } } } }"""
        (repository,) = self.ask(query)["nodes"]
        for kind, stop in (("sensor", "stopSensor"), ("schedule", "stopRunningSchedule")):
            for each in repository[f"{kind}s"]:
                mutation = f"mutation($id: String) {{ {stop}(id: $id) {{ {_ERROR} }} }}"
                assert "message" not in self.ask(mutation, id=each[f"{kind}State"]["id"])

    def _ended(self, mutation: str, parameters: dict):
        fields = f"{_ERROR} ... on LaunchRunSuccess {{ run {{ id }} }}"
        launched = self.ask(mutation % fields, p=parameters)
        assert "run" in launched, launched
        run_id = launched["run"]["id"]
        status = "query($id: ID!) { runOrError(runId: $id) { ... on Run { status } } }"
        self.wait(lambda: self.ask(status, id=run_id)["status"] in {"SUCCESS", "FAILURE"})
        run = self.ask(
            """query($id: ID!) { runOrError(runId: $id) { ... on Run { id status
                eventConnection { events { ... on MessageEvent { message }
                    ... on ExecutionStepFailureEvent { error { causes { message } } } } } } } }""",
            id=run_id,
        )
        return run | {"log": json.dumps(run.pop("eventConnection"))}

    def _loaded_repository(self) -> dict | None:
        query = """{ repositoriesOrError { ... on RepositoryConnection {
            nodes { name location { name } } } } }"""
        with suppress(OSError):
            for node in self.ask(query).get("nodes", []):
                location = node["location"]["name"]
                return {"repositoryName": node["name"], "repositoryLocationName": location}
        return None


def _keys(assets: list[str]) -> list[dict]:
    return [{"path": asset.split("/")} for asset in assets]


@contextmanager
def webserver(home: Home, log: Path) -> Iterator[Webserver]:
    port = free_port()
    command = [sys.executable, "-c", "from bidtrace.cli import main; main()", "dagster"]
    with log.open("w") as stream:
        process = subprocess.Popen(
            [*command, "--port", str(port), "--home", home.root],
            env=hurried(os.environ),
            stdout=stream,
            stderr=stream,
            start_new_session=True,
        )
    try:
        yield Webserver(f"http://127.0.0.1:{port}", process, log)
    finally:
        with suppress(ProcessLookupError):
            os.killpg(process.pid, signal.SIGKILL)
        process.wait()
