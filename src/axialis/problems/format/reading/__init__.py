"""From a template's YAML to its checked `Definition`. Every error names the line."""
