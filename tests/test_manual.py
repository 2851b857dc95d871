"""The manual's links lead somewhere, and its Python does what it says."""

import doctest
import inspect
import re

import coldspec
import pytest
from support import ROOT

README = ROOT / "README.md"
PAGES = sorted((ROOT / "docs").glob("*.md"))


def anchors(page):
    headings = re.findall(r"^#+ (.*)", page.read_text("utf-8"), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


@pytest.mark.parametrize("page", [README, *PAGES], ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    for link in re.findall(r"\]\((?!https?:)([^)\s]+)\)", page.read_text("utf-8")):
        name, _, anchor = link.partition("#")
        target = page.parent / name if name else page
        assert target.exists(), link
        assert not anchor or anchor in anchors(target), link


def test_the_readme_lists_every_page():
    text = README.read_text("utf-8")
    assert [page.name for page in PAGES if f"(docs/{page.name})" not in text] == []


PYTHON = (ROOT / "docs" / "python.md").read_text("utf-8")


@pytest.mark.slow
def test_the_python_examples_give_what_they_show(tmp_path, monkeypatch):
    (tmp_path / "examples").symlink_to(ROOT / "examples")
    monkeypatch.chdir(tmp_path)
    text = "\n".join(re.findall(r"```pycon\n(.*?)```", PYTHON, re.DOTALL))
    examples = doctest.DocTestParser().get_doctest(text, {}, "python.md", None, 0)
    failed, tried = doctest.DocTestRunner(optionflags=doctest.ELLIPSIS).run(examples)
    assert (failed, tried) == (0, PYTHON.count(">>> "))


def test_the_whole_interface_is_in_the_manual_and_has_docstrings():
    methods = [name for name in dir(coldspec.Edition) if not name.startswith("_")]
    public = {name: getattr(coldspec, name) for name in coldspec.__all__ if name != "__version__"}
    public |= {name: getattr(coldspec.Edition, name) for name in methods}
    assert [name for name in public if not re.search(rf"[`.]{name}[`(]", PYTHON)] == []
    assert [name for name, member in public.items() if not inspect.getdoc(member)] == []


def test_the_architecture_names_only_files_that_exist():
    text = (ROOT / "docs" / "architecture.md").read_text("utf-8")
    paths = re.findall(r"`(\w+/[\w/]*(?:\.py|\.json)?)`", text)
    assert len(paths) > 10
    assert [path for path in paths if not (ROOT / "engine/coldspec" / path).exists()] == []
