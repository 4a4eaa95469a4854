"""What a sheet says, worked from the trace of a check and from nothing else."""
