import sys
from pathlib import Path

HERE = Path(__file__).parent
sys.path[:0] = [str(HERE.parent / "src"), str(HERE / "_ext")]

import harbour

project = "Harbour"
release = harbour.__version__
version = ".".join(release.split(".")[:2])
html_title = f"{project} {version}"

extensions = [
    f"sphinx.ext.{name}"
    for name in "autodoc autosectionlabel autosummary doctest extlinks napoleon todo".split()
]
extensions += ["myst_parser", "sphinx_design", "sphinx_inline_tabs", "sphinx_issues", "signals"]

exclude_patterns = ["drafts/*"]
default_role = "py:obj"
numfig = True
rst_epilog = """
.. |office| replace:: the harbour master's office
"""
html_static_path = ["_static"]
html_logo = "_static/anchor.svg"

autodoc_default_options = {"members": True}
autodoc_member_order = "bysource"
autodoc_typehints = "description"
autosectionlabel_prefix_document = True
myst_enable_extensions = ["colon_fence", "deflist", "substitution"]
myst_heading_anchors = 2
myst_substitutions = {"channel": "twelve"}
extlinks = {"chart": ("https://charts.example/%s", "chart %s")}
issues_github_path = "example/harbour"
todo_include_todos = True


def setup(app):
    app.add_object_type("flag", "flag", "pair: %s; flag")
