"""Tables of jobs and of member forces: reading them, checking every row, and writing what was found."""
