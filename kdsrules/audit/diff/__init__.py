"""What differs between two codes, and what that does to a job."""
