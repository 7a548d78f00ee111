"""The structure in symbols: equilibrium, compatibility and the member relations."""
