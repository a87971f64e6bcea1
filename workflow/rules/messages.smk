# What a run says as it starts and ends.

from hexrepro.pipeline.forecast import forecast


onstart:
    ahead = [job for job in workflow.dag.needrun_jobs() if job.output]
    shards = [
        (Hexagon.parse(job.wildcards.hexagon), int(job.wildcards.stop) - int(job.wildcards.start))
        for job in ahead
        if job.rule.name == "shard"
    ]
    logger.info(forecast(len(ahead), shards, workflow.nodes if workflow.non_local_exec else workflow.cores))


onsuccess:
    planned = {str(path) for job in workflow.dag.jobs for path in job.output}
    for verdict, document in (
        ("results/verdict.txt", "results/report.pdf"),
        ("results/studies/verdict.txt", "results/studies.pdf"),
    ):
        if {verdict, document} <= planned:
            logger.info(f"\n{Path(verdict).read_text('utf-8').strip()}\nRead {Path(document).resolve()}\n")
