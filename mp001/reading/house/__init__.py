"""A house's workbook, or its folder of CSV files."""
