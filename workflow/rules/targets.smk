# All papers at their full protocol, the scorecard and the report.
rule reproduce:
    default_target: True
    input:
        targets.of_reproduction(plan.catalogue),


rule preview:
    """Every table and figure on small crops and short runs, stored apart."""
    input:
        targets.of_reproduction(plan.catalogue, layout.PREVIEW),


rule report:
    """The report alone, with the comparisons beyond the papers that have been made."""
    input:
        layout.REPORT.format(tier=""),


rule tune:
    """Search again for the parameters that the papers and the leaderboard tune."""
    input:
        targets.of_tuning(plan.catalogue),


# Rerun what each other reading of the papers touches, and see which verdicts turn.
rule:
    name:
        plan.rule_name("readings")
    input:
        layout.READINGS.format(tier=""),


# A target for each paper and benchmark, named by its key.
for key in plan.catalogue.studies:

    rule:
        name:
            key
        input:
            targets.of_study(plan.catalogue, key),
