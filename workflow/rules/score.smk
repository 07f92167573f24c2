rule score:
    """Score an experiment's runs on a batch of images."""
    input:
        images=stored("results/{prefix}images/{batch}.csv"),
        problems=stored("results/{prefix}{paper}/{experiment}/{batch}/problems.csv"),
        runs=stored(
            "results/{prefix}{paper}/{experiment}/{batch}/runs/{solver}.csv",
            each=lambda w: ({"solver": each.name} for each in catalogue.experiment(w).solvers),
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
        mem_mb=1000,
        runtime=10,
    params:
        scoring=plan.params.scoring,
        checksum=checksum(metric_files),
    shell:
        "inpaintbench-job score --images {input.images:q} --problems {input.problems:q}"
        " --results {input.runs:q} --settings {params.scoring:q} --output {output:q} >{log:q} 2>&1"


# A method that the config adds to a paper is scored apart, so that nothing else reruns.
use rule score as score_added with:
    input:
        images=stored("results/{prefix}images/{batch}.csv"),
        problems=stored("results/{prefix}{paper}/{experiment}/{batch}/problems.csv"),
        runs=stored("results/{prefix}{paper}/{experiment}/{batch}/runs/{solver}.csv"),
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
            each=batches_of_study,
        ),
        added=stored(
            "results/{prefix}{paper}/{experiment}/added/{solver}/{batch}.csv",
            each=lambda w: comparisons_of(w, studies[w.paper].added),
        ),
        code=sources("join"),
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
        order=lambda w: json.dumps({"by_picture": studies[w.paper].is_users}),
    shell:
        "inpaintbench-job join --input {input.own:q} {input.added:q} --settings {params.order:q}"
        " --output {output:q} >{log:q} 2>&1"


rule check_methods:
    """Fail, last of all, if one of the user's methods, degradations or metrics did."""
    input:
        runs=stored(
            "results/{prefix}{paper}/{experiment}/{batch}/runs/{solver}.csv",
            each=lambda w: comparisons_of(w, studies[w.paper].allow_failure),
        ),
        scores="results/{prefix}{paper}/scores.csv",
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
        "inpaintbench-job check_methods --results {input.runs:q} --input {input.scores:q}"
        " --root {params.root:q} --output {output:q} >{log:q} 2>&1"
