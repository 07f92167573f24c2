rule image:
    """Prepare a batch of clean images. One that cannot be had gets its stand-in."""
    input:
        files=image_files,
        code=sources("image"),
    output:
        "results/{prefix}images/{batch}.csv",
    log:
        "results/logs/{prefix}images/{batch}.log",
    wildcard_constraints:
        **WILDCARDS,
    priority: 3
    localrule: True
    conda:
        ENVIRONMENT
    params:
        images=plan.params.images,
        force=force_flag,
    shell:
        "inpaintbench-job image --settings {params.images:q} --output {output:q} {params.force}"
        " >{log:q} 2>&1"


rule library_code:
    """Take the checksums of a module of the library, and of all that it imports."""
    input:
        lambda w: checksummed_inputs(files_under(*module_file(w))),
    output:
        "results/library-code/{module}.txt",
    log:
        "results/logs/library-code/{module}.log",
    priority: 3
    localrule: True
    conda:
        ENVIRONMENT
    shell:
        "cksum {input:q} >{output:q} 2>{log:q} </dev/null"


rule compile_kernels:
    """Fill Numba's cache once, before the jobs that need it fan out."""
    input:
        code=sources("compile_kernels", module_file),
    output:
        "results/kernels/{module}.compiled",
    log:
        "results/logs/kernels/{module}.log",
    priority: 3
    conda:
        ENVIRONMENT
    resources:
        mem_mb=1000,
        runtime=10,
    shell:
        "inpaintbench-job compile_kernels --module {wildcards.module:q} --output {output:q}"
        " >{log:q} 2>&1"


rule start_study:
    """Note when a study starts. No result from before is kept, as after --delete-all-output."""
    output:
        "results/{prefix}{paper}/started.txt",
    log:
        "results/logs/{prefix}{paper}/started.log",
    wildcard_constraints:
        **WILDCARDS,
    priority: 3
    localrule: True
    conda:
        ENVIRONMENT
    shell:
        'echo "$(date -u +%FT%TZ) $$" >{output:q} 2>{log:q}'
