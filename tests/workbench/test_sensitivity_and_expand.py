import pytest
from support import EXAMPLE, HAT, calculator, edition


def sensitivity(run, *arguments):
    return run("check", EXAMPLE, "--sensitivity", "--format=json", *arguments).data


def test_a_compact_beam_in_bending_goes_as_fy_over_span(run):
    stocky = ("--set=thickness=0.1in", "--set=span=200in", "--set=bearing=")
    data = sensitivity(run, "-e", "aisi-1980", *stocky)
    assert data["governing"] == "P_bending"
    assert data["sensitivity"]["Fy"] == pytest.approx(1)
    assert data["sensitivity"]["span"] == pytest.approx(100 / 1.01 - 100)
    assert data["sensitivity_down"]["span"] == pytest.approx(100 / 0.99 - 100)


def test_it_goes_through_solves_and_takes_in_defaults(run):
    found, spec = sensitivity(run, "-e", "aisi-1986")["sensitivity"], edition("aisi-1986")
    case = HAT | {"E": 29500}
    for name in ("thickness", "width", "E"):
        more = spec.check(case | {name: 1.01 * case[name]})["capacity"].value
        assert found[name] == pytest.approx(100 * (more / spec.check(HAT)["capacity"].value - 1))
        assert found[name]


def test_no_figure_is_given_past_a_limit(run):
    data = sensitivity(run, "-e", "aisi-1980", "--set=Fy=80ksi")
    assert data["sensitivity"]["Fy"] is None
    assert data["sensitivity_notes"]["Fy"] == "1% more is outside the limits"
    assert sensitivity(run, "-e", "aisi-1980", "--set=Fy=81ksi")["sensitivity"] == {}


@pytest.mark.parametrize("form", ["text", "markdown", "html"])
def test_every_report_has_it(run, form):
    done = run("check", EXAMPLE, "-e", "aisi-1980", "--summary", "--sensitivity", "--format", form)
    assert "per cent change of the capacity" in done.out


def expanded(run, name, provision, *settings):
    options = [f"--set={setting}" for setting in settings]
    return run("show", name, provision, "--expand", "--format=json", *options).data


def test_the_closed_form_works_out_to_the_hand_value_across_units_and_base(run, write):
    text = """
    amends: [aisi-1980]
    constants: {share: 0.9}
    provisions:
      crippling_depth_factor: {unit: MPa, given: {h: mm}, value: share*base + 0.5*h}
    """
    settings = "basis=nominal", "shape=hat", "R=0.1in", "t=0.05in", "N=4in", "h=3in", "Fy=66ksi"
    spec = f"aisi-1980+{write(text)}"
    data = expanded(run, spec, "crippling_interior_one_flange", *settings, "web_angle=90deg")
    depth = 0.9 * (291 - 0.4 * 60) + 0.5 * 76.2 / 6.894757
    load = 1.85 * 0.05**2 * (1.22 - 0.44) * 2 * (1.06 - 0.12) * depth * (0.75 + 0.88)
    assert calculator(data["expanded"]) == pytest.approx(load)


def test_arguments_reach_beneath_and_cases_stay_open(run):
    data = expanded(run, "aisi-1986", "unstiffened_effective_width")
    assert data["expanded"].startswith("{w if 1.052/sqrt(0.43)*w/t*sqrt(f/E) <= 0.673; ")
    assert data["names"] == {"w": "in", "t": "in", "f": "ksi", "E": "ksi"}
    assert r"1.052/\sqrt{0.43}" in data["latex"]
    assert r"\text{otherwise}" in data["latex"]


def test_expand_needs_a_provision(run):
    assert run("show", "aisi-1980", "--expand").status == 2
