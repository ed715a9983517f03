import sys
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parent.parent))

project = "Kitchen"
extensions = ["sphinx.ext.autodoc", "sphinx.ext.autosummary", "sphinx.ext.napoleon"]
templates_path = ["_templates"]
exclude_patterns = ["_templates"]
autodoc_default_options = {"exclude-members": "__weakref__"}
