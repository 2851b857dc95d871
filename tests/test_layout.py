"""The law stays out of the engine, and its imports run one way."""

import ast
import re

from coldspec.rulebook.library import shipped_names
from support import ROOT

PACKAGE = ROOT / "engine" / "coldspec"
STAGES = [
    *("language", "compute", "mechanics", "rulebook", "evaluation", "trace", "cases", "tables"),
    *("checks", "workbench", "reports", "api", "cli"),
]


def test_imports_run_one_way():
    for path in PACKAGE.rglob("*.py"):
        stage = path.relative_to(PACKAGE).parts[0].removesuffix(".py")
        if not stage.startswith("__"):
            imported = set(re.findall(r"(?:from|import) coldspec\.(\w+)", path.read_text("utf-8")))
            later = STAGES[STAGES.index(stage) + 1 :] if stage in STAGES else STAGES
            assert not imported & set(later), path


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
    assert {221, 326, 1.052, 29500} <= telling
    for path in PACKAGE.rglob("*.py"):
        nodes = ast.walk(ast.parse(path.read_text("utf-8")))
        found = {node.value for node in nodes if isinstance(node, ast.Constant)}
        assert not found & telling, path
