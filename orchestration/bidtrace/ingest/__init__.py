"""Turns the files that people have into checked rows of the declared inputs."""
