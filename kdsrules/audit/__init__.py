"""Looking into the rules themselves: their examples, coverage, text and algebra."""
