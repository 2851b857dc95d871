"""The law stays out of the engine, and its imports run one way."""

import ast
import re
from collections import Counter

from coldspec.rulebook.library import shipped_names
from support import ROOT

PACKAGE = ROOT / "engine" / "coldspec"
STAGES = [
    *("language", "compute", "mechanics", "rulebook", "evaluation", "trace", "cases", "tables"),
    *("checks", "workbench", "reports", "api", "cli"),
]


def imported_by(path):
    """The folders and modules at the top of the engine that a file imports from."""
    names = []
    for node in ast.walk(ast.parse(path.read_text("utf-8"))):
        if isinstance(node, ast.Import):
            names += [alias.name for alias in node.names]
        elif isinstance(node, ast.ImportFrom):
            assert not node.level, path
            names += [f"{node.module}.{alias.name}" for alias in node.names]
    return {name.split(".")[1] for name in names if name.startswith("coldspec.")}


def test_imports_run_one_way():
    for path in PACKAGE.rglob("*.py"):
        stage = path.relative_to(PACKAGE).parts[0].removesuffix(".py")
        if not stage.startswith("__"):
            later = STAGES[STAGES.index(stage) + 1 :] if stage in STAGES else STAGES
            assert not imported_by(path) & set(later), path


def test_the_engine_names_no_edition():
    names = [*shipped_names("edition"), *shipped_names("amendment")]
    for path in PACKAGE.rglob("*.py"):
        assert not [name for name in names if name in path.read_text("utf-8")], path


def test_the_engine_holds_no_number_of_the_rules():
    rules = "".join(path.read_text("utf-8") for path in (ROOT / "rules").rglob("*.yaml"))
    numbers = re.findall(
        r"(?<![\w.])\d+\.?\d*", re.sub(r"(source|title|clause|id):[^,\n]*|#.*", "", rules)
    )
    # A number of one or two figures, such as 2 or 90, is as likely to be geometry.
    telling = {float(n) for n in numbers if len(n.replace(".", "").strip("0")) > 2}
    telling -= {25.4}  # millimetres in an inch
    assert {221, 326, 1.052, 29500} <= telling
    for path in PACKAGE.rglob("*.py"):
        nodes = ast.walk(ast.parse(path.read_text("utf-8")))
        found = {node.value for node in nodes if isinstance(node, ast.Constant)}
        assert not found & telling, path


def test_the_command_line_reaches_the_engine_only_through_the_interface():
    allowed = {"api", "cli", "errors", "progress", "version"}
    for path in (PACKAGE / "cli").rglob("*.py"):
        assert imported_by(path) <= allowed, path


def test_no_class_name_stands_twice():
    trees = (ast.parse(path.read_text("utf-8")) for path in PACKAGE.rglob("*.py"))
    nodes = (node for tree in trees for node in ast.walk(tree) if isinstance(node, ast.ClassDef))
    counts = Counter(node.name for node in nodes)
    assert [name for name, count in counts.items() if count > 1] == []
