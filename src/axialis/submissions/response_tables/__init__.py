"""Tables of responses, as typed by an instructor or exported from a form or a quiz."""
