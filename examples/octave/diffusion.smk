# Include this in your Snakefile, and name it in the config:
#   external_methods: {diffusion: {label: Diffusion, format: mat}}
rule diffusion_in_octave:
    input:
        script="examples/octave/diffusion.m",
        problems="results/{folder}/problems.mat",
    output:
        "results/{folder}/external/diffusion.mat",
    log:
        "results/logs/{folder}/external/diffusion.log",
    shell:
        "octave --no-gui --quiet {input.script:q} {input.problems:q} {output:q} >{log:q} 2>&1"
