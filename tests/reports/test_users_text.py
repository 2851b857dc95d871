"""What a user typed stays text in plots and in JSON, and what a library refuses is said plainly."""

import json
import warnings
from xml.etree import ElementTree

import coldspec
import pytest
from support import HAT, ROOT, edition

NASTY = "a\x1b[2Jb\x9bc\u202ed\x7f"


def swept(title):
    return coldspec.sweep(HAT | {"title": title}, edition("aisi-1980"), {"Fy": "40,50"})


def test_json_escapes_what_a_terminal_would_obey():
    text = (
        edition("aisi-1980").amend({"id": f"{NASTY} é"}).show("P_bending").render("json").decode()
    )
    assert text.replace("\n", "").isprintable()
    assert json.loads(text)["edition"] == f"aisi-1980+{NASTY} é"
    assert "é" in text


@pytest.mark.slow
@pytest.mark.filterwarnings("error:Glyph", "error::coldspec.ColdspecWarning")
def test_a_control_character_is_a_blank_in_every_plot():
    impact = ROOT / "examples" / "impact-beam.yaml"
    named = edition("aisi-1980").amend({"id": NASTY})
    tests = {name: [value] for name, value in (HAT | {"tested": 2}).items()}
    for answer in (
        swept(NASTY),
        coldspec.sweep(HAT, named, {"Fy": "40,50"}),
        coldspec.sweep(HAT, "aisi-1986+kassar-1990", {"steel": [NASTY, "mild"]}),
        edition("aisi-1968").impact(impact, changes={"title": NASTY}),
        coldspec.validate(tests, named),
    ):
        svg = answer.render("svg").decode()
        assert ElementTree.fromstring(svg).tag.endswith("svg")
        assert "a [2Jb c d" in svg.replace("[2jb", "[2Jb")
    assert swept(NASTY).plot().get_suptitle().startswith("a [2Jb c d")


@pytest.mark.slow
@pytest.mark.filterwarnings("error:Glyph", "error::coldspec.ColdspecWarning")
def test_another_font_gives_what_the_usual_one_lacks():
    """DejaVu Sans has no script capitals, and matplotlib's own STIX has."""
    assert swept("\N{MATHEMATICAL SCRIPT CAPITAL A}").render("pdf").count(b"/FontDescriptor") > 2


@pytest.mark.slow
def test_characters_that_no_font_has_get_one_plain_warning(run, write, tmp_path):
    case = write(json.dumps(HAT | {"title": "\u0378\u0379"}), "case.json")  # which Unicode has not
    with warnings.catch_warnings():
        warnings.filterwarnings("error", "Glyph")
        done = run(
            "sweep", case, "-e", "aisi-1980", "--vary=Fy=40,50", "--plot", tmp_path / "p.png"
        )
    assert (done.status, done.err.count("\n")) == (0, 1)
    assert done.err.startswith("warning: the plot shows a box for each of '\u0378\u0379'")


@pytest.mark.slow
def test_what_typst_refuses_is_an_error_with_a_way_round(monkeypatch):
    monkeypatch.setattr("coldspec.reports.formats.pdf.typst_source", lambda _: "#nonsense()")
    with pytest.raises(coldspec.ColdspecError, match=r"typst cannot set.*nonsense.*--format html"):
        coldspec.editions().render("pdf")
