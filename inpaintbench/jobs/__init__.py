"""Hold the programs that the rules run, as `inpaintbench-job NAME --option ...`.

Each is the function `main` of the module NAME, which is named like its rule.
"""
