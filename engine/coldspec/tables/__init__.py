"""CSV, workbooks and Parquet, in and out."""
