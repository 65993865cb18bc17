"""What the dbt project's YAML declares, read without dbt."""

from bidtrace.project.files import DBT_PROJECT, read_yaml


def declared_models():
    """Each model's path under models/, and its YAML."""
    return {
        path.relative_to(DBT_PROJECT / "models").with_suffix(".sql").as_posix(): model
        for path in sorted((DBT_PROJECT / "models").rglob("*.yml"))
        for model in read_yaml(path).get("models", [])
    }


def sections_of(model):
    return [str(section) for section in model.get("config", {}).get("meta", {}).get("sections", [])]


def is_step(model):
    """It works out a part of a clause whose own model is another."""
    return model.get("config", {}).get("meta", {}).get("step", False)
