# Snakemake loads this by itself.

# Carry on after an interruption.
rerun-incomplete: true
# The jobs are many and alike, so there is nothing for the integer-programming scheduler to win.
scheduler: greedy
# A failed job's own message says what to do.
show-failed-logs: true

# One line of progress; --logger-hexrepro-full brings back Snakemake's usual output.
# Without the package there is no such logger, and the Snakefile must get its turn to say so.
__use_yte__: true
__definitions__:
  - from snakemake_interface_logger_plugins.registry import LoggerPluginRegistry
?if LoggerPluginRegistry().is_installed("hexrepro"):
  logger: [hexrepro]
