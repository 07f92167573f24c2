fig01: The first draw of each case on the first image, and its restorations.
