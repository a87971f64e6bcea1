# The studies' targets, and the verdict and report on whichever of them the config has.

import sys

from hexrepro.studies.registry import STUDIES

if unpublished := STUDIES - PUBLISHED.keys():
    sys.exit(f"hexrepro: the rules of {', '.join(sorted(unpublished))} do not call publish()")

STUDY_RUNS = {
    f"{run.name}/{run.size}": run for runs in SETTINGS.studies.values() for run in runs.values()
}
provenance_rule("studies_provenance", STUDY_RUNS, "results/studies/provenance.json")


def sections(wildcards):
    """An input function, so that a config without studies still serves the other targets."""
    if not SETTINGS.studies:
        sys.exit(
            f"hexrepro: the config has no studies. Put any of {', '.join(STUDIES)} under "
            "'studies:' in config.yaml; docs/studies.md has an example."
        )
    return [section_file(name) for name in SETTINGS.studies]


def study_files(name):
    def files(wildcards):
        if name not in SETTINGS.studies:
            sys.exit(f"hexrepro: the config has no {name} under 'studies:', or turns it off.")
        tables, figures = PUBLISHED[name]
        merged = merged_files(SETTINGS.studies[name])(wildcards)
        return [*tables, *figure_files(figures), *merged]

    return files


for name in STUDIES:

    rule:
        name:
            name
        input:
            study_files(name),


rule studies:
    input:
        "results/studies.pdf",
        "results/studies/verdict.txt",
        "results/studies/provenance.json",
        *map(study_files, SETTINGS.studies),


rule studies_verdict:
    input:
        sections=sections,
        studies=noted("studies", [*SETTINGS.studies]),
        code=stamp("studies.section"),
    output:
        "results/studies/verdict.txt",
    log:
        "results/logs/studies_verdict.log",
    localrule: True
    shell:
        job("studies.section:verdict_text", "sections")


rule studies_pdf:
    input:
        sections=sections,
        studies=noted("studies", [*SETTINGS.studies]),
        provenance="results/studies/provenance.json",
        figures=[figure_files(PUBLISHED[name][1], ["pdf"]) for name in SETTINGS.studies],
        code=stamp("studies.report"),
    output:
        shown("results/studies.pdf", "Report"),
    log:
        "results/logs/studies_pdf.log",
    localrule: True
    params:
        caption="The verdict, method, tables, figures and provenance of the studies, in one "
        "document.",
    shell:
        job("studies.report:write", "sections provenance figures")
