"""Tables as makers and laboratories print them. The stud is SFIA's 600S162-54, of 0.556 in^2."""

import warnings

import coldspec
import numpy as np
import pandas as pd
import polars as pl
import pytest
from coldspec.errors import ColdspecError, ColdspecWarning
from support import HAT, edition

STUD = {
    "Name": "600S162-54",
    "Shape": "C",
    "Depth (in)": "6",
    "Width (in)": "1.625",
    "Lip (in)": "0.5",
    "Thickness (in)": "0.0566",
    "Radius (in)": "0.0849",
}
AREA = pytest.approx(0.556, abs=0.0005)
JOIST = {"shape": "channel", "depth": "6 in", "width": "2.5 in", "lip": "0.625 in"}
JOIST |= {"radius": "0.1069 in", "thickness": "0.0713 in", "Fy": "50 ksi", "basis": "allowable"}
JOIST |= {"unbraced_length": "6 ft", "moment": "24 kip*in"}
STUDS = """\
Section,Depth (in),Flange (in),Lip (in),Design Thickness (in),Inside Radius (in)
600S137-54,6,1.375,0.375,0.0566,0.0849
600S162-54,6,1.625,0.5,0.0566,0.0849
600S200-54,6,2,0.625,0.0566,0.0849
"""


def stud(old="", new="", **more):
    return {new if header == old else header: cell for header, cell in STUD.items()} | more


def text(row, *lines):
    return "\n".join([",".join(f'"{header}"' for header in row), ",".join(row.values()), *lines])


@pytest.fixture
def areas(batch):
    def invoke(table, *arguments):
        done, rows = batch(
            text(table) if isinstance(table, dict) else table, *arguments, results="A"
        )
        return done, [float(row.get("A [in^2]") or "nan") for row in rows]

    return invoke


def said(function, *arguments, **options):
    """What a call gives, and all that it warns of."""
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        found = function(*arguments, **options)
    return found, " ".join(str(w.message) for w in caught if w.category is ColdspecWarning)


@pytest.mark.parametrize(
    ("old", "new", "is_sure"),
    [
        ("Width (in)", "Flange (in)", True),
        ("Lip (in)", "Return lip (in)", True),
        ("Lip (in)", "Stiffening Lip, in.", True),
        ("Thickness (in)", "Design Thickness (in.)", True),
        ("Thickness (in)", "Base metal thickness, t (in)", True),
        ("Thickness (in)", "BMT_in", True),
        ("Name", "Section", True),
        ("Depth (in)", "Web (in)", False),
        ("Depth (in)", "Web Depth, A (in)", False),
        ("Width (in)", "Flange (B) [in]", False),
        ("Width (in)", "Flange width bf (in)", False),
        ("Thickness (in)", "Design thickness¹ (in)", False),
    ],
)
def test_the_names_that_catalogues_use(areas, old, new, is_sure):
    done, found = areas(stud(old, new))
    assert found == [AREA]
    assert "warning" not in done.err if is_sure else f"'{new}' is read as" in done.err


def test_flange_is_a_hats_brim_and_another_shapes_width(areas):
    table = "shape,depth,width,flange,lip,t,R\nC,6,,1.625,0.5,0.0566,0.0849\nhat,2,3,1,,0.1,0\n"
    done, found = areas(table + "Z,6,1.625,3,0.5,0.0566,0.0849", "--set=units=us")
    # The hat's flats are 2.8 + 2*1.8 + 2*0.9, and its four bends make a circle.
    assert found == [AREA, pytest.approx(0.1 * (8.2 + 0.1 * np.pi)), AREA]
    assert "'flange' is not read where 'width' is given too" in done.err
    done, _ = areas(stud("Width (in)", "Flange (in)", Shape="hat"))
    assert all(words in done.err for words in ("one brim of a hat", "'width' is missing"))


def test_a_design_thickness_wins_over_mils_and_no_other(areas):
    design = stud("Thickness (in)", "Design Thickness (in)")
    done, found = areas({"Thickness (mil)": "54"} | design)
    assert found == [AREA]
    assert "'Thickness (mil)' is not read, since 'Design Thickness (in)'" in done.err
    done, _ = areas(design | {"Thickness (in)": "0.054"})
    assert (done.status, "two columns give 'thickness'" in done.err) == (2, True)
    assert areas(design | {"Thickness (in)": "0.054"}, "--column=Thickness (in)=")[1] == [AREA]
    done, _ = areas(stud("Thickness (in)", "t (mil)") | {"t (mil)": "54"})
    assert "less than its design thickness" in done.err


@pytest.mark.parametrize(
    ("header", "cell"),
    [
        *((name, "0.5") for name in ("Stiffener (in)", "Top lip [in]", "D_top_in", "Top lip")),
        *((name, "0.5") for name in ("A (in)", "E (in)", "Radius of gyration (in)")),
        ("Stiffener", "0.5 in"),
    ],
)
def test_an_unread_size_is_named_with_what_was_used(areas, header, cell):
    done, found = areas(stud("Lip (in)", header) | {header: cell}, "--set=span=8ft")
    assert found[0] < 0.52
    assert f"'{header}' is not read" in done.err
    assert all(words in done.err for words in ("no lip", "span = 8ft from --set"))
    assert "Did you mean" not in done.err


def test_lips_under_the_letter_of_a_span_are_questioned(areas):
    done, _ = areas(stud("Lip (in)", "L (in)"))
    assert "'L (in)' is read as span, but is too small for one" in done.err
    assert "Used now: no lip" in done.err


def test_two_likely_columns_are_both_left(areas):
    done, _ = areas(stud("Width (in)", "Flange E (in)", **{"Flange F (in)": "1.7"}))
    assert "'Flange E (in)' and 'Flange F (in)' are not read" in done.err
    assert done.status == 2


@pytest.mark.parametrize("kind", [dict, pd.DataFrame, pl.DataFrame])
def test_a_frame_is_read_as_a_file_is(kind):
    row = stud("Lip (in)", "C_in", Member="B1", **{"Coupon (MPa)": "400"})
    table = kind({h.replace("Width", "Flange"): [cell] for h, cell in row.items()})
    spec = edition("aisi-1980")
    _, warned = said(spec.batch, table, results=["A"])
    assert "'C_in' is not read. Used instead: no lip" in warned
    assert "'Coupon (MPa)' is not read. Used instead: E = 29500 ksi by default" in warned
    columns = {"C": "lip", "Coupon": "", "Member": ""}
    found, warned = said(spec.batch, table, results=["A"], columns=columns)
    assert (list(found["A [in^2]"]), warned) == ([AREA], "")


def test_the_user_names_the_columns(areas, batch):
    table = "Acme studs\nRef,D,B,L,t,t min,ri\n,in,in,in,in,in,\nS1,6,1.625,0.5,0.0566,0.054,0.0849"
    pairs = ("D=depth", "B [in]=width", "L=lip", "T MIN=", "ri=radius [in]", "Ref=id")
    options = ["--set=shape=C", *(f"--column={pair}" for pair in pairs)]
    done, found = areas(table, *options)
    assert found == [AREA]
    assert "the column" not in done.err
    done, _ = batch(table, *options, "--set=Fy=50ksi", "--set=Lb=0", "--trace=S1")
    assert "0.5563" in done.out
    # The user's word beats a key's own name.
    assert areas(stud(**{"Thickness (in)": "0.1", "u": "0.0566 in"}), "--column=u=t")[1] == [AREA]


@pytest.mark.parametrize(
    ("pair", "words"),
    [
        ("Lip", "has no '='"),
        ("Lipp (in)=lip", "heads no column. Did you mean 'Lip (in)'?"),
        ("Lip=dept", "'dept' is not a key. Did you mean 'depth'?"),
        ("lip=Stiffener", "The header comes first"),
        ("Lip=load", "it is a force, but 'in' measures a length"),
    ],
)
def test_a_bad_column_option_is_refused(areas, pair, words):
    done, _ = areas(STUD, "--column", pair)
    assert (done.status, words in done.err) == (2, True)


@pytest.mark.parametrize("mark", ["600S162-54", "B1", "7", "Roof purlin"])
def test_marks_under_member_name_the_rows(areas, mark):
    done, found = areas(stud("Name", "Member", Member=mark))
    assert found == [AREA]
    assert "'Member' holds names" in done.err


def test_marks_under_other_keys_but_no_mistaken_choice(areas):
    assert areas(stud("Name", "Span", Span="S1"))[1] == [AREA]
    assert areas(stud("Name", "Axis", Axis="A1", G="G450"))[1] == [AREA]
    assert areas(stud("Name", "Basis", Basis="ASD-16"))[0].status == 2
    for header, cell in (("Member", "colum"), ("basis", "ASD-16"), ("Shape", "sigma")):
        done, _ = areas(stud(**{header: cell}))
        assert (done.status, "is not a choice" in done.err) == (2, True)


@pytest.mark.parametrize(
    "line",
    [
        "Level 1,,,,,,",
        "Total weight,,,,,,",
        "1. All steel to ASTM A653.,,,,,,",
        ",Zee,,,,,",
        ",,2. Depths are overall,,,,",
        "Notes: see A, B and C,,,,,",
        ",".join(["By others"] * 7),
        ",".join(STUD),
        ",,in,in,in,in,in",
    ],
)
def test_notes_and_headings_are_no_members(areas, line):
    done, found = areas(text(STUD, line, ",".join(STUD.values())))
    assert (done.status, found) == (0, [AREA, AREA])
    assert (done.err.count("warning"), "line 3" in done.err) == (1, True)


@pytest.mark.parametrize("line", ["B2,C,,,,,", "B2,,TBD,TBD,TBD,TBD,", ",,#REF!,,,,", ",,6,,,,"])
def test_an_unfinished_member_is_no_note(areas, line):
    done, found = areas(text(STUD, line))
    assert (done.status, len(found)) == (2, 2)


@pytest.mark.parametrize(
    "line",
    [",".join(STUD).replace("(in)", "(mm)"), ",,mm,mm,mm,mm,mm", "Name,Shape,Width,Depth,Lip,t,R"],
)
def test_a_second_header_that_differs_is_refused(areas, line):
    done, found = areas(text(STUD, line, ",".join(STUD.values())))
    assert (done.status, found, "line 3: this is a second header" in done.err) == (2, [], True)


def test_an_empty_cell_that_means_none_leaves_a_member(areas):
    shared = [
        f"--set={header}={cell}" for header, cell in list(stud().items())[1:] if cell != "0.5"
    ]
    assert len(areas("id,lip [in]\nlipped,0.5\nplain,\n", *shared)[1]) == 2


def test_select_takes_a_catalogues_own_sizes(write):
    found, warned = said(edition("s100-16").select, JOIST, write(STUDS, "studs.csv"))
    assert [section.name for section in found.sections] == ["600S200-54"]
    # SFIA's areas.
    assert [s.area.value for s in found.too_weak] == pytest.approx([0.514, 0.556], abs=0.0005)
    assert found.lightest["A"].value == pytest.approx(0.613, abs=0.0005)
    assert found.to_dict()["from_case"] == ["shape", "Fy", "basis", "unbraced_length", "moment"]
    assert warned == ""


def test_select_tells_each_size_that_it_takes_from_the_case(write):
    table = STUDS.replace("Design Thickness", "Gauge").replace("54,6,2,", "54,6,,")
    found, warned = said(edition("aisi-1980").select, JOIST, write(table, "studs.csv"))
    assert "every section takes the case's thickness = 0.0713 in" in warned
    assert "'Gauge (in)' is not read" in warned
    assert "line 4: 'width' is not given, so it is the case's 2.5 in" in warned
    assert "Sizes from the case: thickness = 0.0713 in" in str(found)
    assert "Columns not read: Gauge (in)" in str(found)
    data = found.to_dict()
    assert data["sizes_from_case"] == {"thickness": "0.0713 in"}
    assert data["columns_not_read"] == ["Gauge (in)"]


def test_select_tells_of_a_column_that_replaces_a_demand():
    table = {"depth": ["6 in"], "Moment (kip-in)": [30]}
    _, warned = said(edition("aisi-1980").select, JOIST, table)
    assert "'Moment (kip-in)' replaces the case's moment, 24 kip*in" in warned


def test_validate_names_specimens_and_unread_columns():
    table = {"Source": "Inland", "specimen_name": ["H1", "H2", "H2"], "Coupon (ksi)": 52} | HAT
    table["Pt (lb)"] = [1000, 2000, 3000]
    found, warned = said(coldspec.validate, table, "aisi-1980", columns={"Pt": "tested"})
    assert list(found.columns["id"]) == ["H1", "H2, line 2", "H2, line 3"]
    assert list(found.columns["tested"]) == [1, 2, 3]
    assert "'Coupon (ksi)' is not read" in warned


@pytest.mark.parametrize(
    ("key", "value", "meant"),
    [
        ("thicknes", "1 mm", "thickness"),
        ("raduis", "1 mm", "radius"),
        ("unbrased_lenght", "1 m", "unbraced_length"),
        ("spans", "25 ft", "span"),
        ("spans", ["25 ft", "25 ft"], None),
        ("loads", "uniform", None),
        ("section", "600S162-54", None),
        ("lap", "2 ft", None),
        ("plies", 2, None),
        ("deflection_limit", "L/180", None),
        ("KL_r", 100, None),
        ("moment_y", "1 kip*in", None),
        ("weight", 2, None),
    ],
)
def test_a_suggested_key_is_of_the_right_kind_or_is_not_made(key, value, meant):
    with pytest.raises(ColdspecError) as caught:
        edition("aisi-1980").check(HAT | {key: value})
    assert caught.value.message.partition("Did you mean ")[2] == (f"'{meant}'?" if meant else "")
