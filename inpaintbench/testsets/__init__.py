"""The test images and their masks: the manifest, and finding, fetching and drawing them."""
