"""Drawings as plain geometry, which goes to SVG and to DXF alike. No plotting library."""
