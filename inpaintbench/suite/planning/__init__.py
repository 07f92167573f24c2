"""Work out what there is to run: the studies, their batches, and the settings of each job."""
