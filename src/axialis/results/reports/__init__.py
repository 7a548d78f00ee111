"""What a run of grading writes: tables of marks, feedback and the class report."""
