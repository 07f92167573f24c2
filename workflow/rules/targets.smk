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


COMMITTED_READINGS = [str(studies[key].file(x)) for key in catalogue.papers for x in OF_READINGS]
REFERRED = [*catalogue.papers, *catalogue.comparisons]


# The next three rules write into the source tree, and no other does. What they write is committed,
# and so is no declared output: Snakemake would delete it.
rule tune:
    """Search the grids of the papers and the leaderboard again, and rewrite their tuned.csv."""
    input:
        winners=lambda w: [f"results/{key}/tuned.csv" for key in tuned_studies()],
    log:
        "results/logs/tune.log",
    localrule: True
    conda:
        ENVIRONMENT
    params:
        committed=lambda w: [str(studies[key].file("tuned.csv")) for key in tuned_studies()],
    shell:
        "inpaintbench-job commit --made {input.winners:q} --committed {params.committed:q}"
        " >{log:q} 2>&1"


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
        committed=COMMITTED_READINGS,
    shell:
        "inpaintbench-job commit --made {input.outcomes:q} --committed {params.committed:q}"
        " >{log:q} 2>&1"


rule reference:
    """Rewrite results/reference/, the gallery, what `readings` does, and the docs' tables."""
    input:
        lambda w: all_of(REFERRED),
        of_readings=expand("results/{paper}/{name}", paper=catalogue.papers, name=OF_READINGS),
        scores=expand("results/{paper}/scores.csv", paper=REFERRED),
        scenes=expand("results/{paper}/scenes", paper=catalogue.papers),
        verdicts=expand(
            "results/{name}",
            name=["scorecard.csv", "scorecard.md", "claims.csv", "findings.csv", "readings.csv"],
        ),
        tables=lambda w: outputs_of(REFERRED, "table", ["csv", "md", "tex"]),
        # The leaderboard's images are the only ones that may be shown.
        free_figures=lambda w: outputs_of({"leaderboard"} & {*REFERRED}, "fig", ["png"]),
        overview="paper_figures/overview.png",
    log:
        "results/logs/reference.log",
    localrule: True
    conda:
        ENVIRONMENT
    params:
        committed=COMMITTED_READINGS,
    shell:
        "inpaintbench-job reference --scores {input.scores:q} --verdicts {input.verdicts:q}"
        " --tables {input.tables:q} --scenes {input.scenes:q} --overview {input.overview:q}"
        " --free-figures {input.free_figures:q} --of-readings {input.of_readings:q}"
        " --committed {params.committed:q} >{log:q} 2>&1"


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
            "inpaintbench-job clean --root {params.root:q} --external {params.external:q}"
            " >{log:q} 2>&1"


for key in studies:
    plan.call.free_rule_name(key)  # a user's study keeps its name

    rule:
        """All that one paper or benchmark produces."""
        name:
            key
        input:
            lambda w, key=key: all_of([key]),
            f"results/{key}/report/index.html",
