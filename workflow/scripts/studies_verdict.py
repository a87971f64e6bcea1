"""State what each study found.  Arguments: OUTPUT.txt RESULT..."""

import sys
from pathlib import Path

from hexrepro.files import write_text
from hexrepro.studies.findings import read_sections, verdict_text

output, *inputs = map(Path, sys.argv[1:])
write_text(output, verdict_text(read_sections(inputs)))
