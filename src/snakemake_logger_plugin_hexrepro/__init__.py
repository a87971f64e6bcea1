"""A quiet Snakemake: one line of progress, warnings and errors whole, and the verdict.

Snakemake finds its logger plugins by this package's name. Its log file still gets everything.
"""

import logging
import sys
from dataclasses import dataclass, field

from snakemake.logging import ColorizingTextHandler, DefaultFilter, DefaultFormatter
from snakemake_interface_logger_plugins.base import LogHandlerBase
from snakemake_interface_logger_plugins.common import LogEvent
from snakemake_interface_logger_plugins.settings import LogHandlerSettingsBase

from hexrepro.jobs.progress import ProgressLine, Tracker

_CHATTER = ("Using ", "Assuming ", "Building DAG", "Elapsed time", "Complete log")
_ENDING = ("Terminating", "Will exit", "Complete log")


@dataclass
class LogHandlerSettings(LogHandlerSettingsBase):
    """Each field is an option, ``--logger-hexrepro-NAME``."""

    full: bool = field(default=False, metadata={"help": "Print Snakemake's usual output."})


class LogHandler(LogHandlerBase):
    """Hands Snakemake's own handler the records that are worth a line."""

    writes_to_stream = has_filter = has_formatter = True
    writes_to_file = needs_rulegraph = False

    def __post_init__(self) -> None:
        asked = self.common_settings
        self._usual = ColorizingTextHandler(
            asked.nocolor,
            sys.stdout if asked.stdout else sys.stderr,
            DefaultFormatter(asked.quiet, asked.show_failed_logs),
            DefaultFilter(
                asked.quiet, asked.debug_dag, asked.verbose, asked.dryrun, asked.printshellcmds
            ),
        )
        own_choice = asked.quiet, asked.verbose, asked.debug_dag, asked.printshellcmds
        self._full = any([asked.dryrun, getattr(self.settings, "full", False), *own_choice])
        self._line: ProgressLine | None = None
        self._succeeded = False

    def emit(self, record: logging.LogRecord) -> None:
        """Show the record, or count it towards the progress."""
        event = getattr(record, "event", None)
        if self._full:
            self._usual.handle(record)
        elif estimate := getattr(record, "estimate", None):
            self._usual.handle(record)
            self._line = ProgressLine(Tracker(estimate.seconds, estimate.cores), self._usual.stream)
        elif hasattr(record, "verdict"):
            self.close()
            self._succeeded = True
            self._usual.handle(record)
        elif self._line and event == LogEvent.JOB_INFO:
            self._line.tracker.start(record.__dict__["jobid"])
        elif self._line and event == LogEvent.JOB_FINISHED:
            self._line.tracker.finish(record.__dict__["job_id"])
        elif record.levelno >= logging.WARNING or (event is None and self._matters(record)):
            if self._line:
                with self._line.out_of_the_way():
                    self._usual.handle(record)
            else:
                self._usual.handle(record)

    def _matters(self, record: logging.LogRecord) -> bool:
        if self._line:
            return record.getMessage().startswith(_ENDING) and not self._succeeded
        return not record.getMessage().startswith(_CHATTER)

    def close(self) -> None:
        """Take the line of progress away."""
        if self._line:
            self._line.stop()
        super().close()
