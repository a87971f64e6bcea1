"""Record the fingerprint of today's splitting.  Arguments: OUTPUT"""

import sys

from hexrepro.files import write_text
from hexrepro.simulation.splitting.replica import fingerprint

write_text(sys.argv[1], fingerprint())
