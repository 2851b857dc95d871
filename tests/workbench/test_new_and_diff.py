import coldspec
import pytest
from coldspec.rulebook.assembly import load
from support import EXAMPLE, edition


@pytest.fixture
def changes(run, write):
    def of(provisions, more=""):
        path = write(f"amends: [aisi-1980]\nprovisions: {{{provisions}}}\n{more}")
        data = run("diff", "aisi-1980", f"aisi-1980+{path}", "--format=json").data
        return {
            c["provision"]: (c["change"], c["decided_by"], *c["parts"]) for c in data["changes"]
        }

    return of


def test_a_draft_of_every_provision_changes_no_number(run, tmp_path):
    base = "aisi-1986+parks-1985"
    book, path = load(base), tmp_path / "all.yaml"
    assert run("new", path, "-e", base, *book.provisions, *book.limits).status == 0
    assert path.read_text().startswith("# yaml-language-server: $schema=file:")
    before, after = (edition(name).check(EXAMPLE) for name in (base, f"{base}+{path}"))
    assert {k: v.value for k, v in after.items()} == {k: v.value for k, v in before.items()}
    assert (after.governing, after.evidence) == (before.governing, "proposed")
    data = run("diff", base, f"{base}+{path}", "--format=json").data
    assert {change["change"] for change in data["changes"]} == {"added", "equivalent"}
    assert data["limits"] == []


def test_a_draft_does_not_apply_a_factor_on_base_twice(run, write, tmp_path):
    text = """
    amends: [aisi-1980]
    constants: {k: 0.5}
    provisions: {crippling_depth_factor: {unit: MPa, value: k*base}}
    """
    base, path = f"aisi-1980+{write(text)}", tmp_path / "again.yaml"
    run("new", path, "-e", base, "crippling_depth_factor")
    result = edition(f"{base}+{path}").calc("crippling_depth_factor", {"h": "5 in", "t": "0.05 in"})
    assert result["crippling_depth_factor"].value == pytest.approx(0.5 * (291 - 40))


def test_new_never_overwrites_and_writes_nothing_on_an_error(run, write, tmp_path):
    path = write("mine")
    done = run("new", path.with_suffix(""), "-e", "aisi-1980", "P_shear")
    assert (done.status, path.read_text()) == (2, "mine")
    done = run("new", tmp_path / "other", "-e", "aisi-1980", "P_sheer")
    assert "Did you mean 'P_shear'?" in done.err
    assert list(tmp_path.iterdir()) == [path]


def test_rewordings_are_equivalent(changes):
    found = changes(
        """
        crippling_yield_factor: {value: 1.22*Fy/33 - 0.22*(Fy/33)^2},
        crippling_bearing_factor: {cases: [
          {when: N <= 60*t, value: (t + 0.007*N)/t}, {value: 0.011*N/t + 3/4}]},
        crippling_radius_factor: {value: "min(1.06 - 0.06*R/t, 1)"},
        end_crippling_yield_factor: {value: (1.33 - 0.33*ratio) * ratio},
        ratio: {given: {Fy: ksi}, value: Fy/33},
        i_yield_factor: {given: {Fy: psi}, value: "max(1.49 - 0.53*Fy/33000, 0.6)"},
        i_interior_bearing_factor: {limits: [N <= 210*t, R/t <= 6]},
        crippling_depth_factor: {title: Another title, value: 291-0.40*h/t}
        """
    )
    assert {name: (change, *parts) for name, (change, _, *parts) in found.items()} == {
        "crippling_yield_factor": ("equivalent", "formula"),
        "crippling_bearing_factor": ("equivalent", "cases"),
        "crippling_radius_factor": ("equivalent", "cases"),
        "end_crippling_yield_factor": ("equivalent", "formula"),
        "ratio": ("added",),
        "i_yield_factor": ("equivalent", "formula"),
        "i_interior_bearing_factor": ("equivalent", "limits"),
    }


def test_the_least_difference_is_a_change(changes):
    found = changes(
        """
        crippling_yield_factor: {value: (1.22 - 0.220001*Fy/33) * Fy/33},
        crippling_bearing_factor: {cases: [
          {when: N/t < 60, value: 1 + 0.007*N/t}, {value: 0.75 + 0.011*N/t}]},
        crippling_depth_factor: {cases: [{when: 100 < h/t < 100.01, value: 1}, {value: base}]},
        crippling_radius_factor: {limits: [R/t <= 6.001]},
        i_yield_factor: {given: {Fy: MPa}, value: "max(1.49 - 0.53*Fy/33, 0.6)"},
        end_crippling_yield_factor: {value: base(Fy=2*Fy)}
        """
    )
    assert len(found) == 6
    assert {change for change, *_ in found.values()} == {"changed"}
    assert found["crippling_radius_factor"][2:] == ("limits",)


def test_old_stands_beside_new_under_its_clause(run):
    out = run("diff", "aisi-1980+santaputra-1983", "aisi-1980").out
    lines = [" ".join(line.split()) for line in out.splitlines()]
    assert "Fy <= 190 Fy <= 80" in lines
    assert lines.index("3.5.1") < lines.index("limit: R/t <= 10 limit: R/t <= 6")
    assert "model_moment: removed" in lines
    assert max(map(len, out.splitlines())) <= 100


def test_what_no_sample_tried_is_not_called_equivalent():
    rare = " and ".join(
        f"{n} < {name} < {n}.001" for n, name in enumerate(["h/t", "N/t", "R/t"], 2)
    )
    given = {"h": "in", "N": "in", "R": "in", "t": "in"}
    for stated in (
        {"cases": [{"when": rare, "value": "2*base"}, {"value": "base"}]},
        {"limits": [{"when": rare, "condition": "h < 0"}]},
    ):
        provisions = {"crippling_yield_factor": {"given": given, **stated}}
        mine = edition("aisi-1980").amend({"provisions": provisions})
        assert coldspec.diff(edition("aisi-1980"), mine).changes == dict.fromkeys(
            provisions, "changed"
        )


def test_what_checks_a_way_of_failing_is_shown_and_compared():
    def checked_by(*names):
        mode = {"value": True, "checked_by": names}
        return edition("aisi-1980").amend({"provisions": {"may_shear": mode}})

    both = checked_by("P_shear", "V_shear")
    assert "checked by: P_shear, V_shear" in str(both.show("may_shear"))
    assert coldspec.diff(both, checked_by("V_shear", "P_shear")).changes == {}
    assert coldspec.diff(both, checked_by()).changes == {"may_shear": "changed"}
