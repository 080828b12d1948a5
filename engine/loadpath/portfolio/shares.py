"""A portfolio in shares that fit in memory, each with all the rows of its buildings."""

import math
import tempfile
import zlib
from collections.abc import Generator, Iterable, Iterator
from concurrent.futures import Executor, as_completed, wait
from functools import reduce
from pathlib import Path
from threading import Event

import numpy as np
import pyarrow as pa
from numpy.typing import NDArray

from loadpath.errors import InputError
from loadpath.load.dictionary import BUILDING
from loadpath.portfolio import compute as pc
from loadpath.portfolio.arrays import distinct, from_numpy, narrowed, pruned, to_numpy
from loadpath.portfolio.fields import Form
from loadpath.portfolio.plan import Plan
from loadpath.portfolio.sources import LINE, reading

SHARE_BYTES = 2**28

Share = list[pa.Table | None]
"""The rows of each of a plan's tables."""


def count_of(plan: Plan) -> int:
    return max(math.ceil(sum(form.source.size for form in plan.forms) / SHARE_BYTES), 1)


def shares_of(
    plan: Plan, pool: Executor, scratch: Path | None, stopped: Event
) -> Generator[Share, None, None]:
    """A large portfolio is first dealt out to files, since its rows may come in any order."""
    if (count := count_of(plan)) == 1:
        yield list(pool.map(lambda form: _joined(batches_of(form, plan.id_type)), plan.forms))
        return
    with tempfile.TemporaryDirectory(prefix="loadpath-", dir=scratch) as folder:
        paths = [[Path(folder, f"{t}-{n}") for n in range(count)] for t in range(len(plan.forms))]
        batches = (batches_of(form, plan.id_type) for form in plan.forms)
        dealers = [pool.submit(_deal, *each, stopped) for each in zip(batches, paths, strict=True)]
        try:
            for dealer in as_completed(dealers):
                dealer.result()
        except BaseException:  # the others must let go of their files first
            stopped.set()
            wait(dealers)
            raise
        for own in zip(*paths, strict=True):
            yield [_joined(_dealt(path)) for path in own]


def batches_of(form: Form, id_type: pa.DataType) -> Iterator[pa.Table]:
    """Without blank rows, and with ids of one type. Only a row of the buildings may lack an id."""
    for batch in form.source.batches(form.columns):
        with reading(form.source.name):
            ids = batch[BUILDING]
            ids = ids if ids.type == id_type else ids.cast(id_type)
        if id_type == pa.string():
            ids = pc.utf8_trim_whitespace(ids)
            if not (is_named := to_numpy(pc.binary_length(ids), 1) > 0).all():
                ids = ids.take(from_numpy(np.arange(len(ids)), is_named))
        batch = batch.set_column(0, BUILDING, ids)
        if ids.null_count:
            filled = (batch[name].is_valid() for name in batch.column_names if name != LINE)
            batch = batch.filter(reduce(pc.or_, filled))
        if form.dimension and batch[BUILDING].null_count:
            line = batch.filter(batch[BUILDING].is_null())[LINE][0].as_py()
            raise InputError(
                f"{form.source.place(line)}: names no building, so any building might lack "
                f"this {form.dimension.name}; fill in every row's building"
            )
        yield batch


def _joined(batches: Iterable[pa.Table]) -> pa.Table | None:
    filled = [batch for batch in batches if len(batch)]
    return pa.concat_tables(filled) if filled else None


def _deal(batches: Iterable[pa.Table], paths: list[Path], stopped: Event) -> None:
    for batch in batches:
        if stopped.is_set():
            return
        shares = narrowed(_hashes(batch[BUILDING]) % np.uint64(len(paths)))
        ends = np.cumsum(np.bincount(shares, minlength=len(paths))).tolist()
        batch = batch.take(from_numpy(np.argsort(shares, kind="stable")))
        for path, start, end in zip(paths, [0, *ends], ends, strict=False):
            if end > start:
                _append(batch[start:end], path)


def _hashes(ids: pa.ChunkedArray) -> NDArray[np.uint64]:
    if pa.types.is_integer(ids.type):  # mixed, since ids may all be even
        return to_numpy(ids, 0).view(np.uint64) * np.uint64(0x9E3779B97F4A7C15) >> np.uint64(32)
    which, cells = distinct(ids.cast(pa.binary()))
    return np.array([zlib.crc32(cell or b"") for cell in cells], dtype=np.uint64).take(which)


def _append(rows: pa.Table, path: Path) -> None:
    """As a stream of its own, so that no file is held open."""
    columns = [pruned(column) for column in rows.columns]
    columns = [
        own if own.type == column.type else own.dictionary_encode().cast(column.type)
        for own, column in zip(columns, rows.columns, strict=True)
    ]
    with pa.OSFile(str(path), "ab") as file, pa.ipc.new_stream(file, rows.schema) as stream:
        stream.write_table(pa.Table.from_arrays(columns, schema=rows.schema))


def _dealt(path: Path) -> Iterator[pa.Table]:
    if path.exists():
        with pa.OSFile(str(path)) as file:
            while file.tell() < file.size():
                yield pa.ipc.open_stream(file).read_all()
        path.unlink()
