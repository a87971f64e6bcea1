import pytest
from analysis.synthetic import PAPER, run

from hexrepro.paper import published
from hexrepro.paper.audit.audit import audit


def pytest_collection_modifyitems(items):
    """The workflow's tests are the longest. Started first, they leave no tail on one core."""
    items.sort(key=lambda item: item.path.parent.name != "workflow")


@pytest.fixture(scope="session")
def full_run():
    return run(PAPER, published.SAMPLES)


@pytest.fixture(scope="session")
def audited(full_run):
    return audit(full_run)
