"""The calls that the package offers. They lie apart, so that a method loads only what it uses."""
