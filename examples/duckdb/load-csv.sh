#!/usr/bin/env bash
# Loads a .csv.huff into a new table of a DuckDB database, through a pipe.
#
# A pipe just ends when huff meets damage, so DuckDB alone would keep the rows before it. The table
# therefore gets its name only once both programs have succeeded.
set -euo pipefail

if (($# != 3)); then
  echo "usage: $0 FILE.csv.huff DATABASE TABLE" >&2
  exit 2
fi
file=$1 database=$2 table=${3//\"/\"\"} staging=huff_staging_$$

trap 'duckdb "$database" -c "DROP TABLE IF EXISTS $staging"' EXIT
huff -dc -- "$file" | duckdb "$database" -c "CREATE TABLE $staging AS FROM read_csv('/dev/stdin')"
duckdb "$database" -c "ALTER TABLE $staging RENAME TO \"$table\""
