TEMPLATES = sorted(x for x in WORKFLOW.glob("report/*") if x.suffix in (".html", ".css", ".js"))
# What a study's page reads of its folder.
ON_PAGE = ("experiments.py", "claims.py", "readings.yaml", "summary.yaml")


rule scenes:
    """Export degraded, restored and clean images for the report's viewer."""
    input:
        unpack(results_in_viewer),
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
        mem_mb=memory(1000, 32),
        runtime=10,
    params:
        scenes=plan.views.scenes,
        view=plan.views.whole,
    shell:
        "inpaintbench-job scenes --images {input.images:q} --problems {input.problems:q}"
        " --runs {input.runs:q} --scores {input.scores:q} --view {params.view:q}"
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
    params:
        style=lambda w: catalogue.styles.of().as_json(),
    shell:
        "inpaintbench-job overview --prefix {wildcards.prefix} --scorecard {input.scorecard:q}"
        " --style {params.style:q} --output {output:q} >{log:q} 2>&1"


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
            for key in (*catalogue.papers, *comparisons_asked(w.prefix))
            for path in products(key, w.prefix)
        ],
        fits=lambda w: [
            x for key in catalogue.papers for x in of_readings("fits.csv", key, w.prefix)
        ],
        code=sources(
            "report_page",
            lambda w: [x for key in catalogue.papers for x in studies[key].existing(*ON_PAGE)],
        ),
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
        sections=lambda w: [
            section(key, w.prefix) for key in (*catalogue.papers, *comparisons_made(w.prefix))
        ],
        # As inputs they would be brought up to date, and a report is to start none of them.
        comparisons=lambda w: comparisons_made(w.prefix),
        root=root_folder,
    shell:
        "inpaintbench-job report_page --root {params.root:q} --prefix {wildcards.prefix}"
        " --settings {params.sections:q} --output {output.page:q}"
        " >{log:q} 2>&1"


rule benchmark_page:
    """Gather one benchmark, paper or comparison into a page of its own."""
    input:
        study=lambda w: products(w.paper, w.prefix),
        code=sources("benchmark_page", files_of_paper(*ON_PAGE)),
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
        section=lambda w: section(w.paper, w.prefix),
        root=root_folder,
    shell:
        "inpaintbench-job benchmark_page --root {params.root:q} --prefix {wildcards.prefix}"
        " --settings {params.section:q} --output {output.page:q} >{log:q} 2>&1"
