import pytest

from hexrepro.jobs.progress import Tracker


class Clock:
    now = 0.0

    def __call__(self):
        return self.now


def test_progress_is_weighted_by_cost_and_not_by_jobs():
    clock = Clock()
    tracker = Tracker({0: 900, **dict.fromkeys(range(1, 101), 1)}, cores=1, clock=clock)
    for job in range(1, 101):
        tracker.start(job)
        clock.now += 1
        tracker.finish(job)
    assert tracker.state() == pytest.approx((0.1, 900))
    tracker.start(0)
    clock.now += 600
    assert tracker.describe(bar=False) == "70% done, about 5 minutes left (100 of 101 jobs)"


def test_the_time_left_follows_the_real_pace():
    clock = Clock()
    tracker = Tracker(dict.fromkeys(range(9), 1000), cores=2, clock=clock)
    tracker.start(0)
    clock.now += 3000
    tracker.finish(0)
    assert tracker.state() == pytest.approx((1 / 9, 8 * 3000 / 2), rel=0.01)


def test_a_job_that_overruns_is_never_called_done():
    clock = Clock()
    tracker = Tracker({0: 10}, cores=1, clock=clock)
    tracker.start(0)
    clock.now += 1000
    assert tracker.state()[0] < 1
