"""Users' picture files and their repair: reading, writing, JPEG, masks, scale and tiles."""
