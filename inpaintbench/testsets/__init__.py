"""Find, fetch and draw the test images and their masks, as the manifest lists them."""
