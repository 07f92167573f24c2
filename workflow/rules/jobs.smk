# A rule for each module of inpaintbench/jobs/, which has its name and says all else about it.
for step in plan.steps():

    rule:
        name:
            step.name
        input:
            unpack(step.inputs),
        output:
            step.output,
        log:
            step.log,
        wildcard_constraints:
            **step.wildcards,
        priority: step.rule.priority
        localrule: step.rule.is_local
        conda:
            step.conda
        threads: step.rule.threads
        resources:
            **step.resources,
        params:
            **step.params,
        shell:
            'python "$INPAINTBENCH_JOB_PROGRAM" {input.order:q} >{log:q} 2>&1'

    # For --list-rules. A rule's own docstring cannot be computed.
    if not plan.is_module:
        workflow.get_rule(step.name).docstring = step.summary
