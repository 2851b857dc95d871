"""A file that is not UTF-8 is read by a guess, and the guess is always named."""

import json

import coldspec
import pytest
from coldspec.files import decode
from support import EXAMPLE, HAT, ROOT, edition

CHINESE = "车间梁 楼板梁 次梁 层间梁 槽钢 钢梁 厂房 冷弯 汽车"
CHINESE += " 边梁 帽形梁 仓库 二层楼板 车间檩条"
KOREAN = "창고 지붕 공장 중도리 바닥보 기둥 보강재 경량형강"
KOREAN += " 철골 구조검토 띠장부재 외벽 스터드 처마 캐노피"
TITLES = [("gbk", title) for title in CHINESE.split()]
TITLES += [("cp949", title) for title in KOREAN.split()]
TITLES += [("cp1253", "Δοκός στέγης αποθήκης"), ("cp950", "倉庫屋面檁條")]
TITLES += [("cp1251", title) for title in ("Балка № 1", "ПРОГОН", "Сталь 245 МПа", "Їдальня")]


@pytest.mark.parametrize(("encoding", "title"), TITLES)
def test_a_short_title_shows_its_script(encoding, title):
    assert decode(f"title: {title}\n".encode(encoding), "here") == f"title: {title}\n"


@pytest.fixture
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    case = HAT | {"title": "车间梁", "load": 1, "basis": "nominal"}
    impact = (ROOT / "examples" / "impact-beam.yaml").read_text("utf-8")
    files = {
        "case.json": json.dumps(case, ensure_ascii=False),
        "drop.yaml": f"# 车间梁\n{impact}",
        "mine.yaml": "title: 车间梁\namends: aisi-1980\n",
        "base.yaml": "title: 车间梁\nextends: aisi-1980\n",
        "part.yaml": "title: 车间梁\n",
        "outer.yaml": "amends: aisi-1980\nincludes: [./part.yaml]\n",
        "t.csv": f"id,{','.join(HAT)},tested\nB1,{','.join(map(str, HAT.values()))},2\n",
    }
    for name, text in files.items():
        (tmp_path / name).write_bytes(text.encode("gbk"))


@pytest.mark.slow
@pytest.mark.parametrize(
    ("command", "name"),
    [
        ("check case.json -e aisi-1980", "case.json"),
        ("compare case.json -e aisi-1980 -e aisi-1968", "case.json"),
        ("select case.json t.csv -e aisi-1980", "case.json"),
        ("sweep case.json -e aisi-1980 --vary Fy=40,50", "case.json"),
        ("impact drop.yaml -e aisi-1968", "drop.yaml"),
        ("check case.json -e aisi-1980+./mine.yaml", "mine.yaml"),
        ("batch t.csv -e aisi-1980+./mine.yaml", "mine.yaml"),
        ("validate t.csv -e aisi-1980+./outer.yaml", "part.yaml"),
        ("show ./base.yaml P_bending", "base.yaml"),
        ("diff aisi-1980 aisi-1980+./mine.yaml", "mine.yaml"),
    ],
)
def test_every_command_names_a_guess(run, folder, command, name):
    for _ in ("afresh", "from the cache"):
        done = run(*command.split())
        said = " ".join((done.out + done.err).split())
        assert f"{name}: the file is not all UTF-8, and was read as gbk." in said


def test_an_amendments_guess_is_warned_of_once_and_stays_in_the_report(folder, recwarn):
    spec = edition("aisi-1980").amend("mine.yaml").amend({"id": "more"})
    assert [each.category for each in recwarn] == [coldspec.ColdspecWarning]
    assert any("mine.yaml" in note and "gbk" in note for note in spec.check(EXAMPLE).notes)
