"""Case files as people type and save them, and the limits on any YAML file."""

import json

import pytest
from coldspec.errors import ColdspecError
from support import EXAMPLE, HAT, edition

CLEAN = EXAMPLE.read_text()
TYPED = """\
Title: Träger
SHAPE: Top Hat
Depth: 2 1/2"
width: 2-1/2 in.
Overall Width: 132.08\N{NO-BREAK SPACE}mm
lip (in): ½
R: 1/8 in
t: 1,2192 mm
F_y:\N{NO-BREAK SPACE}50,000 psi
loading: Third-Points
span: 3'-0"
bearing_mm: 50.8
Shear Lag: YES
fastened: false
e: 29,500 KSI
"""
AS_JSON = json.dumps(HAT | {"title": "Träger 🏗", "shear_lag": True, "E": None}, indent="\t")


@pytest.fixture
def check(tmp_path):
    def check_file(data):
        (tmp_path / "case.yaml").write_bytes(data if isinstance(data, bytes) else data.encode())
        return edition("aisi-1980").check(tmp_path / "case.yaml", units="us")

    return check_file


@pytest.mark.parametrize(
    "saved",
    [
        TYPED,
        "\ufeff" + TYPED.replace("\n", "\r\n"),
        TYPED.encode("utf-16"),
        TYPED.encode("cp1252"),
        f"```yaml\n{TYPED}```\n",
        AS_JSON,
        AS_JSON.replace("\t", "").replace("\n", "").replace(": ", ":"),
        AS_JSON.replace("{", '{\n// a comment\n"$schema": "case.json",'),
    ],
    ids=range(8),
)
def test_each_way_of_typing_and_saving_gives_the_clean_result(check, saved):
    result = check(saved)
    assert result["capacity"].value == pytest.approx(check(CLEAN)["capacity"].value)
    assert "Träger" in result.trace()


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("thickness:", "T:", "line 9: 'T' is not a key of a case. A lone letter's case matters"),
        ("Fy:", "t: 1 mm\nFy:", "line 10: 'thickness' is given twice"),
        ("span: 36 in", "span: 1,200 mm", "line 12: 'span': '1,200' could be 1200 or 1.200"),
        ("span: 36 in", "span:36 in", "line 12: this is not valid YAML. Write 'span: '"),
        ("span: 36 in", "span = 36 in", "line 12: this is not valid YAML. Write 'span: '"),
        ("member: beam", "axis: -x", "'-x' is not a choice"),
        ("member: beam", "shear_lag: -1", "neither yes nor no"),
    ],
)
def test_what_could_be_misread_is_refused(check, old, new, words):
    with pytest.raises(ColdspecError, match=words):
        check(CLEAN.replace(old, new))


def test_a_slip_of_units_is_questioned(check):
    assert not [note for note in check(CLEAN).to_dict()["notes"] if "slip" in note]
    result = check(CLEAN + "E: 200 ksi\n")
    question = (
        "'E' is 200 ksi, far from any real member's (20000 to 35000 ksi): a likely slip of units. "
        "Did you mean 200 GPa?"
    )
    assert question in result.to_dict()["notes"]
    assert question in " ".join(result.trace(summary=True).split())


def test_a_slip_that_makes_the_section_impossible_is_named_in_the_error(check):
    with pytest.raises(ColdspecError, match=r"'thickness' is 48 in, .* Did you mean 48 mil\?"):
        check(CLEAN.replace("0.048 in", "48 in"))


def aliased(seed, levels):
    lines = (f"a{n + 1}: &a{n + 1} [{f'*a{n}, ' * 9}]" for n in range(levels))
    return "\n".join([f"a0: &a0 {seed}", *lines])


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("# " + "x" * 1_000_000, "over 1,000,000 bytes"),
        ("a: " + "[" * 31 + "]" * 31, "nests over 30 deep"),
        ("a: " + "[" * 900_000, "nests over 30 deep"),
        ("- " * 400_000, "nests over 30 deep"),
        ("a: &a [*a]", "nests over 30 deep"),
        ("a: [" + "1," * 400_000 + "]", "over 20,000 values"),
        (aliased("x", 12), "over 20,000 values"),
        (aliased("x" * 900_000, 3), "over 1,000,000 characters"),
    ],
    ids=range(8),
)
def test_a_file_past_a_limit_is_refused(check, text, words):
    with pytest.raises(ColdspecError, match=words):
        check(text)


@pytest.mark.parametrize(
    ("value", "words"), [("-" * 61 + "1", "nests over 60 deep"), ("1+" * 1000 + "1", "over 2000")]
)
def test_an_expression_past_a_limit_is_refused(write, value, words):
    head = "format: 1\nid: mine\nversion: 0.1.0\ntitle: Mine\namends: [aisi-1980]\n"
    path = write(f"{head}provisions:\n  P_shear: {{value: '{value}'}}\n")
    with pytest.raises(ColdspecError, match=f"line 7: .*{words}"):
        edition(f"aisi-1980+{path}")
