"""What several test files share."""

import csv
import itertools
import math
import random
from functools import cache
from pathlib import Path

import coldspec
import pytest

ROOT = Path(__file__).parents[1]
EXAMPLE = ROOT / "examples" / "hat-beam.yaml"

HAT = {
    "units": "us",
    "shape": "hat",
    "depth": 2.5,
    "width": 2.5,
    "overall_width": 5.2,
    "lip": 0.5,
    "radius": 0.125,
    "thickness": 0.048,
    "Fy": 50,
    "loading": "third_points",
    "span": 36,
    "bearing": 2,
}

# Editions are immutable, so tests share them and their plans.
edition = cache(coldspec.edition)


EDITIONS = ["aisi-1968", "aisi-1980", "guide-1981", "aisi-1986", "automotive-manual", "s100-16"]
STATES = [("x", "top"), ("x", "bottom"), ("y", "top"), ("y", "bottom")]


def sampled(*choices, quick):
    """Every combination as a test's parameters, all but a seeded few of them marked slow."""
    combinations = list(itertools.product(*choices))
    chosen = random.Random(quick).sample(combinations, quick)
    return [
        pytest.param(*c, marks=[] if c in chosen else pytest.mark.slow, id=" ".join(map(str, c)))
        for c in combinations
    ]


def rows_of(dataset):
    with (ROOT / "datasets" / f"{dataset}.csv").open(encoding="utf-8") as file:
        return list(csv.DictReader(file))


def calculator(line):
    """Work a printed line with Python's own arithmetic, not the engine's."""
    names = {name: getattr(math, name) for name in ("sqrt", "log", "exp", "sin", "cos")}
    return eval(
        line.replace("^", "**"), {"__builtins__": {"min": min, "max": max, "abs": abs}}, names
    )


def random_hat(rng):
    t = rng.uniform(0.025, 0.1)
    radius = t * rng.uniform(0.5, 5.5)
    width, depth = rng.uniform(1.5, 6), rng.uniform(1.5, 4.5)
    return HAT | {
        "thickness": t,
        "radius": radius,
        "width": width,
        "depth": depth,
        "overall_width": width + rng.uniform(3, 4),
        "lip": rng.choice([0, radius + t + rng.uniform(0.1, 0.5)]),
        "Fy": rng.uniform(30, 80),
        "loading": rng.choice(["midspan", "third_points", "quarter_points", "uniform"]),
        "span": rng.uniform(36, 90),
        "bearing": rng.uniform(1, 4),
    }
