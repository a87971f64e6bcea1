"""A quiet Snakemake: one line of progress, warnings and errors whole, and the verdict.

Snakemake finds its logger plugins by this package's name, and imports them for every workflow, ours
or not. So this file imports nothing but the documented interface of plugins. The rest loads only
when a run asks for this logger, and if that fails Snakemake prints its usual output.
"""

import logging
from contextlib import suppress
from dataclasses import dataclass, field
from typing import TYPE_CHECKING

from snakemake_interface_logger_plugins.base import LogHandlerBase
from snakemake_interface_logger_plugins.settings import LogHandlerSettingsBase

if TYPE_CHECKING:
    from snakemake_logger_plugin_hexrepro.screen import QuietScreen


@dataclass
class LogHandlerSettings(LogHandlerSettingsBase):
    """Each field is an option, ``--logger-hexrepro-NAME``."""

    full: bool = field(default=False, metadata={"help": "Print Snakemake's usual output."})


class LogHandler(LogHandlerBase):
    """Takes over the screen, unless the user asks for details. The log file gets everything."""

    has_filter = has_formatter = True
    writes_to_file = needs_rulegraph = False

    def __post_init__(self) -> None:
        self._screen: QuietScreen | None = None
        with suppress(Exception):
            from snakemake_logger_plugin_hexrepro import screen

            if not self._wants_usual_output():
                self._screen = screen.QuietScreen(self.common_settings)

    def _wants_usual_output(self) -> bool:
        asked = self.common_settings
        details = asked.dryrun, asked.quiet, asked.verbose, asked.debug_dag, asked.printshellcmds
        return any(details) or getattr(self.settings, "full", False)

    @property
    def writes_to_stream(self) -> bool:
        """If this is False, Snakemake adds its usual handler."""
        return self._screen is not None

    def emit(self, record: logging.LogRecord) -> None:
        """Pass a message on to the quiet screen."""
        if self._screen is not None:
            self._screen.show(record)

    def close(self) -> None:
        """Take the line of progress away."""
        if self._screen is not None:
            self._screen.stop_progress()
        super().close()
