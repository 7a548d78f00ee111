"""What each printed document holds, described with no engine in mind."""
