# What a run says as it starts and ends.

import locale
from functools import cache
from pathlib import Path

from snakemake_interface_logger_plugins.common import LogEvent

from hexrepro.support.errors import plain_errors
from hexrepro.jobs.costs import compile_kernels, estimate

VERDICTS = {
    "results/verdict.txt": "results/report.pdf",
    "results/studies/verdict.txt": "results/studies.pdf",
}


def jobs_ahead():
    jobs = {}
    for job in filter(lambda job: job.output, workflow.dag.needrun_jobs()):
        start = job.wildcards.get("start") if job.rule.name.endswith("shard") else None
        jobs[workflow.dag.jobid(job)] = start and (run_at(job.wildcards), int(start))
    return jobs


@cache
def work_ahead():
    cores = workflow.nodes if workflow.non_local_exec and not workflow.dryrun else workflow._cores
    with plain_errors():
        return estimate(jobs_ahead(), cores or workflow.nodes or 1)


def with_estimate(record):
    """A dry run calls no hook, so the estimate joins its table of jobs."""
    if workflow.dryrun and getattr(record, "event", None) == LogEvent.RUN_INFO:
        record.msg += f"\n{work_ahead()}\n"
    return True


if workflow.modifier.is_main_snakefile():
    logger.addFilter(with_estimate)


onstart:
    lift_rate_limit()  # here because a workflow has only one onstart
    if not workflow.touch:
        logger.info(str(work_ahead()), extra={"estimate": work_ahead()})
        compile_kernels(jobs_ahead())


onsuccess:
    planned = {str(path) for job in workflow.dag.jobs for path in job.output}
    for verdict, document in VERDICTS.items():
        if {verdict, document} <= planned and not workflow.touch:
            text = (
                f"\n{Path(verdict).read_text('utf-8').strip()}\nRead {Path(document).resolve()}"
            )
            code = locale.getpreferredencoding()  # that of Snakemake's log file
            logger.info(text.encode(code, "replace").decode(code), extra={"verdict": True})
