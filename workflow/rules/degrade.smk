rule degrade:
    """Draw an experiment's problems for a batch of images."""
    input:
        images=listing("results/{prefix}images/{batch}.csv"),
        masks=ending_on_bad_input(lambda w: checksummed_inputs(plan.params.masks(w))),
        started="results/{prefix}{paper}/started.txt",
        code=sources("degrade", degradation_files),
        kernels=kernels(degradation_files),
    output:
        "results/{prefix}{paper}/{experiment}/{batch}/problems.csv",
    log:
        "results/logs/{prefix}{paper}/{experiment}/{batch}/problems.log",
    wildcard_constraints:
        **WILDCARDS,
    priority: 3
    conda:
        ENVIRONMENT
    resources:
        mem_mb=memory(1000, 32),
        runtime=10,
    params:
        cases=plan.params.cases,
        checksum=checksum(together(degradation_files, plan.params.masks)),
        force=force_flag,
    shell:
        "inpaintbench-job degrade --images {input.images:q} --started {input.started:q}"
        " --settings {params.cases:q} --output {output:q} {params.force} >{log:q} 2>&1"
