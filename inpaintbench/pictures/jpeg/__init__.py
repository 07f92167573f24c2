"""Real JPEG files, as one Problem per component."""

from inpaintbench.pictures.jpeg.assembly import assemble
from inpaintbench.pictures.jpeg.reading import read_jpeg

__all__ = ["assemble", "read_jpeg"]
