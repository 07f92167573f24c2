rule figure:
    """Plot a figure from stored results."""
    input:
        unpack(lambda w: read_by(w.figure, w)),
        started="results/{prefix}{paper}/started.txt",
        code=sources("figure", files_of_paper("figures.py")),
        style=as_inputs(STYLES),
    output:
        report(
            "paper_figures/{prefix}{paper}/{figure}.png",
            caption=str(WORKFLOW / "report/figure.rst"),
            category="{paper}",
            labels={"output": "{figure}"},
        ),
        multiext("paper_figures/{prefix}{paper}/{figure}", ".pdf", ".tex"),
    log:
        "results/logs/paper_figures/{prefix}{paper}/{figure}.log",
    wildcard_constraints:
        **WILDCARDS,
    conda:
        ENVIRONMENT
    resources:
        mem_mb=memory(2000, 50),
        runtime=10,
    params:
        view=ending_on_bad_input(plan.views.figure),
        checksum=checksum(files_of_paper("figures.py")),
        caption=plan.views.caption,
        style=ending_on_bad_input(plan.views.style),
    shell:
        "inpaintbench-job figure --name {wildcards.figure:q} --images {input.images:q}"
        " --problems {input.problems:q} --runs {input.runs:q} --scores {input.scores:q}"
        " --trials {input.trials:q} --settings {params.view:q} --style {params.style:q}"
        " --output {output:q} >{log:q} 2>&1"


rule picture_figures:
    """Plot the figure of each of a user's pictures in a batch."""
    input:
        unpack(lambda w: results_of(w, [catalogue.experiment(w)])),
        code=sources("picture_figures", files_of_paper("figures.py")),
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
        mem_mb=memory(2000, 50),
        runtime=30,
    params:
        view=plan.views.picture_figures,
        style=plan.views.style,
        folder=lambda w: f"{root_folder(w)}/paper_figures/{w.prefix}{w.paper}",
        force=force_flag,
    shell:
        "inpaintbench-job picture_figures --folder {params.folder:q} --images {input.images:q}"
        " --problems {input.problems:q} --runs {input.runs:q} --scores {input.scores:q}"
        " --settings {params.view:q} --style {params.style:q} --output {output:q} {params.force}"
        " >{log:q} 2>&1"


rule table:
    """Write a table as CSV, Markdown, LaTeX and HTML."""
    input:
        unpack(lambda w: read_by(w.table, w)),
        code=sources("table", files_of_table),
    output:
        multiext("paper_figures/{prefix}{paper}/{table}", ".csv", ".md", ".tex"),
        "paper_figures/{prefix}{paper}/{table}_tabular.tex",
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
        view=ending_on_bad_input(plan.views.table),
        checksum=checksum(files_of_table),
    shell:
        "inpaintbench-job table --name {wildcards.table:q} --images {input.images:q}"
        " --problems {input.problems:q} --runs {input.runs:q} --scores {input.scores:q}"
        " --trials {input.trials:q} --settings {params.view:q} --output {output:q} >{log:q} 2>&1"


if WITH_BASELINE := [key for key, study in studies.items() if study.baseline]:

    rule compare_with_baseline:
        """Test each of a benchmark's methods against its baseline."""
        input:
            unpack(ending_on_bad_input(lambda w: results_of(w, studies[w.paper].paper.experiments))),
            code=sources("compare_with_baseline"),
        output:
            "results/{prefix}{paper}/comparisons.csv",
        log:
            "results/logs/{prefix}{paper}/comparisons.log",
        wildcard_constraints:
            **WILDCARDS | {"paper": "|".join(WITH_BASELINE)},
        conda:
            ENVIRONMENT
        resources:
            mem_mb=1000,
            runtime=10,
        params:
            view=plan.views.baseline,
        shell:
            "inpaintbench-job compare_with_baseline --images {input.images:q}"
            " --problems {input.problems:q} --runs {input.runs:q} --scores {input.scores:q}"
            " --settings {params.view:q} --output {output:q} >{log:q} 2>&1"
