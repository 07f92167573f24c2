TEMPLATES = sorted(x for x in WORKFLOW.glob("report/*") if x.suffix in (".html", ".css", ".js"))


rule scenes:
    """Export degraded, restored and clean images for the report's viewer."""
    input:
        results=lambda w: results_of(w, studies[w.paper].viewed, studies[w.paper].added),
        example=lambda w: results_of(w, studies[w.paper].examples),
        code=sources("scenes"),
    output:
        directory("results/{prefix}{paper}/scenes"),
    log:
        "results/logs/{prefix}{paper}/scenes.log",
    wildcard_constraints:
        **WILDCARDS,
    conda:
        ENVIRONMENT
    resources:
        mem_mb=1000,
        runtime=10,
    params:
        scenes=plan.params.scenes,
    shell:
        "inpaintbench-job scenes --results {input.results:q} {input.example:q}"
        " --settings {params.scenes:q} --output {output:q} >{log:q} 2>&1"


rule overview:
    """Plot every published value against its reproduction."""
    input:
        scorecard="results/{prefix}scorecard.csv",
        code=sources("overview"),
        style=as_inputs(STYLES),
    output:
        multiext("paper_figures/{prefix}overview", ".png", ".pdf"),
    log:
        "results/logs/paper_figures/{prefix}overview.log",
    wildcard_constraints:
        **WILDCARDS,
    localrule: True
    conda:
        ENVIRONMENT
    shell:
        "inpaintbench-job overview --prefix {wildcards.prefix} --input {input.scorecard:q}"
        " --output {output:q} >{log:q} 2>&1"


rule report_page:
    """Write a first page, and one for each paper and each other comparison that has been made."""
    input:
        "results/{prefix}scorecard.csv",
        "results/{prefix}claims.csv",
        "results/{prefix}findings.csv",
        multiext("paper_figures/{prefix}overview", ".png", ".pdf"),
        agreement=lambda w: [] if w.prefix else "results/agreement.md",
        studies=lambda w: [
            path
            for key in (*catalogue.papers, *extras_asked(w.prefix))
            for path in products(key, w.prefix)
        ],
        outcomes=lambda w: [path for key in catalogue.papers for path in outcomes_of(key, w.prefix)],
        code=sources("report_page", lambda w: experiments_files("readings.yaml", "summary.yaml")),
        templates=as_inputs(TEMPLATES),
    output:
        page="results/{prefix}report/index.html",
        papers=expand("results/{{prefix}}report/{paper}.html", paper=catalogue.papers),
        pictures=directory("results/{prefix}report/pictures"),
    log:
        "results/logs/{prefix}report/index.log",
    wildcard_constraints:
        **WILDCARDS,
    localrule: True
    conda:
        ENVIRONMENT
    params:
        sections=lambda w: list(
            map(plan.params.section, [*catalogue.papers, *extras_made(w.prefix)])
        ),
        # As inputs they would be brought up to date, and a report is to start none of them.
        extras=lambda w: extras_made(w.prefix),
        root=root_folder,
    shell:
        "inpaintbench-job report_page --root {params.root:q} --prefix {wildcards.prefix}"
        " --outcomes {input.outcomes:q} --settings {params.sections:q} --output {output.page:q}"
        " >{log:q} 2>&1"


rule benchmark_page:
    """Gather one of the user's benchmarks into one page."""
    input:
        study=lambda w: products(w.paper, w.prefix),
        code=sources("report_page"),
        templates=as_inputs(TEMPLATES),
    output:
        page="results/{prefix}{paper}/report/index.html",
        pictures=directory("results/{prefix}{paper}/report/pictures"),
    log:
        "results/logs/{prefix}{paper}/report/index.log",
    wildcard_constraints:
        **WILDCARDS,
    localrule: True
    conda:
        ENVIRONMENT
    params:
        section=plan.params.benchmark_section,
        root=root_folder,
    shell:
        "inpaintbench-job benchmark_page --root {params.root:q} --prefix {wildcards.prefix}"
        " --settings {params.section:q} --output {output.page:q} >{log:q} 2>&1"
