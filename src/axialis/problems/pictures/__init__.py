"""An instructor's own picture, from its file to pixels that every outlet can show."""
