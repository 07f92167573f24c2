# A rule search_grid_<method> for each method.
for needs in METHOD_RULES:

    rule:
        """Score every point of a solver's grid, on a draw that no table uses."""
        name:
            f"search_grid_{needs.name}"
        input:
            images=listing("results/{prefix}images/{batch}.csv", each=whole_images),
            masks=ending_on_bad_input(lambda w: checksummed_inputs(plan.params.tuning_masks(w))),
            started="results/{prefix}{paper}/started.txt",
            code=sources("search_grid", together(method_file, degradation_files, metric_files)),
            kernels=kernels(together(method_file, degradation_files)),
        output:
            "results/{prefix}{paper}/{experiment}/{batch}/tuning/{solver}.csv",
        log:
            "results/logs/{prefix}{paper}/{experiment}/{batch}/tuning/{solver}.log",
        wildcard_constraints:
            **(WILDCARDS | needs.constraints),
        priority: 1
        conda:
            needs.conda
        threads: needs.threads
        resources:
            **{"mem_mb": memory(2000, needs.mb_per_megapixel), "runtime": 120, **needs.resources},
        params:
            search=ending_on_bad_input(plan.params.search),
            checksum=checksum(
                together(method_file, degradation_files, metric_files, plan.params.tuning_masks)
            ),
            weights=weights_at_hand,
            force=force_flag,
        shell:
            "inpaintbench-job search_grid --images {input.images:q} --started {input.started:q}"
            " --settings {params.search:q} --output {output:q} {params.force} >{log:q} 2>&1"


rule check_tuning:
    """Refuse a study that would tune on a picture which it scores."""
    input:
        scored=listing(
            "results/{prefix}images/{batch}.csv",
            each=images_of_study,
        ),
        tuning=listing(
            "results/{prefix}images/{batch}.csv",
            each=lambda w: catalogue.jobs_on_images(w, studies[w.paper].paper.tuning),
        ),
    output:
        "results/{prefix}{paper}/tuning_checked.txt",
    log:
        "results/logs/{prefix}{paper}/tuning_checked.log",
    wildcard_constraints:
        **WILDCARDS,
    priority: 2
    localrule: True
    conda:
        ENVIRONMENT
    shell:
        "inpaintbench-job check_tuning --scored {input.scored:q} --tuning {input.tuning:q}"
        " --output {output:q} >{log:q} 2>&1"


rule choose_own_winners:
    """Pick the best points of a grid that has no committed winners, for the run to use."""
    input:
        searches=stored(
            "results/{prefix}{paper}/{experiment}/{batch}/tuning/{solver}.csv",
            each=lambda w: catalogue.jobs_on_searches(
                w, catalogue.searches[w.paper].open_for(w.solver)
            ),
        ),
        checked=stored(
            "results/{prefix}{paper}/tuning_checked.txt",
            each=lambda w: (
                [{}] if studies[w.paper].paper.tuning and studies[w.paper].pictures else []
            ),
        ),
        code=sources("choose_own_winners"),
    output:
        "results/{prefix}{paper}/tuned/{solver}.csv",
    log:
        "results/logs/{prefix}{paper}/tuned/{solver}.log",
    wildcard_constraints:
        **WILDCARDS,
    localrule: True
    conda:
        ENVIRONMENT
    params:
        choice=ending_on_bad_input(plan.params.choice),
    shell:
        "inpaintbench-job choose_own_winners --searches {input.searches:q}"
        " --settings {params.choice:q} --output {output:q} >{log:q} 2>&1"


rule choose_winners:
    """Pick the best point of each of a paper's searches, for `tune` to commit."""
    input:
        searches=stored(
            "results/{paper}/{experiment}/{batch}/tuning/{solver}.csv",
            each=lambda w: catalogue.jobs_on_searches(w, catalogue.searches[w.paper].own),
        ),
        committed=lambda w: as_inputs(studies[w.paper].existing("tuned.csv")),
        code=sources("choose_winners"),
    output:
        "results/{paper}/tuned.csv",
    log:
        "results/logs/{paper}/tuned.log",
    wildcard_constraints:
        **WILDCARDS,
    localrule: True
    conda:
        ENVIRONMENT
    params:
        choice=ending_on_bad_input(plan.params.choice),
    shell:
        "inpaintbench-job choose_winners --searches {input.searches:q} --committed {input.committed:q}"
        " --settings {params.choice:q} --output {output:q} >{log:q} 2>&1"
