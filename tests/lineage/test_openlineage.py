import json
import threading
from http.server import BaseHTTPRequestHandler, HTTPServer

import pytest
from openlineage.client.event_v2 import InputDataset, Job, OutputDataset, Run, RunEvent, RunState
from openlineage.client.facet_v2 import column_lineage_dataset as columns
from openlineage.client.facet_v2 import (
    dataset_version_dataset,
    documentation_dataset,
    output_statistics_output_dataset,
    schema_dataset,
)

from bidtrace.defs.instance import instance_of
from bidtrace.defs.lineage import announce
from bidtrace.reports.files.openlineage import TARGET

FACETS = {
    "schema": schema_dataset.SchemaDatasetFacet,
    "documentation": documentation_dataset.DocumentationDatasetFacet,
    "version": dataset_version_dataset.DatasetVersionDatasetFacet,
    "columnLineage": columns.ColumnLineageDatasetFacet,
    "outputStatistics": output_statistics_output_dataset.OutputStatisticsOutputDatasetFacet,
}


def announced(example, monkeypatch, target):
    monkeypatch.setenv(TARGET, str(target))
    revision = example.reader.revision
    computed = {"conduct": [], "penalties": revision.assessed_days()}
    announce(example.home, revision, computed, revision.created_at)


@pytest.fixture
def events(example, monkeypatch, tmp_path):
    announced(example, monkeypatch, tmp_path / "events.jsonl")
    return [json.loads(line) for line in (tmp_path / "events.jsonl").read_text().splitlines()]


def as_facets(written):
    facets = {}
    for name, fields in written.items():
        facets[name] = FACETS[name](**{k: v for k, v in fields.items() if not k.startswith("_")})
        assert fields["_schemaURL"] == facets[name]._schemaURL
    return facets


def test_events_fit_the_official_clients_models(events):
    assert [event["eventType"] for event in events] == ["START", "COMPLETE"]
    for event in events:
        built = RunEvent(
            eventType=RunState(event["eventType"]),
            eventTime=event["eventTime"],
            producer=event["producer"],
            run=Run(**event["run"]),
            job=Job(**event["job"]),
            inputs=[InputDataset(**dataset) for dataset in event["inputs"]],
            outputs=[
                OutputDataset(
                    d["namespace"],
                    d["name"],
                    facets=as_facets(d["facets"]),
                    outputFacets=as_facets(d["outputFacets"]),
                )
                for d in event["outputs"]
            ],
        )
        assert built.schemaURL == event["schemaURL"]


def test_events_carry_column_lineage_and_row_counts(example, events):
    penalties = next(dataset for dataset in events[1]["outputs"] if dataset["name"] == "penalties")
    fields = penalties["facets"]["columnLineage"]["fields"]["amount"]["inputFields"]
    behind = {(field.name, field.field) for field in (columns.InputField(**f) for f in fields)}
    assert {("penalty_instances", "base_amount"), ("determinations", "action")} <= behind
    assert penalties["outputFacets"]["outputStatistics"]["rowCount"] == len(
        example.rows("penalties")
    )


def test_events_are_posted_and_a_failing_listener_is_only_a_warning(example, monkeypatch, capsys):
    received = []

    class Listener(BaseHTTPRequestHandler):
        def do_POST(self):
            body = json.loads(self.rfile.read(int(self.headers["Content-Length"])))
            received.append((body["eventType"], self.headers["Authorization"]))
            self.send_response(200 if len(received) == 1 else 503)
            self.end_headers()

    monkeypatch.setenv(f"{TARGET}_API_KEY", "key")
    monkeypatch.setenv("no_proxy", "127.0.0.1")
    with HTTPServer(("127.0.0.1", 0), Listener) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        announced(example, monkeypatch, f"http://127.0.0.1:{server.server_port}/api/v1/lineage")
        server.shutdown()
    assert received == [("START", "Bearer key"), ("COMPLETE", "Bearer key")]
    assert "Warning: OpenLineage events were not sent" in capsys.readouterr().err


def test_dagster_shows_columns_row_counts_and_a_link_to_the_audit_ui(example_copy):
    from dagster import AssetKey

    with instance_of(example_copy.home) as instance:
        event = instance.get_latest_materialization_event(AssetKey("penalties"))
    metadata = event.asset_materialization.metadata
    assert metadata["dagster/row_count"].value == len(example_copy.rows("penalties"))
    assert "amount" in [column.name for column in metadata["dagster/column_schema"].schema.columns]
    assert "/tables/penalties?from=2024-03-15&to=2024-03-15" in metadata["audit_ui"].url
