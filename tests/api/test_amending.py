"""Amendments given in memory, and other values for their constants."""

import hashlib
import pickle
from types import MappingProxyType

import coldspec
import numpy as np
import pytest
import yaml
from coldspec.api.edition import assembly_of, cached_edition, editions_of
from coldspec.rulebook.documents import read_fields
from support import HAT, edition

CUT = {"constants": {"cut": 0.9}, "provisions": {"P_crippling": {"value": "cut * base"}}}
TEXT = """\
amends: [aisi-1980]
constants: {shortcut: 0.9, cut: 0.9}  # cut: 0.9 is a guess
provisions:
  P_crippling: {value: cut * base + 0 * shortcut * base}
"""
JSON = """{
\t// written by a program
\t"amends": "aisi-1980", "title": "\\ud83d\\ude00", "constants": {"cut": 0.9},
\t"provisions": {"P_crippling": {"value": "cut * base"}}
}"""


def share(spec):
    whole = edition("aisi-1980").check(HAT)["P_crippling"].value
    return pytest.approx(spec.check(HAT)["P_crippling"].value / whole, rel=1e-13)


def test_a_mapping_amends_and_leaves_the_edition_as_it_was():
    mine = edition("aisi-1980").amend(CUT)
    other = mine.with_constants(cut=1 / 3)
    assert (share(mine), share(other)) == (0.9, 1 / 3)
    assert (mine.constants, other.constants) == ({"cut": 0.9}, {"cut": 1 / 3})
    assert share(pickle.loads(pickle.dumps(mine)).with_constants(cut=np.float32(0.5))) == 0.5
    assert share(cached_edition("aisi-1980").amend(CUT)) == 0.9


def test_editions_that_differ_have_different_names():
    spec = edition("aisi-1980")
    assert spec.amend(CUT).name != spec.amend(CUT | {"constants": {"cut": 0.8}}).name
    named = spec.amend(CUT | {"id": "mine"}).with_constants(cut=0.7).with_constants(cut=2)
    assert named.name == "aisi-1980+mine (cut=2)"


def test_numpy_numbers_and_any_mapping_will_do():
    keys = MappingProxyType(CUT | {"constants": MappingProxyType({"cut": np.int64(2)})})
    assert share(edition("aisi-1980").amend(keys)) == 2


def test_a_name_or_a_path_is_as_after_a_plus(write):
    path = write(TEXT)
    joined = coldspec.edition(f"aisi-1980+{path}").check(HAT).to_dict()
    assert edition("aisi-1980").amend(path).check(HAT).to_dict() == joined


@pytest.mark.parametrize("text", [TEXT, TEXT.replace("\n", "\r\n"), JSON])
def test_a_constant_is_changed_in_the_text_that_was_read(tmp_path, text):
    (path := tmp_path / "mine.yaml").write_bytes(text.encode())
    mine = edition("aisi-1980").amend(path)
    path.unlink()
    other = mine.with_constants(cut=0.25)
    (file,) = assembly_of(other).files
    assert file.text == text.replace("0.9}", "0.25}")
    assert file.identity.sha256 == hashlib.sha256(file.text.encode()).hexdigest()
    assert share(other) == 0.25


def test_a_constant_of_an_included_amendment(write):
    mine = edition("aisi-1980").amend({"includes": [write(TEXT)]})
    assert share(mine.with_constants(cut=0.5)) == 0.5


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        (
            {"provisions": {"P_crippling": {"title": "t", "value": "0.9 * bse"}}},
            "mine['provisions']['P_crippling']['value']: ",
        ),
        (
            {"provisions": {"P_cripling": {"value": "base"}}},
            "mine['provisions']['P_cripling']",
        ),
        (
            {"provisions": {"P_crippling": {"limits": ["1 < 2", "1 <"]}}},
            "['P_crippling']['limits'][1]: cannot read",
        ),
        ({"provision": {}}, "mine['provision']: 'provision' is not a key"),
        (CUT | {"constants": {"cut": float("nan")}}, "mine['constants']['cut']: "),
        ({"amends": "s100-16"}, "mine['amends']: 'mine' amends s100-16"),
        ({"title": {1, 2}}, "it holds a set"),
    ],
)
def test_a_fault_is_placed_by_its_keys(keys, words):
    with pytest.raises(coldspec.ColdspecError) as caught:
        edition("aisi-1980").amend({"id": "mine"} | keys)
    assert words in str(caught.value)


def test_constants_that_cannot_be_set(write):
    mine = edition("aisi-1980").amend(CUT)
    anchored = edition("aisi-1980").amend(write(TEXT.replace(" cut: 0.9}", " cut: &c 0.9}")))
    for spec, values, words in [
        (mine, {"cutt": 1}, "Did you mean 'cut'"),
        (mine, {"cut": "1"}, "Give a number"),
        (mine, {"cut": float("inf")}, "Give a number"),
        (mine.amend(CUT | {"id": "again"}), {"cut": 1}, "and again"),
        (edition("aisi-1980"), {"cut": 1}, "Only amendments"),
        (anchored, {"cut": 1}, "line 2: 'cut' has an anchor"),
    ]:
        with pytest.raises(coldspec.ColdspecError, match=words):
            spec.with_constants(**values)


def test_an_edition_or_its_name():
    spec = edition("aisi-1980")
    assert editions_of(spec) == [spec]
    assert [e.name for e in editions_of(["aisi-1968", spec])] == ["aisi-1968", "aisi-1980"]
    twins = [spec.amend(CUT | {"id": "mine", "constants": {"cut": cut}}) for cut in (0.8, 0.9)]
    for bad in ([], [CUT], None, twins):
        with pytest.raises(coldspec.ColdspecError, match="edition"):
            editions_of(bad)


def test_yaml_merges_as_its_own_reader_does():
    text = "a: &a {x: p, y: q}\nb: &b {y: r, z: s}\nc: {x: t, <<: [*a, *b]}\nd: {<<: *b}\n"
    assert read_fields(text, "here") == yaml.safe_load(text)
    with pytest.raises(coldspec.ColdspecError, match="line 2: '<<' merges mappings"):
        read_fields("a: b\nc: {<<: d}", "here")


@pytest.mark.parametrize("slip", ["CAP", "capp"])
def test_a_misspelt_constant_is_named_with_its_line(write, slip):
    head = "amends: aisi-1980\nconstants: {cap: 0.9}\nprovisions:\n  P_bending:\n"
    with pytest.raises(coldspec.ColdspecError, match=f"line 5: '{slip}' is unknown.*'cap'"):
        edition("aisi-1980").amend(write(f"{head}    value: {slip} * base\n"))
    with pytest.raises(coldspec.ColdspecError, match="line 2: nothing uses the constant 'cap'"):
        edition("aisi-1980").amend(write(f"{head}    value: 0.9 * base\n"))
