"""The example notebook, in a real Jupyter kernel."""

import os

import nbformat
import pytest
from nbclient import NotebookClient
from support import ROOT

PATH = ROOT / "examples" / "yield-cap.ipynb"


def test_it_is_stored_without_outputs():
    notebook = nbformat.read(PATH, as_version=4)
    nbformat.validate(notebook)
    assert not any(cell.get("outputs") or cell.get("execution_count") for cell in notebook.cells)


@pytest.mark.slow
def test_it_runs_and_shows_its_answers(tmp_path, monkeypatch):
    monkeypatch.setenv("PYTHONPATH", str(ROOT / "engine"), prepend=os.pathsep)
    for name in ("IPYTHONDIR", "JUPYTER_DATA_DIR"):  # so that no kernel of the user's is chosen
        monkeypatch.setenv(name, str(tmp_path))
    notebook = nbformat.read(PATH, as_version=4)
    place = {"metadata": {"path": str(tmp_path)}}
    NotebookClient(notebook, timeout=None, startup_timeout=600, resources=place).execute()
    outputs = [output for cell in notebook.cells for output in cell.get("outputs", ())]
    # Table 7b of Santaputra and Yu (1983). Nothing else is printed, and nothing warns.
    printed = "".join(output.text for output in outputs if output.output_type == "stream")
    assert printed == "68 beams, mean 1.046\n"
    rule, diff, *plotted = (output.data["text/html"] for output in outputs if "data" in output)
    assert "<math" in rule and "changed cases" in diff
    assert ["<img" in page for page in plotted] == [True, True, True]
