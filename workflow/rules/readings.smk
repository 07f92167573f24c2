# Judge a paper under each of its readings, and keep the outcomes in the paper's folder.
rule:
    name:
        plan.rule_name("paper_readings")
    input:
        unpack(plan.inputs.readings),
    output:
        layout.PAPER_READINGS,
    log:
        log_of(layout.PAPER_READINGS),
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        mem_mb=1000,
        runtime=10,
    params:
        spec=plan.specs.paper_readings,
    shell:
        job("images", "problems", "runs", "scores")


# Join the readings of all papers.
rule:
    name:
        plan.rule_name("join_readings")
    input:
        scores=plan.inputs.of_each_paper(layout.PAPER_READINGS),
    output:
        layout.READINGS,
    log:
        log_of(layout.READINGS),
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        mem_mb=1000,
        runtime=10,
    params:
        spec=plan.specs.join,
    shell:
        job("scores")
