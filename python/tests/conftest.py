"""The tests share these fixtures."""

import pytest

import codeclass as cc
from codeclass import _process


@pytest.fixture
def hamming():
    return cc.LinearCode(
        check_matrix=[[1, 0, 1, 0, 1, 0, 1], [0, 1, 1, 0, 0, 1, 1], [0, 0, 0, 1, 1, 1, 1]]
    )


@pytest.fixture
def kernels():
    """Stops the spare kernel, and returns the list of all the processes that the test starts."""
    _process._stop_all()
    started = []
    popen = _process.subprocess.Popen

    def recording_popen(*arguments, **keywords):
        started.append(popen(*arguments, **keywords))
        return started[-1]

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(_process.subprocess, "Popen", recording_popen)
        yield started
    _process._stop_all()


@pytest.fixture
def mock_kernel(kernels, tmp_path, monkeypatch):
    """Returns a function that replaces the kernel by one that replies with given lines."""

    def install(*lines):
        (tmp_path / "reply").write_text("".join(f"{line}\n" for line in lines))
        script = tmp_path / "kernel"
        script.write_text('#!/bin/sh\nread -r request\ncat "${0%/*}/reply"\n')
        script.chmod(0o755)
        _process._stop_all()
        monkeypatch.setenv("CODECLASS_KERNEL", str(script))

    return install
