"""A command starts quickly: it imports little, and keeps its plans but never serves old ones."""

import os
import shutil
import subprocess
import sys

import pytest
from coldspec import Result
from coldspec.checks.check import check
from coldspec.evaluation import cache, plans
from coldspec.rulebook import assembly, library
from support import EXAMPLE, HAT, ROOT, edition

HEAVY = {"charset_normalizer", "dask", "jsonschema", "latex2mathml", "matplotlib", "pandas"}
HEAVY |= {"pint", "polars", "python_calamine", "scipy", "sympy", "typst", "xlsxwriter"}
SHARE = "amends: [aisi-1980]\nprovisions:\n  P_bending: {{value: {} * base}}\n"

posix = pytest.mark.skipif(os.name != "posix", reason="needs file modes and owners")


@pytest.fixture
def folder(tmp_path, monkeypatch):
    monkeypatch.setenv("COLDSPEC_CACHE", str(tmp_path / "cache"))
    return tmp_path / "cache"


@pytest.fixture
def loads(monkeypatch):
    """The editions that have been built from their files."""
    names, load = [], assembly.load
    monkeypatch.setattr(assembly, "load", lambda name: names.append(name) or load(name))
    return names


def checked(name="aisi-1980", case=HAT):
    return check(cache.cached_plans(name), case, {}, extrapolate=False, units=None)


def share_of_bending(name):
    whole = edition("aisi-1980").check(HAT)["P_bending"].value
    return pytest.approx(checked(name).results["P_bending"].value / whole)


def rewrite(path, old, new):
    """With the same size and times, so that only its bytes show the change."""
    before = path.stat()
    assert old in path.read_text("utf-8") and len(old) == len(new)
    path.write_text(path.read_text("utf-8").replace(old, new), "utf-8")
    os.utime(path, ns=(before.st_atime_ns, before.st_mtime_ns))


def test_a_check_imports_no_heavy_library(folder):
    command = [
        sys.executable,
        "-X",
        "importtime",
        "-m",
        "coldspec",
        "check",
        EXAMPLE,
        "-eaisi-1980",
    ]
    for _ in ("without the cache", "with it"):
        done = subprocess.run(command, capture_output=True, text=True, check=True)
        imported = {line.split("|")[-1].strip().split(".")[0] for line in done.stderr.splitlines()}
        assert "numpy" in imported and not imported & HEAVY


@pytest.mark.parametrize("name", library.shipped_names("edition")[-2:])
def test_a_kept_plan_gives_the_same_trace_for_other_numbers(folder, loads, monkeypatch, name):
    other = HAT | {"thickness": 0.03, "Fy": 70}
    expected = edition(name).check(other).trace()
    checked(name)
    monkeypatch.setattr(plans, "Plan", None)
    assert Result(checked(name, other)).trace() == expected
    assert loads == [name]


def test_an_included_file_of_ones_own_that_changes(folder, write):
    inner = write(SHARE.format(0.5), "inner.yaml")
    name = f"aisi-1980+{write('amends: [aisi-1980]' + os.linesep + 'includes: [inner.yaml]')}"
    assert share_of_bending(name) == 0.5
    rewrite(inner, "0.5", "0.7")
    assert share_of_bending(name) == 0.7
    inner.unlink()
    with pytest.raises(ValueError, match="cannot read"):
        checked(name)


def test_the_same_name_in_another_folder(folder, tmp_path, monkeypatch):
    for share in (0.5, 0.7):
        (here := tmp_path / str(share)).mkdir()
        (here / "mine.yaml").write_text(SHARE.format(share))
        monkeypatch.chdir(here)
        assert share_of_bending("aisi-1980+./mine.yaml") == share


@pytest.mark.slow
def test_a_shipped_rule_or_the_engine_that_changes(folder, tmp_path):
    for part in ("engine", "rules", "editions"):
        shutil.copytree(ROOT / part, tmp_path / part)
    script = (
        "from coldspec.evaluation import cache; from coldspec.checks import check; "
        "plans = cache.cached_plans('aisi-1980'); "
        f"found = check.check(plans, {HAT}, {{}}, extrapolate=False, units=None); "
        "print(found.results['P_shear'].value)"
    )

    def shear():
        settings = os.environ | {"PYTHONPATH": str(tmp_path / "engine")}
        return float(subprocess.check_output([sys.executable, "-B", "-c", script], env=settings))

    first = shear()
    rewrite(tmp_path / "rules/members/loading.yaml", "value: 2 * V_shear", "value: 4 * V_shear")
    assert shear() == pytest.approx(2 * first)
    with (tmp_path / "engine/coldspec/evaluation/formulas.py").open("a") as source:
        source.write('_ARITHMETIC["*"] = lambda a, b: (6 if a == 4 else a) * b\n')
    assert shear() == pytest.approx(3 * first)


@pytest.mark.parametrize("damage", [lambda data: b"", lambda data: data.replace(b"hat", b"cat")])
def test_a_damaged_entry_is_built_again(folder, loads, damage):
    expected = checked().results
    (entry,) = folder.iterdir()
    entry.write_bytes(damage(entry.read_bytes()))
    assert checked().results == checked().results == expected
    assert len(loads) == 2


@posix
def test_nothing_is_read_that_others_could_have_written(folder, loads, monkeypatch):
    checked()
    (entry,) = folder.iterdir()
    monkeypatch.setattr(cache.pickle, "loads", None)
    entry.chmod(0o664)
    checked()
    folder.chmod(0o777)
    checked()
    folder.chmod(0o700)
    monkeypatch.setattr(os, "geteuid", lambda: folder.stat().st_uid + 1)
    checked()
    assert len(loads) == 4


@pytest.mark.parametrize("place", ["", "a file/cache"])
def test_with_no_folder_for_it(tmp_path, write, monkeypatch, place):
    write("", "a file")
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("COLDSPEC_CACHE", place)
    assert checked().status == "ok"
    assert [path.name for path in tmp_path.iterdir()] == ["a file"]


def test_a_folder_that_refuses_the_entry(folder):
    cache._path_for("aisi-1980").mkdir()
    assert checked().status == "ok"


def test_the_cache_stays_small(folder, monkeypatch):
    monkeypatch.setattr(cache, "_MOST_ENTRIES", 1)
    monkeypatch.setattr(cache, "_MOST_PLANS", 1)
    checked("aisi-1968")
    checked()
    checked(case=HAT | {"loading": "midspan"})
    (entry,) = folder.iterdir()
    assert len(cache._recall(entry).plans) == 1
