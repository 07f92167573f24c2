"""`snakemake --logger inpaintbench`. Snakemake finds its plug-ins by the name of this folder."""

from inpaintbench.suite.running.terminal import LogHandler

__all__ = ["LogHandler"]
