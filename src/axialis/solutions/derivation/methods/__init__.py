"""The methods that a course teaches. Each sets out its own equations, and `choice` picks one."""
