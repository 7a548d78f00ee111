"""The last step: tests of the results that use what the solution did not."""
