"""The HTML in a real browser, opened from a file, offline, with the page's scripts turned off."""

import shutil

import pytest
from playwright.sync_api import sync_playwright
from support import EXAMPLE, ROOT

NAMES = ("chromium", "chromium-browser", "google-chrome")
BROWSER = next(filter(None, map(shutil.which, NAMES)), None)
QUIET = ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-sync"]
PATIENCE = 600_000  # milliseconds: only to stop a hang, so that a busy machine fails nothing

pytestmark = pytest.mark.skipif(not BROWSER, reason=f"no browser: none of {NAMES} is on PATH")

REPORTS = {
    "hat beam": ["check", EXAMPLE, "-e", "aisi-1980+santaputra-1983", "--set=title=" + "W" * 200],
    "out of range": ["check", EXAMPLE, "-e", "aisi-1980", "--set=radius=0.35in", "--units=si"],
    "column": ["check", ROOT / "examples/stud-column.yaml", "-e", "aisi-1986"],
    "comparison": ["compare", ROOT / "examples/purlin.yaml", "-e", "aisi-1968", "-e", "aisi-1986"],
    "rule book": ["show", "guide-1981"],
}
# Only a table may scroll. Anything else that passes the sheet's edge or its own box is cropped.
CROPPED = """() => {
    const edge = document.querySelector("article").getBoundingClientRect().right;
    const parts = [...document.querySelectorAll("article *:not(.table *, math *, svg *)")];
    const beyond = part => part.getBoundingClientRect().right > edge;
    const labels = [...document.querySelectorAll("svg text")].filter(label => {
        const [own, room] = [label, label.ownerSVGElement].map(x => x.getBoundingClientRect());
        return own.left < room.left || own.right > room.right || own.bottom > room.bottom;
    });
    return [...parts.filter(beyond), ...labels].map(part => part.textContent.slice(0, 80));
}"""
DEAD = """() => [...document.links].map(link => link.getAttribute("href"))
    .filter(href => !href.startsWith("#") || !document.getElementById(href.slice(1)))"""


@pytest.fixture(scope="module")
def browser():
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=BROWSER, args=QUIET, timeout=PATIENCE)


@pytest.fixture
def opened(browser, run, tmp_path):
    context = browser.new_context(offline=True, java_script_enabled=False)
    context.set_default_timeout(PATIENCE)

    def open_report(name):
        path = tmp_path / "report.html"
        run(*REPORTS[name], "-o", path)
        page, asked = context.new_page(), []
        page.on("request", lambda request: asked.append(request.url))
        page.goto(path.as_uri())
        assert asked == [path.as_uri()]
        return page

    yield open_report
    context.close()


@pytest.mark.slow
@pytest.mark.parametrize("name", REPORTS)
def test_nothing_overflows_and_no_link_is_dead(opened, name):
    page = opened(name)
    for width in (390, 1280):
        page.set_viewport_size({"width": width, "height": 800})
        assert page.evaluate("document.documentElement.scrollWidth") <= width
        assert page.evaluate(CROPPED) == []
    assert page.evaluate(DEAD) == []


@pytest.mark.slow
def test_a_symbol_leads_into_a_chapter_that_was_folded(opened):
    page = opened("column")
    step = page.locator("section", has_text="Flat depth of the web")
    page.locator("summary").first.click()
    assert not step.is_visible()
    page.locator("section", has_text="Slenderness factor, web").locator(
        "math a", has_text="w"
    ).first.click()
    assert page.url.endswith(f"#{step.get_attribute('id')}")
    assert step.is_visible()
