"""Formulas: one typed tree (`tree`), read from a template's text (`parser`) and written back (`writing`)."""
