"""The desk's screens, in the order of the job: build, issue, collect, review and return."""
