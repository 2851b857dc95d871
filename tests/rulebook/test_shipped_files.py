import re

import pytest
from coldspec.rulebook.documents import read_fields
from coldspec.rulebook.library import listed, open_file, shipped_names
from coldspec.rulebook.schema import validate
from generate import generated
from support import ROOT, edition


@pytest.mark.parametrize(
    ("folder", "schema"), [("rules", "rule"), ("editions", "edition"), ("examples", "case")]
)
def test_files_meet_their_schema(folder, schema):
    paths = list((ROOT / folder).glob("*.yaml" if schema == "case" else "**/*.yaml"))
    assert paths
    for path in paths:
        validate(read_fields(path.read_text("utf-8"), str(path)), schema)


@pytest.mark.parametrize("name", shipped_names("amendment"))
def test_an_amendment_links_with_each_edition_that_it_names(name):
    for base in listed(open_file(name, "amendment").fields["amends"]):
        assert edition(f"{base}+{name}").name == f"{base}+{name}"


def test_what_is_generated_is_up_to_date():
    for path, content in generated().items():
        assert path.read_text("utf-8") == content, f"run 'make docs' to rewrite {path.name}"


def test_no_formula_stands_in_two_files():
    files = {}
    for name in shipped_names("rule file"):
        for provision in open_file(name, "rule file").fields.get("provisions", {}).values():
            for case in provision.get("cases", [provision]):
                text = re.sub(r"\s", "", case.get("value", ""))
                # One with fewer operators, such as 0.60*Fy, is a term and not a formula.
                if len(re.findall(r"[-+*/^]", text)) > 1:
                    files.setdefault(text, set()).add(name)
    assert len(files) > 100
    assert {text: names for text, names in files.items() if len(names) > 1} == {}
