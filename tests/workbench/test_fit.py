"""Synthetic tests of one web's crippling load, worked here without the engine."""

import numpy as np
import pytest

AMENDMENT = """\
amends: [aisi-1980]  # naïve
constants:
  a: 291  # the intercept
  b: 0.40
  k: 1
  twin: 1
  idle: 2
provisions:
  crippling_depth_factor: {value: a - b*h/t}
  crippling_slope_factor: {value: k*twin}
  end_two_flange_depth_factor: {value: idle*base}
"""
OPTIONS = ("-e", "aisi-1980", "--compare=Pw_interior_one_flange", "--format=json")


@pytest.fixture
def fitted(run, write):
    def fit(*arguments, scatter=0.0, steel_effect=0.0):
        rng = np.random.default_rng(5)
        t, depth = rng.uniform(0.04, 0.08, 40), rng.uniform(2, 7, 40)
        steel = np.arange(40) % 4
        Fy, errors = 35.0 + 10 * steel, scatter * rng.normal(size=40) + steel_effect * (steel == 0)
        factors = 1.85 * t**2 * (1.22 - 0.22 * Fy / 33) * Fy / 33 * (1.06 - 0.006 / t)
        tested = factors * (260 - 0.55 * (depth / t - 2)) * (1 + 0.014 / t) * np.exp(errors)
        lines = ["steel,units,shape,width,radius,bearing,thickness,depth,Fy,tested"]
        for row in zip(t, depth, Fy, tested, strict=True):
            lines.append(f"S{row[2]},us,box,2,0.1,2," + ",".join(map(str, row)))
        table = write("\n".join(lines), "tests.csv")
        return run("fit", write(AMENDMENT), table, *OPTIONS, *arguments)

    return fit


def test_planted_constants_are_recovered_and_written_back(fitted, tmp_path):
    done = fitted("a", "b", "-o", tmp_path / "out.yaml")
    assert done.data["constants"] == pytest.approx({"a": 260, "b": 0.55}, rel=1e-5)
    assert done.data["cross_validated"]["rms"] < 1e-6 < done.data["before"]["rms"]
    expected = AMENDMENT.replace("a: 291", "a: 260").replace("0.40", "0.55")
    assert (tmp_path / "out.yaml").read_text("utf-8") == expected


def test_a_plain_factor_has_the_standard_error_of_a_mean_of_logs(fitted, run, tmp_path):
    done = fitted("k", scatter=0.1)
    scores = run("validate", tmp_path / "tests.csv", *OPTIONS).data["scores"][0]
    logs = np.log([specimen["ratio"] for specimen in scores["specimens"]])
    k = np.exp(logs.mean())
    assert done.data["constants"]["k"] == pytest.approx(k, rel=1e-5)
    assert done.data["standard_errors"]["k"] == pytest.approx(
        k * logs.std(ddof=1) / 40**0.5, rel=1e-3
    )
    steels = np.array([int(specimen["id"].split()[1]) % 4 for specimen in scores["specimens"]])
    crossed = [value - logs[steels != own].mean() for value, own in zip(logs, steels, strict=True)]
    assert done.data["cross_validated"]["rms"] == pytest.approx(
        np.sqrt(np.mean(np.square(crossed))), rel=1e-4
    )


def test_one_odd_steel_shows_in_the_cross_validated_score(fitted):
    data = fitted("a", "b", steel_effect=0.2).data
    assert data["cross_validated"]["rms"] > 1.2 * data["after"]["rms"]


def test_constants_that_the_tests_cannot_determine_are_said_to_be_so(fitted):
    data = fitted("k", "twin", "idle", "b").data
    assert data["undetermined"].keys() == {"k", "twin", "idle"}
    assert "apart from twin" in data["undetermined"]["k"]
    assert data["constants"]["idle"] == 2
    # k*twin*(291 - b*h/t) can still be the planted line.
    assert data["constants"]["b"] == pytest.approx(0.55 * 291 / 260, rel=1e-4)


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (["twine"], "Did you mean 'twin'?"),
        (["--where=depth > 6.9"], "too few to fit 5 constants"),
        (["-o", "report.txt"], "End its name in .yaml"),
    ],
)
def test_bad_requests(fitted, arguments, words):
    done = fitted(*arguments)
    assert done.status == 2
    assert words in done.err


@pytest.mark.slow
def test_a_search_of_the_cross_validation_that_does_not_end_is_noted(fitted, monkeypatch):
    assert not [note for note in fitted("a", "b").data["notes"] if "rest" in note]
    monkeypatch.setattr("coldspec.workbench.trials.fitting._MOST_TRIALS", 1)
    assert "In 4 of the 4 fits of the cross-validation" in " ".join(fitted("a", "b").data["notes"])
