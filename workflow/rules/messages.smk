# What a run says as it starts and ends.

from hexrepro.pipeline.forecast import forecast


def lengths(jobs, rule_name):
    """The wildcards of a shard rule's jobs, each with its number of samples or replicas."""
    wildcards = [job.wildcards for job in jobs if job.rule.name == rule_name]
    return [(w, int(w.stop) - int(w.start)) for w in wildcards]


onstart:
    lift_rate_limit()  # here because a workflow has only one onstart
    ahead = [job for job in workflow.dag.needrun_jobs() if job.output]
    shards = [(Hexagon.parse(w.hexagon), n) for w, n in lengths(ahead, "shard")]
    splitting = [(Target.parse(w.target), n) for w, n in lengths(ahead, "splitting_shard")]
    cores = workflow.nodes if workflow.non_local_exec else workflow.cores
    logger.info(forecast(len(ahead), shards, cores, splitting))


onsuccess:
    planned = {str(path) for job in workflow.dag.jobs for path in job.output}
    for verdict, document in (
        ("results/verdict.txt", "results/report.pdf"),
        ("results/studies/verdict.txt", "results/studies.pdf"),
    ):
        if {verdict, document} <= planned:
            logger.info(
                f"\n{Path(verdict).read_text('utf-8').strip()}\nRead {Path(document).resolve()}\n"
            )
