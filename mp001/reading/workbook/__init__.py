"""Workbooks: calamine reads the values, and a survey of each format finds what it leaves out."""
