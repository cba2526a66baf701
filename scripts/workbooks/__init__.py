"""Builds the sample workbooks."""
