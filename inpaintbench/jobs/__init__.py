"""The programs that the rules run, as `inpaintbench-job NAME --option ...`."""
