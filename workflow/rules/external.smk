# For targets and rules of the user's, which name the file of one image. That image is then a batch
# by itself, so the other images of its usual batch do not disturb such a rule.


rule single_file_runs:
    """Hand over one image's results. It fails if the method did."""
    input:
        listing("results/{prefix}{paper}/{experiment}/{image}/runs/{solver}.csv"),
    output:
        update("results/{prefix}{paper}/{experiment}/{image}/runs/{solver}.npz"),
    log:
        "results/logs/{prefix}{paper}/{experiment}/{image}/runs/{solver}.npz.log",
    wildcard_constraints:
        **WILDCARDS,
    localrule: True
    conda:
        ENVIRONMENT
    params:
        root=root_folder,
    shell:
        "inpaintbench-job single_file --lists {input:q} --root {params.root:q} >{log:q} 2>&1"


use rule single_file_runs as single_file_problems with:
    input:
        listing("results/{prefix}{paper}/{experiment}/{image}/problems.csv"),
    output:
        update("results/{prefix}{paper}/{experiment}/{image}/problems.npz"),
    log:
        "results/logs/{prefix}{paper}/{experiment}/{image}/problems.npz.log",


use rule single_file_runs as single_file_image with:
    input:
        listing("results/{prefix}images/{image}.csv"),
    output:
        update("results/{prefix}images/{image}.npz"),
    log:
        "results/logs/{prefix}images/{image}.npz.log",


rule export_problems:
    """Write one image's problems again, for MATLAB and Octave."""
    input:
        problems=listing("results/{prefix}{paper}/{experiment}/{image}/problems.csv"),
        code=sources("export_problems"),
    output:
        "results/{prefix}{paper}/{experiment}/{image}/problems.mat",
    log:
        "results/logs/{prefix}{paper}/{experiment}/{image}/problems.mat.log",
    wildcard_constraints:
        **WILDCARDS,
    conda:
        ENVIRONMENT
    resources:
        mem_mb=memory(1000, 100),
        runtime=10,
    shell:
        "inpaintbench-job export_problems --problems {input.problems:q} --output {output:q}"
        " >{log:q} 2>&1"


rule export_inputs:
    """Write a benchmark's damaged pictures and their masks as PNG files, for other code to read."""
    input:
        images=listing("results/images/{batch}.csv", each=images_of_study),
        problems=listing("results/{paper}/{experiment}/{batch}/problems.csv", each=images_of_study),
        code=sources("export_inputs"),
    output:
        directory("results/{paper}/inputs"),
    log:
        "results/logs/{paper}/inputs.log",
    wildcard_constraints:
        paper="|".join(catalogue.settings.benchmarks) or "(?!)",
    conda:
        ENVIRONMENT
    resources:
        mem_mb=memory(2000, 32),
        runtime=60,
    params:
        sets=plan.params.sets_of_pools,
    shell:
        "inpaintbench-job export_inputs --images {input.images:q} --problems {input.problems:q}"
        " --sets {params.sets:q} --output {output:q} >{log:q} 2>&1"


# A rule restore_<method> for each external method.
for method in catalogue.settings.external_methods:

    rule:
        """Take in what the user's rule has written for a batch of images, or a folder holds."""
        name:
            f"restore_{method}"
        input:
            images=listing("results/{prefix}images/{batch}.csv", each=whole_images),
            problems=listing(
                "results/{prefix}{paper}/{experiment}/{batch}/problems.csv", each=whole_images
            ),
            written=written_by_own_rule,
            saved=lambda w: checksummed_inputs(plan.params.saved_results(w)),
            rival_images=listing("results/images/{batch}.csv", each=plan.params.rival_batches),
            rival_problems=listing(
                "results/{paper}/{experiment}/{batch}/problems.csv", each=plan.params.rival_batches
            ),
            code=sources("import_results"),
        output:
            "results/{prefix}{paper}/{experiment}/{batch}/runs/{solver}.csv",
        log:
            "results/logs/{prefix}{paper}/{experiment}/{batch}/runs/{solver}.log",
        wildcard_constraints:
            **(
                WILDCARDS
                | {"paper": studies_using(catalogue, method), "solver": rf"{method}(-[\w.]+)?"}
            ),
        conda:
            ENVIRONMENT
        resources:
            mem_mb=memory(2000, 50),
            runtime=10,
        params:
            solver=plan.params.external_run,
            checksum=checksum(plan.params.saved_results),
        shell:
            "inpaintbench-job import_results --images {input.images:q} --problems {input.problems:q}"
            " --rival-images {input.rival_images:q} --rival-problems {input.rival_problems:q}"
            " --written {input.written:q} --settings {params.solver:q} --output {output:q}"
            " >{log:q} 2>&1"
