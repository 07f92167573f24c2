rule score:
    """Score an experiment's runs on a batch of images."""
    input:
        images=listing("results/{prefix}images/{batch}.csv", each=whole_images),
        problems=listing(
            "results/{prefix}{paper}/{experiment}/{batch}/problems.csv", each=whole_images
        ),
        runs=listing(
            "results/{prefix}{paper}/{experiment}/{batch}/runs/{solver}.csv",
            each=solvers_of_batch,
        ),
        code=sources("score", metric_files),
    output:
        "results/{prefix}{paper}/{experiment}/scores/{batch}.csv",
    log:
        "results/logs/{prefix}{paper}/{experiment}/scores/{batch}.log",
    wildcard_constraints:
        **WILDCARDS,
    conda:
        ENVIRONMENT
    resources:
        mem_mb=memory_to_score,
        runtime=10,
    params:
        scoring=ending_on_bad_input(plan.params.scoring),
        checksum=checksum(metric_files),
    shell:
        "inpaintbench-job score --images {input.images:q} --problems {input.problems:q}"
        " --runs {input.runs:q} --settings {params.scoring:q} --output {output:q} >{log:q} 2>&1"


# A method that the config adds to a paper is scored apart, so that nothing else reruns.
use rule score as score_added with:
    input:
        images=listing("results/{prefix}images/{batch}.csv", each=whole_images),
        problems=listing(
            "results/{prefix}{paper}/{experiment}/{batch}/problems.csv", each=whole_images
        ),
        runs=listing("results/{prefix}{paper}/{experiment}/{batch}/runs/{solver}.csv"),
        code=sources("score", metric_files),
    output:
        "results/{prefix}{paper}/{experiment}/added/{solver}/{batch}.csv",
    log:
        "results/logs/{prefix}{paper}/{experiment}/added/{solver}/{batch}.log",


rule join_scores:
    """Join the scores of a paper or benchmark."""
    input:
        own=stored(
            "results/{prefix}{paper}/{experiment}/scores/{batch}.csv",
            each=own_runs,
        ),
        added=stored(
            "results/{prefix}{paper}/{experiment}/added/{solver}/{batch}.csv",
            each=added_runs,
        ),
        code=sources("join_scores"),
    output:
        "results/{prefix}{paper}/scores.csv",
    log:
        "results/logs/{prefix}{paper}/scores.log",
    wildcard_constraints:
        **WILDCARDS,
    localrule: True
    conda:
        ENVIRONMENT
    params:
        order=plan.params.order,
    shell:
        "inpaintbench-job join_scores --own {input.own:q} --added {input.added:q}"
        " --settings {params.order:q} --output {output:q} >{log:q} 2>&1"


rule check_methods:
    """Fail, last of all, if one of the user's methods, degradations or metrics did."""
    input:
        runs=listing(
            "results/{prefix}{paper}/{experiment}/{batch}/runs/{solver}.csv",
            each=runs_that_may_fail,
        ),
        problems=listing(
            "results/{prefix}{paper}/{experiment}/{batch}/problems.csv",
            each=problems_that_may_fail,
        ),
        scores=stored("results/{prefix}{paper}/{experiment}/scores/{batch}.csv", each=own_runs),
        first=lambda w: products(w.paper, w.prefix),
    output:
        "results/{prefix}{paper}/checked.txt",
    log:
        "results/logs/{prefix}{paper}/checked.log",
    wildcard_constraints:
        **WILDCARDS,
    localrule: True
    conda:
        ENVIRONMENT
    params:
        root=root_folder,
    shell:
        "inpaintbench-job check_methods --problems {input.problems:q} --runs {input.runs:q}"
        " --scores {input.scores:q} --root {params.root:q} --output {output:q} >{log:q} 2>&1"
