import io
import os
import re
import subprocess
import sys
from html.parser import HTMLParser

import coldspec
import pytest
import yaml
from coldspec.reports.publishing import publish
from coldspec.rulebook.library import shipped_names
from markdown_it import MarkdownIt
from pypdf import PdfReader
from support import EXAMPLE, HAT, ROOT, edition

# Markup of HTML, Markdown, TeX and typst, all at once.
MARKUP = '<img src=x> </h1> &lt; **b** [l](x) `c` $m$ | #panic("t") \\ ") ] /* @r'
AMENDMENT = {
    "id": "mine",
    "title": f"file {MARKUP}",
    "amends": ["aisi-1980"],
    "provisions": {
        "crippling_yield_factor": {
            "title": f"rule {MARKUP}",
            "clause": f"clause {MARKUP}",
            "symbol": '<b>$#x"\\',
            "cases": [{"title": f"case {MARKUP}", "value": "1.25"}],
            "notes": [f"Note {MARKUP}"],
        }
    },
}


class Page(HTMLParser):
    def __init__(self, source):
        super().__init__()
        self.tags, self.ids, self.links, self.text = set(), [], [], ""
        self.feed(source)

    def handle_starttag(self, tag, attributes):
        attributes = dict(attributes)
        self.tags.add(tag)
        self.ids += [attributes["id"]] if "id" in attributes else []
        self.links += [attributes[key] for key in ("href", "src") if key in attributes]

    def handle_data(self, data):
        self.text += data.replace("\xa0", " ")


def pages_of(data):
    return [page.extract_text() for page in PdfReader(io.BytesIO(data)).pages]


def html(result):
    return result.render("html").decode()


def head_of(result):
    return Page(html(result).partition("<h2>")[0].partition("<body>")[2]).text


def assert_links_hold(source):
    page = Page(source)
    assert len(page.ids) == len(set(page.ids))
    assert {link for link in page.links if not link.startswith("data:")} <= {
        f"#{i}" for i in page.ids
    }


@pytest.fixture(scope="module")
def marked_up(tmp_path_factory):
    path = tmp_path_factory.mktemp("rules") / "mine.yaml"
    path.write_text(yaml.safe_dump(AMENDMENT), "utf-8")
    case = HAT | {key: f"{key} {MARKUP}" for key in ("title", "project", "engineer")}
    return coldspec.edition(f"aisi-1980+{path}").check(case)._report()


@pytest.mark.slow
@pytest.mark.parametrize("form", ["html", "markdown", "pdf"])
def test_a_users_text_stays_text(marked_up, form):
    data = publish(marked_up, form)
    if form == "pdf":
        text = "".join(pages_of(data))
    else:
        markdown = MarkdownIt("commonmark").enable(["table", "strikethrough"])
        markdown.validateLink = lambda _: True
        page = Page(data.decode() if form == "html" else markdown.render(data.decode()))
        assert all(link.startswith(("#", "data:image/svg")) for link in page.links)
        assert not page.tags & {"script", "img" if form == "html" else "b"}
        text = page.text
    for word in ("title", "project", "engineer", "file", "rule", "clause", "case", "Note"):
        assert "".join(f"{word} {MARKUP}".split()) in "".join(text.split()), word


def test_a_symbol_cannot_end_the_mathematics_of_markdown(marked_up):
    source = re.sub(r"\\.", "", publish(marked_up, "markdown").decode())
    assert "<" not in source
    assert all(line.count("$") % 2 == 0 for line in source.splitlines())


def test_a_subscript_opens_no_emphasis_in_markdown():
    source = publish(edition("s100-16").check(ROOT / "examples/purlin.yaml")._report(), "markdown")
    tokens = [t for block in MarkdownIt().parse(source.decode()) for t in block.children or ()]
    assert rb"\lambda_{d}" in source
    assert [t.markup for t in tokens if t.type == "em_open" and t.markup == "_"] == []


def test_the_head_says_what_limits_the_answer():
    text = head_of(edition("aisi-1980").check(HAT | {"radius": 0.35}, extrapolate=True))
    for words in ("kip, extrapolated", "exceeds 6", "Web crippling at the supports"):
        assert words in text
    assert "Recalled rules" not in text
    guess = {"provisions": {"P_crippling": {"value": "base", "evidence": "recalled"}}}
    assert "Recalled rules" in head_of(edition("aisi-1980").amend(guess).check(HAT))
    text = head_of(edition("aisi-1980+santaputra-1983-yield").check(HAT))
    assert re.search("Proposed rules.*Eq. 48 of santaputra-1983-yield", text)
    text = head_of(edition("aisi-1980").check(HAT | {"radius": 0.35}))
    assert "No capacity: outside the limits" in text
    assert ">governs" not in html(edition("aisi-1980").check(HAT | {"radius": 0.35}))


def test_the_head_names_an_extrapolated_result_that_the_capacity_does_not_rest_on():
    case = HAT | {"radius": 0.35, "loading": "uniform"}
    result = edition("aisi-1980").check(case, extrapolate=True)
    assert result.status == "ok"
    assert re.search("Extrapolated.*interior one-flange loading.*exceeds 6", head_of(result))


def test_each_mode_has_a_bar_of_its_length_and_one_governs():
    result = edition("aisi-1980").check(HAT)
    bars = re.findall(r'width:([\d.]+)%.*?"remark">(\w*)', html(result))
    modes = ["P_bending", "P_crippling", "P_shear", "P_bending_crippling", "P_bending_shear"]
    shares = [100 * result[mode].value / result["P_shear"].value for mode in modes]
    assert [float(width) for width, _ in bars] == pytest.approx(shares, abs=0.06)
    assert [remark for _, remark in bars] == ["governs", "", "", "", ""]


def step_named(source, title):
    return next(step for step in source.split("<section") if f"<h4>{title}" in step)


def test_each_symbol_links_to_what_gave_it():
    source = html(edition("aisi-1980").check(HAT))
    work = step_named(source, "Effective width, top flange").partition('class="work"')[2]
    targets = {
        Page(symbol).text: target
        for target, symbol in re.findall('href="#(.*?)".*?>(.*?)</a>', work)
    }
    assert targets.pop("t") == "input-thickness"
    for symbol, title in {
        "w": "Flat width of a flange between two webs",
        "f": "Greatest compression",
        "(w/t)lim": "Greatest w/t that is fully effective",
    }.items():
        assert f'id="{targets.pop(symbol)}"' in step_named(source, title)
    assert not targets


def test_an_amended_step_stands_beside_what_it_replaced_and_si_beside_ksi():
    result = edition("aisi-1980+santaputra-1983").check(HAT | {"Fy": 100}, units="si")
    new, _, old = step_named(html(result), "Yield strength factor").partition('class="replaced"')
    assert all(words in Page(new).text for words in ("1.690", "santaputra-1983-yield"))
    assert all(words in Page(old).text for words in ("Clause 3.5.1", "1.22", "0.22"))
    text = Page(html(result)).text
    assert "= 689.5 MPa" in text and re.search(r"= [\d.]+ in = [\d.]+ mm", text)


@pytest.mark.slow
@pytest.mark.parametrize("name", shipped_names("edition"))
def test_every_member_has_a_report_with_no_dead_link(name):
    for member in ("purlin", "stud-column"):
        result = edition(name).check(ROOT / "examples" / f"{member}.yaml")
        source = html(result)
        assert_links_hold(source)
        assert_links_hold(html(result.summary()))
        assert not re.search(r"\b(nan|inf|None)\b", Page(source.partition("<body>")[2]).text)


def test_a_pdf_has_page_numbers_a_running_head_and_the_rule_sets(run, tmp_path):
    assert (
        run("check", EXAMPLE, "-e", "aisi-1980", "--summary", "-o", tmp_path / "a.PDF").status == 0
    )
    pages = pages_of((tmp_path / "a.PDF").read_bytes())
    assert len(pages) > 1
    for number, text in enumerate(pages, 1):
        assert f"Page {number} of {len(pages)}" in text
        assert "Hat beam under third-point loads" in text
    digest = edition("aisi-1980").check(EXAMPLE).to_dict()["rules_digest"][:16]
    assert "CHECKED BY" in pages[0].upper()
    assert all(words in "".join(pages) for words in (digest, f"coldspec {coldspec.__version__}"))


def test_without_typst_the_message_has_the_install_command(run, tmp_path, monkeypatch):
    monkeypatch.setitem(sys.modules, "typst", None)
    done = run("check", EXAMPLE, "-e", "aisi-1980", "-o", tmp_path / "a.pdf")
    assert (done.status, list(tmp_path.iterdir())) == (2, [])
    assert 'pip install ".[pdf]"' in done.err


def test_the_same_input_gives_the_same_bytes(tmp_path):
    script = f"""import coldspec
result = coldspec.edition("aisi-1980+santaputra-1983").check({HAT!r})
for name in ("a.html", "a.md", "a.pdf"):
    result.save(name, summary=name == "a.pdf")"""
    environment = os.environ | {"PYTHONHASHSEED": "1", "TZ": "Asia/Tokyo"}
    subprocess.run([sys.executable, "-c", script], cwd=tmp_path, env=environment, check=True)
    for name in ("a.html", "a.md", "a.pdf"):
        theirs = (tmp_path / name).read_bytes()
        edition("aisi-1980+santaputra-1983").check(HAT).save(
            tmp_path / name, summary=name == "a.pdf"
        )
        assert (tmp_path / name).read_bytes() == theirs
    assert not PdfReader(tmp_path / "a.pdf").metadata.creation_date


def test_reports_in_one_notebook_keep_their_anchors_and_styles_apart():
    one, other = (edition("aisi-1980").check(HAT | {"Fy": Fy})._repr_html_() for Fy in (40, 50))
    assert_links_hold(one + other)
    style = re.sub(r"/\*.*?\*/", "", one.partition("</style>")[0].removeprefix("<style>"))
    assert all(
        rule.strip().startswith((".coldspec", "@")) for rule in re.findall(r"([^{}]+)\{", style)
    )
    assert "<details" in one
    assert " open>" not in one


def test_a_comparison_in_each_format(run, tmp_path):
    stud = ROOT / "examples/stud-column.yaml"
    arguments = ["compare", stud, "-e", "aisi-1986", "-e", "guide-1981"]
    capacity = edition("aisi-1986").check(stud)["capacity"].value
    assert run(*arguments, "-o", tmp_path / "a.pdf").status == 0
    pdf = "".join(pages_of((tmp_path / "a.pdf").read_bytes()))
    for text in (
        pdf,
        run(*arguments, "--format=html").out,
        run(*arguments, "--format=markdown").out,
    ):
        assert all(words in text for words in (f"{capacity:.2f}", "B, guide-1981: no capacity"))


def test_an_impact_has_its_section_and_its_history():
    result = edition("aisi-1968+zanoni-1971").impact(ROOT / "examples/impact-beam.yaml")
    source = html(result)
    assert_links_hold(source)
    assert source == html(result)
    for words in ("The section, to scale", '<img alt="Plot"', "Peak deflection at midspan: "):
        assert words in source


def test_a_rule_book_has_every_provision(run):
    name = "aisi-1980+santaputra-1983"
    source = run("show", name, "--format=html").out
    assert_links_hold(source)
    listed = run("show", name, "--format=json").data["provisions"]
    assert {f"rule-{provision['name']}" for provision in listed} <= set(Page(source).ids)
    one = run("show", name, "crippling_radius_factor", "--format=markdown").out
    assert all(words in one for words in (r"R/t\le 10", "Eq. 45", r"1.06-0.06"))


def test_a_text_trace_loads_none_of_the_typesetting():
    script = f"""import sys, coldspec
coldspec.edition("aisi-1980").check({HAT!r}).trace()
print(*sys.modules)"""
    loaded = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True).stdout
    assert "coldspec.reports.formats.text" in loaded
    assert not re.search(
        r"typst|matplotlib|reports\.(typeset|formats\.(?!text)|drawings|comparison)", loaded
    )
