import pytest
from support import EXAMPLE


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("width: 2.5 in", "width: 0.3 in", "line 5: 'width': it leaves no room"),
        ("depth: 2.5 in", "depth: 0.3 in", "line 4: 'depth': it leaves no room"),
        ("overall_width: 5.2 in", "overall_width: 2.8 in", "'overall_width': it leaves no room"),
        ("lip: 0.5 in", "lip: 0.1 in", "'lip': it is shorter than its own bend"),
        ("0.048 in", "0.048", "line 9: 'thickness': it has no unit"),
        ("0.048 in", "0.048 ksi", "'thickness': it is a length, but 'ksi' measures a stress"),
        ("0.048 in", "0.048 furlong", "'thickness': 'furlong' is not a unit"),
        ("0.048 in", "-0.048 in", "'thickness': it must be more than 0"),
        ("0.048 in", ".nan", "'thickness': '.nan' is not a number"),
        ("0.048 in", "[1 in, 2 in]", "'thickness': it takes one number"),
        ("thickness:", "thicknes:", "'thicknes' is not a key of a case. Did you mean 'thickness'?"),
        ("span: 36 in", "span: 36 in\nspan: 40 in", "'span' is given twice, first on line 12"),
        ("span: 36 in", "", "'span' is missing"),
        ("shape: hat", "", "'shape' is missing"),
        ("shape: hat", "shape: hta", "Did you mean 'hat'?"),
        ("shape: hat", "shape: channel", "'unbraced_length' is missing"),
        ("third_points", "two_points", "'load_offset' is missing"),
        ("bearing: 2 in", "bearing: 13 in", "'bearing': the bearings of the two loads overlap"),
        ("bearing: 2 in", "load: 1 kip", "'basis': a demand needs it stated"),
        ("shape: hat", "shape: [hat", "not valid YAML"),
    ],
)
def test_a_bad_case_is_refused_by_its_key(run, write, old, new, words):
    path = write(EXAMPLE.read_text().replace(old, new, 1), "case.yaml")
    done = run("check", path, "-e", "aisi-1980", "--extrapolate")
    assert (done.status, done.out) == (2, "")
    assert str(path) in done.err
    assert words in done.err


def test_a_key_of_another_edition_is_accepted_with_a_note(run):
    done = run("check", EXAMPLE, "-e", "aisi-1980", "--set", "Fpr=30 ksi", "--summary")
    assert done.status == 0
    assert "'Fpr' belongs to another edition" in done.out
