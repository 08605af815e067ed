"""These tests cover the life of the kernel's processes, and the display of progress."""

import multiprocessing
import os
import signal
import sys
import threading
from concurrent.futures import ThreadPoolExecutor

import pytest

import codeclass as cc

PROGRESS = '{"type":"progress","message":"half way"}'
FINISHED = '{"type":"finished","count":"5"}'


def endless_search():
    return cc.classify(20, 10, 3, algorithm="columns", threads=1)


def running(kernels):
    return [kernel for kernel in kernels if kernel.poll() is None]


def test_one_process_serves_all_calls(kernels, hamming):
    with pytest.raises(cc.InputError):
        cc.count(7, 4, q=6)
    assert (len(list(cc.classify(7, 3, 3))), hamming.distance()) == (4, 3)
    assert len(kernels) == 1


def test_an_iterator_is_lazy_and_blocks_no_call(kernels):
    search = endless_search()
    assert kernels == []
    assert [next(search).distance() >= 3 for _ in range(3)] == [True] * 3
    assert len(running(kernels)) == 2
    del search
    assert running(kernels) == kernels[1:]


def test_a_closed_iterator_is_not_finished(kernels):
    with endless_search() as search:
        next(search)
    assert running(kernels) == []
    with pytest.raises(cc.StoppedError):
        next(search)


def test_ctrl_c_leaves_nothing_running(kernels):
    main = threading.main_thread().ident
    threading.Timer(0.2, signal.pthread_kill, (main, signal.SIGINT)).start()
    # A shell makes its background jobs ignore SIGINT.
    handler = signal.signal(signal.SIGINT, signal.default_int_handler)
    with pytest.raises(KeyboardInterrupt):
        cc.count(24, 12, 4, threads=1)
    signal.signal(signal.SIGINT, handler)
    assert running(kernels) == []
    assert cc.count(7, 4, 3) == 1


def test_a_kernel_that_died_while_idle_is_replaced(kernels):
    cc.version()
    kernels[0].kill()
    kernels[0].wait()
    assert cc.count(7, 4, 3) == 1


def test_a_crash_is_an_error(kernels):
    search = endless_search()
    next(search)
    kernels[0].kill()
    with pytest.raises(cc.KernelError, match="signal 9"):
        list(search)
    assert cc.count(7, 4, 3) == 1


@pytest.mark.parametrize(
    ("lines", "cause"),
    [
        ([PROGRESS], "before it finished"),
        (["Segmentation fault"], "garbled"),
        (['{"type":"error","cause":"fault","message":"a check failed"}'], "a check failed"),
    ],
)
def test_a_broken_reply_is_an_error(mock_kernel, lines, cause):
    mock_kernel(*lines)
    with pytest.raises(cc.KernelError, match=cause):
        cc.count(7, 4)


def test_a_missing_kernel_is_named(kernels, monkeypatch):
    monkeypatch.setenv("CODECLASS_KERNEL", "/no/such/kernel")
    with pytest.raises(cc.KernelError, match="/no/such/kernel"):
        cc.version()


def test_threads_get_their_own_answers(kernels):
    lengths = list(range(1, 30)) * 8
    with ThreadPoolExecutor(4) as pool:
        distances = list(pool.map(lambda n: cc.LinearCode([[1] * n]).distance(), lengths))
    assert distances == lengths
    assert len(running(kernels)) == 1


def test_a_long_call_blocks_no_other_thread():
    def asks_another_thread(code):
        return pool.submit(code.distance).result() >= 2

    with ThreadPoolExecutor(1) as pool:
        assert cc.count(5, 2, hereditary_filter=asks_another_thread) == cc.count(5, 2, 2)


@pytest.mark.filterwarnings("ignore:.*fork:DeprecationWarning")
def test_a_fork_gets_its_own_kernel(kernels):
    search = endless_search()
    next(search)
    cc.version()

    def in_child():
        with pytest.raises(cc.KernelError, match="fork"):
            next(search)
        assert (cc.count(7, 3, 3), len(kernels)) == (4, 3)

    child = multiprocessing.get_context("fork").Process(target=in_child)
    child.start()
    child.join()
    assert child.exitcode == 0
    assert next(search).distance() >= 3
    assert len(running(kernels)) == len(kernels) == 2


def test_progress_in_a_terminal(mock_kernel, monkeypatch):
    mock_kernel(PROGRESS, FINISHED)
    screen, terminal = os.openpty()
    with open(terminal, "w") as stream, monkeypatch.context() as patch:
        patch.setattr(sys, "stderr", stream)
        patch.setenv("TERM", "xterm")
        cc.count(7, 4)
        print(file=stream, flush=True)
        with open(screen, "rb") as shown:
            assert shown.readline() == b"\rhalf way\r        \r\r\n"


def test_progress_in_a_notebook(mock_kernel, monkeypatch, capsys):
    mock_kernel(PROGRESS, FINISHED)
    monkeypatch.setitem(sys.modules, "ipykernel", object())
    cc.count(7, 4)
    assert capsys.readouterr() == ("\rhalf way\r        \r", "")


def test_progress_in_a_log(mock_kernel, capsys):
    mock_kernel(PROGRESS, FINISHED)
    cc.count(7, 4, progress=True)
    assert capsys.readouterr() == ("", "half way\n")
