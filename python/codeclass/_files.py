"""These functions read and write files of codes, in the formats of doc/formats.xml."""

from __future__ import annotations

import os
from collections.abc import Iterable
from typing import Any, Union

from ._code import Code, request_on
from ._kinds import code_of_record
from ._protocol import Request, ask

Path = Union[str, bytes, "os.PathLike[str]", "os.PathLike[bytes]"]


def read(path: Path, *more_paths: Path, **options: Any) -> list[Any]:
    """Returns the codes in the files, whose format is detected unless the option `from_` names it.

    The codes are linear unless `stabilizer`, `css` or `additive` is set, and `q` names a field that
    a file does not state. Text that is not read causes a warning, or with `strict` an error. The
    signs of Pauli strings are not kept.
    """
    files = [_file_name(each) for each in (path, *more_paths)]
    records, _ = ask(Request("convert", options, files=files))
    return [code_of_record(record) for record in records if "type" not in record]


def write(path: Path, codes: Code[Any] | Iterable[Code[Any]], **options: Any) -> None:
    """Writes codes of one kind, as JSON lines or in the option `format`, and without signs.

    An existing file is replaced only once the new one is complete.
    """
    listed = [codes] if isinstance(codes, Code) else list(codes)
    ask(request_on(listed, "convert", dict(output=_file_name(path), **options)))


def _file_name(path: Path) -> str:
    name = os.fsdecode(path)
    # The kernel would take a lone dash for standard input or output.
    return os.path.join(os.curdir, name) if name == "-" else name
