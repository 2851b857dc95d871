"""docs/proposing.md: its commands run, and print what the page says."""

import re
import shlex

import pytest
from support import ROOT


@pytest.mark.slow
def test_the_study(run, tmp_path, monkeypatch):
    (tmp_path / "examples").symlink_to(ROOT / "examples")
    monkeypatch.chdir(tmp_path)
    page = (ROOT / "docs" / "proposing.md").read_text("utf-8")
    printed = ""
    for language, text in re.findall(r"```(\w+)\n(.*?)```", page, re.DOTALL):
        if language == "sh":
            runs = [run(*shlex.split(line)[1:]) for line in text.replace("\\\n", "").splitlines()]
            assert [done.status for done in runs] == [0] * len(runs), text
            printed = " ".join(" ".join(done.out for done in runs).split())
        elif language == "text":
            for excerpt in text.split("..."):
                assert " ".join(excerpt.split()) in printed
        else:
            assert text in (ROOT / "examples" / "amendments" / "yield-cap.yaml").read_text("utf-8")
    assert "crippling_yield_factor:" in (tmp_path / "my-cap.yaml").read_text("utf-8")
    assert "cap: 1.94" in (tmp_path / "fitted.yaml").read_text("utf-8")
    assert (tmp_path / "inland.png").read_bytes().startswith(b"\x89PNG")
