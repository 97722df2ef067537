"""Writing results without harming what is there."""

import os
import shutil
import uuid
from collections.abc import Iterable
from pathlib import Path

from ._arguments import FilePath
from ._errors import MyosynError


def write(path: FilePath, content: str | bytes, inputs: Iterable[Path] = ()) -> None:
    """Replaces a file only once all of the new one is written, and never one of `inputs` or a file in one."""
    target = Path(path).resolve()
    if not target.parent.is_dir() or (target.exists() and not target.is_file()):
        raise MyosynError(f"cannot write {path}; give a file name in a folder that exists")
    if target.exists():
        if any(each.exists() and (target.samefile(each) or each in target.parents) for each in inputs):
            raise MyosynError(f"{path} is an input and would be overwritten; give another name")
        if not os.access(target, os.W_OK) or not target.stat().st_mode & 0o222:
            raise PermissionError(f"{path} is read-only; give another name, or make the file writable")
    draft = target.with_name(f"{target.name}.{uuid.uuid4().hex[:8]}.part")
    try:
        with draft.open("xb") as file:
            file.write(content.encode() if isinstance(content, str) else content)
            file.flush()
            os.fsync(file.fileno())
        if target.exists():
            shutil.copymode(target, draft)
        draft.replace(target)
    finally:
        draft.unlink(missing_ok=True)
