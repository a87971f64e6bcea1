import pytest
from workflow.study import Study


@pytest.fixture(scope="session")
def built(tmp_path_factory):
    """The default target, built once. Tests that change anything take `study` instead."""
    study = Study.create(tmp_path_factory.mktemp("built") / "étude d'un été")
    study.output = study.run()
    return study


@pytest.fixture
def study(built, tmp_path):
    return built.copy(tmp_path / "moved here")


@pytest.fixture
def fresh(tmp_path):
    return Study.create(tmp_path / "fresh")
