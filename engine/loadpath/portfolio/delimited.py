"""A CSV file of any length. The reader of small tables finds its form from the first rows."""

import codecs
import csv
from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
import pyarrow.csv

from loadpath.errors import InputError
from loadpath.portfolio.arrays import strings, to_numpy
from loadpath.portfolio.sources import Source, batch_of, reading
from loadpath.read.headings import Headings
from loadpath.read.sheets import delimited_sheets
from loadpath.read.sources import decode, read_head
from loadpath.read.tabular import Column, Table, read_table

_HEAD_BYTES = 2**17
_BLOCK_BYTES = 2**23
_OPEN_QUOTE = "a quote opens here and is not closed"


class Delimited(Source):
    def __init__(self, path: Path) -> None:
        super().__init__(str(path))
        self.path = path
        self.size = 3 * path.stat().st_size
        head = read_head(path, _HEAD_BYTES)
        self._head = decode(head, self.name, is_cut=len(head) == _HEAD_BYTES)

    def scan(self, headings: Headings) -> Table:
        table = read_table(delimited_sheets(self._head, self.name), headings, tolerant=True)
        self._delimiter = table.sheet.form
        # A row of units, or a rule, under the headings is passed over with them.
        self._first = table.lines[0].number if table.lines else table.heading_line + 1
        lengths = [len(line.cells) for line in table.lines]
        ends_in_delimiter = lengths and not any(
            line.cells[-1] for line in table.lines if line.cells
        )
        self._width = max(len(table.columns), min(lengths) if ends_in_delimiter else 0)
        sound = replace(table, lines=[x for x in table.lines if len(x.cells) == self._width])
        mark = sound.decimal_mark(column.index for column in table.known.values())
        self.decimal_mark = mark if mark == "," or self._delimiter != "," else ""
        self._is_empty = not table.lines
        return table

    def batches(self, columns: Sequence[Column]) -> Iterator[pa.Table]:
        if self._is_empty:
            return
        ragged: list[Any] = []
        skipped: list[int] = []
        start = self._first
        with reading(self.name), self._reader(ragged) as reader:
            for batch in reader:
                # Arrow reads ahead, so it has by now passed over every row before this batch's end.
                skipped = [row.number for row in ragged if row.number >= start]
                lines = np.arange(start, start + len(batch) + len(skipped))
                lines = lines[~np.isin(lines, skipped)][: len(batch)]
                start = int(lines[-1]) + 1 if len(lines) else start
                self._check_quotes(batch, lines)
                arrays = [batch.column(column.index) for column in columns]
                yield batch_of(arrays, columns, lines, pa.nulls(len(lines), pa.string()))
        if ragged:
            yield self._faulty(ragged, columns)

    def _reader(self, ragged: list[Any]) -> Any:
        def pass_over(row: Any) -> str:
            ragged.append(row)
            return "skip"

        names = list(map(str, range(self._width)))
        return pyarrow.csv.open_csv(
            self.path,
            pyarrow.csv.ReadOptions(
                use_threads=False,  # or it would not number the rows
                block_size=_BLOCK_BYTES,
                skip_rows=self._first - 1,
                column_names=names,
                encoding=codecs.lookup(self._head.encoding).name,
            ),
            pyarrow.csv.ParseOptions(
                delimiter=self._delimiter,
                newlines_in_values=True,
                ignore_empty_lines=False,
                invalid_row_handler=pass_over,
            ),
            pyarrow.csv.ConvertOptions(
                column_types=dict.fromkeys(names, pa.string()),
                null_values=[""],
                strings_can_be_null=True,
            ),
        )

    def _check_quotes(self, batch: pa.RecordBatch, lines: Any) -> None:
        """An open quote takes in the rows after it, which other buildings would then lack."""
        for column in batch.columns:
            data = np.frombuffer(column.buffers()[2] or b"", np.uint8)
            if (data == ord("\n")).any():
                delimiters = to_numpy(pc.count_substring(column, self._delimiter), 0)
                is_long = to_numpy(pc.match_substring(column, "\n"), False)
                for row in np.flatnonzero(is_long & (delimiters >= self._width - 1))[:1]:
                    raise InputError(f"{self.place(lines[row])}: {_OPEN_QUOTE}")

    def _faulty(self, rows: Sequence[Any], columns: Sequence[Column]) -> pa.Table:
        """Rows with too many cells or too few, each with the building that it is known to spoil."""
        lines, buildings, faults = [], [], []
        for row in rows:
            if not (text := row.text.strip(f" \t\x1a\0{self._delimiter}")) or text.startswith("# "):
                continue
            fault = f"{row.actual_columns} cells under {self._width} headings"
            if row.actual_columns > self._width and self._delimiter == ",":
                fault += "; put quotes round a cell that holds a comma, as 2,563 does"
            if "\n" in text or columns[0].index:  # only a first cell is sure to be in its place
                fault = _OPEN_QUOTE if "\n" in text else fault
                raise InputError(f"{self.place(row.number)}: {fault}")
            lines.append(row.number)
            buildings.append(next(csv.reader([row.text], delimiter=self._delimiter))[0])
            faults.append(fault)
        arrays = [strings(buildings), *(pa.nulls(len(lines), pa.string()) for _ in columns[1:])]
        return batch_of(arrays, columns, np.array(lines, dtype=np.int64), strings(faults))
