"""What users type and save, read into values: jobs, quantities with units, section names."""
