"""The section ``polygons`` of the config."""

from hexrepro.studies.ladders import read

__all__ = ["read"]
