rule figure:
    """Plot a figure from stored results."""
    input:
        results=in_one_line(lambda w: results_of(w, *studies[w.paper].sources_of(w.figure))),
        code=sources("figure", files_of_paper("figures.py")),
        style=as_inputs(STYLES),
    output:
        report(
            "paper_figures/{prefix}{paper}/{figure}.png",
            caption=str(WORKFLOW / "report/figure.rst"),
            category="{paper}",
            labels={"output": "{figure}"},
        ),
        "paper_figures/{prefix}{paper}/{figure}.pdf",
    log:
        "results/logs/paper_figures/{prefix}{paper}/{figure}.log",
    wildcard_constraints:
        **WILDCARDS,
    conda:
        ENVIRONMENT
    resources:
        mem_mb=2000,
        runtime=10,
    params:
        view=plan.params.figure,
        caption=plan.params.caption,
    shell:
        "inpaintbench-job figure --name {wildcards.figure:q} --results {input.results:q}"
        " --settings {params.view:q} --output {output:q} >{log:q} 2>&1"


rule picture_figures:
    """Plot the figure of each of a user's pictures in a batch."""
    input:
        results=lambda w: results_of(w, [catalogue.experiment(w)]),
        code=sources("figure", files_of_paper("figures.py")),
        style=as_inputs(STYLES),
    output:
        "results/{prefix}{paper}/{experiment}/{batch}/figure.csv",
    log:
        "results/logs/{prefix}{paper}/{experiment}/{batch}/figure.log",
    wildcard_constraints:
        **WILDCARDS,
    conda:
        ENVIRONMENT
    resources:
        mem_mb=2000,
        runtime=30,
    params:
        view=plan.params.picture_figures,
        root=root_folder,
        force=force_flag,
    shell:
        "inpaintbench-job picture_figures --name {wildcards.paper:q} --root {params.root:q}"
        " --prefix {wildcards.prefix} --results {input.results:q} --settings {params.view:q}"
        " --output {output:q} {params.force} >{log:q} 2>&1"


rule table:
    """Write a table as CSV, Markdown, LaTeX and HTML."""
    input:
        results=in_one_line(lambda w: results_of(w, *studies[w.paper].sources_of(w.table))),
        code=sources("table", files_of_paper("tables.py", "published.csv")),
    output:
        multiext("paper_figures/{prefix}{paper}/{table}", ".csv", ".md", ".tex"),
        report(
            "paper_figures/{prefix}{paper}/{table}.html",
            caption=str(WORKFLOW / "report/table.rst"),
            category="{paper}",
            labels={"output": "{table}"},
        ),
    log:
        "results/logs/paper_figures/{prefix}{paper}/{table}.log",
    wildcard_constraints:
        **WILDCARDS,
    conda:
        ENVIRONMENT
    resources:
        mem_mb=1000,
        runtime=10,
    params:
        view=plan.params.table,
    shell:
        "inpaintbench-job table --name {wildcards.table:q} --results {input.results:q}"
        " --settings {params.view:q} --output {output:q} >{log:q} 2>&1"
