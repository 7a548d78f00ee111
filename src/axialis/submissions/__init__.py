"""What students handed in: response tables, returned PDFs, and the answers given on the server."""
