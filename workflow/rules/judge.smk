JUDGED_BY = ("experiments.py", "claims.py", "published.csv", "notes.yaml", "readings.yaml")


rule paper_scorecard:
    """Give each published value and claim of a paper its verdict, and list our findings."""
    input:
        unpack(ending_on_bad_input(lambda w: results_of(w, studies[w.paper].paper.experiments))),
        outcomes=lambda w: of_readings("outcomes.csv", w.paper, w.prefix),
        fits=lambda w: of_readings("fits.csv", w.paper, w.prefix),
        code=sources("paper_scorecard", files_of_paper(*JUDGED_BY, "findings.py")),
    output:
        scorecard="results/{prefix}{paper}/scorecard.csv",
        claims="results/{prefix}{paper}/claims.csv",
        findings="results/{prefix}{paper}/findings.csv",
    log:
        "results/logs/{prefix}{paper}/scorecard.log",
    wildcard_constraints:
        **WILDCARDS,
    conda:
        ENVIRONMENT
    resources:
        mem_mb=1000,
        runtime=10,
    params:
        view=plan.views.whole,
        checksum=checksum(files_of_paper(*JUDGED_BY, "findings.py")),
    shell:
        "inpaintbench-job paper_scorecard --name {wildcards.paper:q} --images {input.images:q}"
        " --problems {input.problems:q} --runs {input.runs:q} --scores {input.scores:q}"
        " --outcomes {input.outcomes:q} --fits {input.fits:q} --settings {params.view:q}"
        " --scorecard {output.scorecard:q} --claims {output.claims:q}"
        " --findings {output.findings:q} >{log:q} 2>&1"


rule paper_readings:
    """Judge a paper under each of its other readings, and rule out those that do not fit."""
    input:
        unpack(ending_on_bad_input(lambda w: results_of(w, studies[w.paper].under_all_readings))),
        code=sources("paper_readings", files_of_paper(*JUDGED_BY, *OF_READINGS)),
    output:
        readings="results/{prefix}{paper}/readings.csv",
        outcomes="results/{prefix}{paper}/outcomes.csv",
        fits="results/{prefix}{paper}/fits.csv",
    log:
        "results/logs/{prefix}{paper}/readings.log",
    wildcard_constraints:
        **WILDCARDS,
    conda:
        ENVIRONMENT
    resources:
        mem_mb=1000,
        runtime=10,
    params:
        view=plan.views.whole,
    shell:
        "inpaintbench-job paper_readings --name {wildcards.paper:q} --images {input.images:q}"
        " --problems {input.problems:q} --runs {input.runs:q} --scores {input.scores:q}"
        " --settings {params.view:q} --readings {output.readings:q}"
        " --outcomes {output.outcomes:q} --fits {output.fits:q} >{log:q} 2>&1"


rule join_readings:
    """Join the readings of all papers."""
    input:
        readings=expand("results/{{prefix}}{paper}/readings.csv", paper=catalogue.papers),
        code=sources("join_readings"),
    output:
        "results/{prefix}readings.csv",
    log:
        "results/logs/{prefix}readings.csv.log",
    wildcard_constraints:
        **WILDCARDS,
    localrule: True
    conda:
        ENVIRONMENT
    shell:
        "inpaintbench-job join_readings --readings {input.readings:q} --output {output:q}"
        " >{log:q} 2>&1"


rule scorecard:
    """Join the scorecards, the claims and the findings of all papers."""
    input:
        scorecards=expand("results/{{prefix}}{paper}/scorecard.csv", paper=catalogue.papers),
        claims=expand("results/{{prefix}}{paper}/claims.csv", paper=catalogue.papers),
        findings=expand("results/{{prefix}}{paper}/findings.csv", paper=catalogue.papers),
        code=sources("scorecard"),
    output:
        rows=report(
            "results/{prefix}scorecard.csv",
            caption=str(WORKFLOW / "report/scorecard.rst"),
            category="Scorecard",
        ),
        page="results/{prefix}scorecard.md",
        claims="results/{prefix}claims.csv",
        findings="results/{prefix}findings.csv",
    log:
        "results/logs/{prefix}scorecard.log",
    wildcard_constraints:
        **WILDCARDS,
    localrule: True
    conda:
        ENVIRONMENT
    params:
        titles=ending_on_bad_input(
            lambda w: json.dumps({key: studies[key].paper.title for key in catalogue.papers})
        ),
        caveats=ending_on_bad_input(
            lambda w: json.dumps({key: studies[key].summary["caveat"] for key in catalogue.papers})
        ),
    shell:
        "inpaintbench-job scorecard --prefix {wildcards.prefix} --titles {params.titles:q}"
        " --caveats {params.caveats:q} --scorecards {input.scorecards:q} --claims {input.claims:q}"
        " --findings {input.findings:q} --all-rows {output.rows:q} --page {output.page:q}"
        " --all-claims {output.claims:q} --all-findings {output.findings:q} >{log:q} 2>&1"


rule agreement:
    """Say whether the scorecard agrees with that of the committed reference run."""
    input:
        scorecard="results/scorecard.csv",
        reference=as_inputs(Path().glob("results/reference/scorecard.csv")),
        code=sources("agreement"),
    output:
        "results/agreement.md",
    log:
        "results/logs/agreement.log",
    localrule: True
    conda:
        ENVIRONMENT
    shell:
        "inpaintbench-job agreement --scorecard {input.scorecard:q} --reference {input.reference:q}"
        " --output {output:q} >{log:q} 2>&1"
