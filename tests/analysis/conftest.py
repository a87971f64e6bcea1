import pytest
from analysis.synthetic import PAPER, run

from hexrepro.paper import published
from hexrepro.paper.audit.audit import audit


@pytest.fixture(scope="session")
def full_run():
    return run(PAPER, published.SAMPLES)


@pytest.fixture(scope="session")
def audited(full_run):
    return audit(full_run)
