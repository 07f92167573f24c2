# A rule restore_<method> for each method in methods/, built in or not.
for needs in METHOD_RULES:

    rule:
        """Run one solver on an experiment's problems, for a batch of images."""
        name:
            f"restore_{needs.name}"
        input:
            images=listing("results/{prefix}images/{batch}.csv", each=whole_images),
            problems=listing(
                "results/{prefix}{paper}/{experiment}/{batch}/problems.csv", each=whole_images
            ),
            first_stage=listing(
                "results/{prefix}{paper}/{experiment}/{batch}/runs/{solver}.csv", each=first_stages
            ),
            tuned=stored("results/{prefix}{paper}/tuned/{solver}.csv", each=if_tuned_in_this_run),
            code=sources("restore", method_file),
            kernels=kernels(method_file),
        output:
            "results/{prefix}{paper}/{experiment}/{batch}/runs/{solver}.csv",
        log:
            "results/logs/{prefix}{paper}/{experiment}/{batch}/runs/{solver}.log",
        wildcard_constraints:
            **(WILDCARDS | needs.constraints),
        # Before figures and tables, which are short and keep all cores busy at the end. The
        # longest go first, right after the rules that prepare them, or they would end alone.
        priority: 2 if needs.method in catalogue.slow_methods else 1
        conda:
            needs.conda
        threads: needs.threads
        resources:
            **{"mem_mb": memory(2000, needs.mb_per_megapixel), "runtime": 60, **needs.resources},
        params:
            solver=plan.params.run,
            checksum=checksum(method_file),
            weights=weights_at_hand,
            force=force_flag,
        shell:
            "inpaintbench-job restore --images {input.images:q} --problems {input.problems:q}"
            " --first-stage {input.first_stage:q} --tuned {input.tuned:q}"
            " --settings {params.solver:q} --output {output:q} {params.force} >{log:q} 2>&1"
