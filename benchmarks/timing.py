"""Times rivals by turns, so that whatever else the machine does falls on all of them alike."""

import os
import platform
import time
from pathlib import Path
from statistics import median

import numpy as np


def by_turns(jobs, rounds):
    """The median seconds of each job, after one round that is not counted."""
    seconds = [[] for _ in jobs]
    for _ in range(rounds + 1):
        for job, found in zip(jobs, seconds, strict=True):
            start = time.perf_counter()
            job()
            found.append(time.perf_counter() - start)
    return [median(found[1:]) for found in seconds]


def machine():
    info = Path("/proc/cpuinfo")
    lines = info.read_text().splitlines() if info.exists() else []
    names = (line.partition(":")[2].strip() for line in lines if line.startswith("model name"))
    return (
        f"{next(names, platform.machine())}, {os.cpu_count()} cores, {platform.system()}, "
        f"Python {platform.python_version()}, NumPy {np.__version__}"
    )
