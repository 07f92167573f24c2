"""Real JPEG files, as one Problem per component."""

from inpaintbench.pictures.jpeg.restoring import restore

__all__ = ["restore"]
