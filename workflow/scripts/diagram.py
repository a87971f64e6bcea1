"""Draw one explanatory figure.  Arguments: NAME OUTPUT.pdf OUTPUT.png"""

import sys
from importlib import import_module

from hexrepro.presentation.style import save

# Imported by name, so that each figure's stamp follows its own module and not the other four.
name, *outputs = sys.argv[1:]
save(import_module(f"hexrepro.paper.diagrams.{name}").draw(), *outputs)
