"""Choosing which of Snakemake's messages to print. This uses names that Snakemake may change."""

import logging
import sys
from pathlib import Path

from snakemake.logging import ColorizingTextHandler, DefaultFilter, DefaultFormatter
from snakemake_interface_logger_plugins.common import LogEvent
from snakemake_interface_logger_plugins.settings import OutputSettingsLoggerInterface

from hexrepro.jobs.progress import ProgressLine, Tracker

# How the messages begin that are left out before the first job, and those that are kept after it.
_CHATTER = ("Using ", "Assuming ", "Building DAG", "Elapsed time", "Complete log")
_ENDING = ("Terminating", "Will exit", "Complete log")

_OUR_COMMAND = "$HEXREPRO_SCRIPTS"


class QuietScreen:
    """Hands Snakemake's own handler the messages that are worth a line."""

    def __init__(self, asked: OutputSettingsLoggerInterface) -> None:
        self._usual = ColorizingTextHandler(
            asked.nocolor,
            sys.stdout if asked.stdout else sys.stderr,
            DefaultFormatter(asked.quiet, asked.show_failed_logs),
            DefaultFilter(
                asked.quiet, asked.debug_dag, asked.verbose, asked.dryrun, asked.printshellcmds
            ),
        )
        self._progress: ProgressLine | None = None
        self._explained: set[str] = set()
        self._succeeded = False
        self._quiet = True

    def show(self, record: logging.LogRecord) -> None:
        """Print a message if it matters. After any surprise in the messages, print them all."""
        if self._quiet:
            try:
                self._show_quietly(record)
                return
            except Exception:
                self._quiet = False
                self.stop_progress()
        self._usual.handle(record)

    def stop_progress(self) -> None:
        """Take the line of progress away."""
        if self._progress:
            self._progress.stop()

    def _show_quietly(self, record: logging.LogRecord) -> None:
        """Print a record only if the user needs it. Those about jobs move the progress line."""
        fields = vars(record)
        event = fields.get("event")
        if "estimate" in fields:
            self._print(record)
            tracker = Tracker(fields["estimate"].seconds, fields["estimate"].cores)
            self._progress = ProgressLine(tracker, self._usual.stream)
        elif "verdict" in fields:
            self.stop_progress()
            self._succeeded = True
            self._print(record)
        elif event == LogEvent.JOB_INFO and self._progress:
            self._progress.tracker.start(fields["jobid"])
        elif event == LogEvent.JOB_FINISHED and self._progress:
            self._progress.tracker.finish(fields["job_id"])
        elif event == LogEvent.JOB_ERROR:
            self._show_failed_job(record)
        elif event == LogEvent.PROGRESS and not self._progress:
            self._print(record)  # with no estimate, Snakemake's count of steps serves
        elif record.levelno >= logging.WARNING:
            if not _only_quotes_our_command(record.getMessage()):
                self._print(record)
        elif event is None and self._matters(record.getMessage()):
            self._print(record)

    def _matters(self, message: str) -> bool:
        if self._progress:
            return message.startswith(_ENDING) and not self._succeeded
        return not message.startswith(_CHATTER)

    def _show_failed_job(self, record: logging.LogRecord) -> None:
        """Print a script's own explanation, once. Any other failure gets Snakemake's account."""
        explanation = _explanation(record)
        if explanation is None:
            self._print(record)
        elif explanation not in self._explained:
            self._explained.add(explanation)
            self._print(logging.LogRecord(record.name, logging.ERROR, "", 0, explanation, (), None))

    def _print(self, record: logging.LogRecord) -> None:
        if self._progress:
            with self._progress.out_of_the_way():
                self._usual.handle(record)
        else:
            self._usual.handle(record)


def _explanation(failure: logging.LogRecord) -> str | None:
    """The log of one of our scripts, if that holds a plain message and nothing else."""
    fields = vars(failure)
    if _OUR_COMMAND not in (fields["shellcmd"] or "") or not fields["log"]:
        return None
    log = Path(fields["log"][0])
    text = log.read_text("utf-8", "replace").strip() if log.is_file() else ""
    return text if text.startswith("hexrepro: ") else None


def _only_quotes_our_command(message: str) -> bool:
    """Whether a message says only that a script failed. The failed job's own message follows."""
    return _OUR_COMMAND in message and "returned non-zero exit status 1." in message
