rule figure:
    """Draw a figure from stored results."""
    input:
        unpack(plan.inputs.results),
    output:
        report(
            layout.FIGURE[0],
            caption="../report/figure.rst",
            category="{paper}",
            labels={"output": "{figure}"},
        ),
        layout.FIGURE[1],
    log:
        log_of(layout.FIGURE),
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        mem_mb=2000,
        runtime=10,
    params:
        spec=plan.specs.figure,
        caption=plan.specs.caption,
    shell:
        job("images", "problems", "runs", "scores")


rule table:
    """Write a table as CSV, Markdown, LaTeX and HTML."""
    input:
        unpack(plan.inputs.results),
    output:
        layout.TABLE[:-1],
        report(
            layout.TABLE[-1],
            caption="../report/table.rst",
            category="{paper}",
            labels={"output": "{table}"},
        ),
    log:
        log_of(layout.TABLE),
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        mem_mb=1000,
        runtime=10,
    params:
        spec=plan.specs.table,
    shell:
        job("images", "problems", "runs", "scores")


rule paper_scorecard:
    """Give each published value and claim of a paper its verdict, and list our findings."""
    input:
        unpack(plan.inputs.judged),
    output:
        layout.PAPER_SCORECARD,
        layout.PAPER_FINDINGS,
    log:
        log_of(layout.PAPER_SCORECARD),
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        mem_mb=1000,
        runtime=10,
    params:
        spec=plan.specs.judge,
    shell:
        job("images", "problems", "runs", "scores")


rule scorecard:
    """Join the scorecards and the findings of all papers."""
    input:
        scorecards=plan.inputs.of_each_paper(layout.PAPER_SCORECARD),
        findings=plan.inputs.of_each_paper(layout.PAPER_FINDINGS),
    output:
        report(layout.SCORECARD[0], caption="../report/scorecard.rst", category="Scorecard"),
        layout.SCORECARD[1],
        layout.FINDINGS,
    log:
        log_of(layout.SCORECARD),
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        mem_mb=1000,
        runtime=10,
    params:
        spec=plan.specs.summarise,
    shell:
        job("scorecards", "findings")


# Plot every published value against its reproduction.
rule:
    name:
        plan.rule_name("overview")
    input:
        scorecard=layout.SCORECARD[0],
    output:
        layout.OVERVIEW,
    log:
        log_of(layout.OVERVIEW),
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        mem_mb=1000,
        runtime=10,
    params:
        spec=plan.specs.overview,
    shell:
        job("scorecard")
