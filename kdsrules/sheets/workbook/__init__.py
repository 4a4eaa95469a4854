"""A check as a workbook of live formulas."""
