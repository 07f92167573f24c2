rule reproduce:
    """All papers at their full protocol, the scorecard and the report."""
    default_target: True
    input:
        lambda w: all_of(catalogue.papers),
        "results/scorecard.csv",
        "results/scorecard.md",
        "results/claims.csv",
        "results/findings.csv",
        "results/agreement.md",
        multiext("paper_figures/overview", ".png", ".pdf"),
        "results/report/index.html",


rule preview:
    """Every table and figure on small crops and short runs, stored apart."""
    input:
        lambda w: all_of(catalogue.papers, "preview/"),
        "results/preview/scorecard.csv",
        "results/preview/scorecard.md",
        "results/preview/claims.csv",
        "results/preview/findings.csv",
        multiext("paper_figures/preview/overview", ".png", ".pdf"),
        "results/preview/report/index.html",


rule report:
    """The report alone, with the comparisons beyond the papers that have been made."""
    input:
        "results/report/index.html",


# The next three rules write into the source tree, and no other does. What they write is committed,
# and so is no declared output: Snakemake would delete it.
rule tune:
    """Search the grids of the papers and the leaderboard again, and rewrite their tuned.csv."""
    input:
        lambda w: [f"results/{key}/tuned.csv" for key in tuned_studies()],
    log:
        "results/logs/tune.log",
    localrule: True
    conda:
        ENVIRONMENT
    params:
        committed=lambda w: [str(studies[key].file("tuned.csv")) for key in tuned_studies()],
    shell:
        "inpaintbench-job commit --input {input:q} --output {params.committed:q} >{log:q} 2>&1"


rule readings:
    """Rerun what each other reading of the papers touches; rewrite outcomes.csv and fits.csv."""
    input:
        "results/readings.csv",
        outcomes=expand("results/{paper}/{name}", paper=catalogue.papers, name=OF_READINGS),
    log:
        "results/logs/readings.log",
    localrule: True
    conda:
        ENVIRONMENT
    params:
        committed=[str(studies[key].file(x)) for key in catalogue.papers for x in OF_READINGS],
    shell:
        "inpaintbench-job commit --input {input.outcomes:q} --output {params.committed:q}"
        " >{log:q} 2>&1"


rule reference:
    """Rewrite results/reference/, the gallery, what `readings` does, and the docs' tables."""
    input:
        lambda w: all_of([*catalogue.papers, *catalogue.extras]),
        expand("results/{paper}/{name}", paper=catalogue.papers, name=OF_READINGS),
        "results/scorecard.csv",
        "results/scorecard.md",
        "results/claims.csv",
        "results/findings.csv",
        "results/readings.csv",
        "paper_figures/overview.png",
    log:
        "results/logs/reference.log",
    localrule: True
    conda:
        ENVIRONMENT
    shell:
        "inpaintbench-job reference --input {input:q} >{log:q} 2>&1"


if not is_name_taken("clean"):

    rule clean:
        """Remove all that runs have made here. What is committed, or was put there by hand, stays."""
        log:
            ".snakemake/clean.log",
        localrule: True
        conda:
            ENVIRONMENT
        params:
            external=external_results,
            root=root_folder,
        shell:
            "inpaintbench-job clean --root {params.root:q} --input {params.external:q} >{log:q} 2>&1"


for key in studies:
    plan.call.free_rule_name(key)  # a user's benchmark keeps its name

    rule:
        """All that one paper or benchmark produces."""
        name:
            key
        input:
            lambda w, key=key: all_of([key]),
