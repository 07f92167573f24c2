"""Provide `snakemake --logger inpaintbench`. Snakemake finds its plug-ins by this folder's name."""

from inpaintbench.suite.running.terminal import LogHandler

__all__ = ["LogHandler"]
