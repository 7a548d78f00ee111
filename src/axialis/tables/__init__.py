"""Tables as instructors have them (CSV, TSV, xlsx, ods), and CSV that is safe in a spreadsheet."""

from axialis.tables.reading import TableOptions, read_tables
from axialis.tables.table import Row, Table
from axialis.tables.writing import csv_bytes, write_csv

__all__ = ["Row", "Table", "TableOptions", "csv_bytes", "read_tables", "write_csv"]
