"""Read, repair and write users' picture files, with their masks, scales and tiles."""
