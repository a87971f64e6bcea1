"""Record the fingerprint of today's kernel.  Arguments: OUTPUT"""

import sys

from hexrepro.files import write_text
from hexrepro.simulation.sampling import fingerprint

write_text(sys.argv[1], fingerprint())
