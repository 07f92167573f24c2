"""Read and write TIFF files, with any number of bands and with their tags."""

from inpaintbench.pictures.tiff.reading import read_tiff
from inpaintbench.pictures.tiff.writing import write_tiff

__all__ = ["read_tiff", "write_tiff"]
