rule scenes:
    """Export the pictures for the report's viewer."""
    input:
        unpack(plan.inputs.scenes),
    output:
        directory(layout.SCENES),
    log:
        log_of(layout.SCENES),
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        mem_mb=1000,
        runtime=10,
    params:
        spec=plan.specs.scenes,
    shell:
        job("images", "problems", "runs", "scores")


rule agreement:
    """Say whether the scorecard agrees with the committed one."""
    input:
        scorecard=layout.SCORECARD[0].format(tier=""),
    output:
        layout.AGREEMENT,
    log:
        log_of(layout.AGREEMENT),
    localrule: True
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        mem_mb=1000,
        runtime=10,
    params:
        spec=plan.specs.agree,
    shell:
        job("scorecard")


rule report_page:
    """Gather all that there is into one folder, to read offline."""
    input:
        unpack(plan.inputs.report),
    output:
        layout.REPORT,
    log:
        log_of(layout.REPORT),
    localrule: True
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        mem_mb=1000,
        runtime=10,
    params:
        spec=plan.specs.report,
    shell:
        job("scorecard", "findings", "overview")


# What it writes is committed, and so is no declared output: Snakemake would delete those.
rule reference:
    """Make this run the one that later runs are compared with, and that the docs quote."""
    input:
        made=plan.inputs.of_reference(),
    log:
        log_of(layout.REFERENCE),
    localrule: True
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        mem_mb=1000,
        runtime=10,
    params:
        spec=plan.specs.reference,
    shell:
        job("made")
