# A workaround in Snakemake's scheduler.

DEFAULT_RATE_LIMIT = (100, 1)  # jobs, seconds


def lift_rate_limit():
    """Drop the default limit on starting jobs, which a local run never needs.

    In Snakemake 9.27 each finished job leaves the limiter a timer that weighs all waiting jobs
    again every second, at a tenth of a full run's CPU time. No option turns the limiter off.
    """
    limiter = getattr(workflow.scheduler, "job_rate_limiter", None)
    if limiter and not workflow.non_local_exec:
        if (limiter.max_jobs, limiter.timespan) == DEFAULT_RATE_LIMIT:
            workflow.scheduler.job_rate_limiter = None
