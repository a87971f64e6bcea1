"""Making sure that Ctrl-C works during a compilation.

Python runs a signal's handler in the first Python code that it reaches. After a long stretch in
LLVM that is often a callback, from which no exception can escape: Ctrl-C would be lost.
"""

import _thread
import signal
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from traceback import walk_stack
from types import FrameType

_CALLBACKS = ("_raw_object_cache_", "__del__")
_RETRY_SECONDS = 0.02


@contextmanager
def interruptible() -> Iterator[None]:
    """Put off a Ctrl-C that arrives in a callback, until it can be raised."""
    usual = signal.getsignal(signal.SIGINT)
    if not callable(usual) or threading.current_thread() is not threading.main_thread():
        yield
        return

    def handle(number: int, frame: FrameType | None) -> None:
        if any(caller.f_code.co_name.startswith(_CALLBACKS) for caller, _ in walk_stack(frame)):
            threading.Timer(_RETRY_SECONDS, _thread.interrupt_main).start()
        else:
            usual(number, frame)

    signal.signal(signal.SIGINT, handle)
    try:
        yield
    finally:
        signal.signal(signal.SIGINT, usual)
