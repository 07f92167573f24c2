"""What there is to run: studies, settings, where files go, and when they are stale."""
