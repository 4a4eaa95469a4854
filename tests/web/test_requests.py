"""The page as a server: every form and clause, saved jobs, and what it refuses."""

import html
import io
import mimetypes
import re
import socket
from pathlib import Path
from urllib.parse import parse_qsl, unquote, urlsplit

import pytest
from conftest import IN_FORCE

import kdsrules
from kdsrules.about import PACKAGE
from kdsrules.rulebook.cache import load_rulebook
from kdsrules.rulebook.references import select_all
from kdsrules.web import guards
from kdsrules.web.app import create_app

EXAMPLES = Path(__file__).parents[2] / "docs" / "examples"
MEMBER = "/en/check/kds-14-31-2024/member"


@pytest.fixture(scope="module")
def client():
    return create_app().test_client()


def fields_of(page):
    """What a browser would post of the form as it stands."""
    form = page.partition('<form id="job"')[2].partition("</form>")[0]
    typed = re.findall(r'<input id="[^"]*" name="([^"]*)" value="([^"]*)"', form)
    chosen = re.findall(r'<select id="[^"]*" name="([^"]*)"(?:(?!</select>).)*?value="([^"]*)" selected', form, re.S)
    return {name: html.unescape(value) for name, value in typed + chosen}


def opened(client, text, name="job.yaml"):
    return client.post("/en/open", data={"job": (io.BytesIO(text if isinstance(text, bytes) else text.encode()), name)})


def as_result(client, address):
    fields = fields_of(client.get(address).text)
    return client.post(f"{urlsplit(address).path}/file", data=fields | {"format": "json"}).get_json(force=True)


@pytest.mark.parametrize("code", IN_FORCE)
def test_each_form_holds_its_sample_job_and_each_citation_leads_to_a_clause(client, shipped, code):
    cited = set()
    for check, entry in load_rulebook(code).checks.items():
        page = client.get(f"/ko/check/{code}/{check}").text
        posted = client.post(f"/en/check/{code}/{check}/file", data=fields_of(page) | {"format": "json"})
        found, expected = posted.get_json(force=True), shipped(code).check(check, **entry.clause.check.job).to_dict()
        assert (found["verdict"], found["results"]) == (expected["verdict"], expected["results"]), check
        cited |= set(re.findall(r'class="cite" href="([^"]*)"', page))
    places = {(url.path, dict(parse_qsl(url.query)).get("part")) for url in map(urlsplit, map(html.unescape, cited))}
    assert places
    for path, part in places:
        _, _, _, book, reference = unquote(path).split("/", 4)
        book = shipped(book)._book
        assert select_all(book.part(part) if part else book, reference)


def test_every_clause_has_a_page(client):
    contents = client.get("/ko/standard/kds-14-31-2024").text
    addresses = re.findall(r'<li><a href="([^"]*)"', contents)
    assert len(addresses) > 400
    assert [each for each in addresses if client.get(each).status_code != 200] == []


def test_a_clause_shows_its_errata_and_examples(client):
    page = client.get("/en/standard/kssc-2014/5.3-2").text
    assert all(words in page for words in ("Erratum", "<msup>", 'class="marked"', "Examples", "kds-14-31-2024 4.2.3"))


@pytest.mark.parametrize("file", ["floor.yaml", "three-span-girder.yaml"])
def test_saved_jobs_open_with_the_results_that_the_command_gives(client, file):
    listing = opened(client, (EXAMPLES / file).read_text(encoding="utf-8").encode("utf-16")).json["answer"]
    found = [as_result(client, html.unescape(each)) for each in re.findall(r'href="([^"]*)"', listing)]
    expected = kdsrules.check_file(EXAMPLES / file)
    assert [(each["name"], each["verdict"]) for each in found] == [(each.name, each.verdict) for each in expected]
    assert [each["ratio"] for each in found] == pytest.approx([each.ratio for each in expected])


@pytest.mark.parametrize(
    ("line", "why"),
    [
        ("L_b: 4.5", "has no unit"),
        ("L_bb: 4 m", "Did you mean L_b"),
        ("L_b: 4 kN", "wrong dimension"),
        ("K: [{a: 1}]", "not a list"),
    ],
)
def test_a_slip_in_a_saved_job_stays_a_slip(client, line, why):
    job = (EXAMPLES / "column.yaml").read_text(encoding="utf-8") + f"  {line}\n"
    page = client.get(opened(client, job).json["go"]).text
    told = client.post(MEMBER, data=fields_of(page)).json
    assert why in told["form"] and "PASS" not in told["answer"] and "PASS" not in page


@pytest.mark.parametrize(
    ("text", "why"),
    [
        ("code: kssc-2014\ncheck: member\ninputs:\n  M_ux:\n", "job.yaml:1: `M_ux` has no value"),
        ("code: ../rules/kssc-2014\ncheck: member\n", "Unknown code"),
        ("a: [", "not valid YAML"),
        (b"\xff" * 3_000_000, "larger than 2 MB"),
    ],
    ids=["blank", "path", "broken", "large"],
)
def test_a_file_that_is_no_job_is_refused(client, text, why):
    response = opened(client, text)
    assert (response.status_code, response.mimetype) == (400, "text/plain") and why in response.text


def test_mistakes_are_told_in_korean_and_a_refusal_marks_its_fields(client):
    job = {"i-section": "H-400x400x13x21", "i-grade": "SM355", "i-L": "-1 m"}
    assert "-1 m: 허용 범위" in client.post(MEMBER.replace("/en/", "/ko/"), data=job).json["form"]
    form = client.post(MEMBER, data=job | {"i-L": "5 m", "i-P_uc": "1 kN", "i-P_ut": "1 kN"}).json["form"]
    assert re.findall(r'id="field-(\w+)" class="field mistaken', form) == ["P_uc", "P_ut"]


def test_what_a_user_types_stays_text(client):
    attack = '"><script>x</script>'
    keys = ["name", "note", "confirmed", "i-grade", "u-L", "i-method", f"i-{attack}", f"i-holes-0-{attack}", "q", "at"]
    pages = [MEMBER, "/en/standard/kssc-2014", "/en/standard/kssc-2014/5.3", "/en/standard/kssc-2014/<script>x"]
    texts = [client.get(page, query_string=dict.fromkeys(keys, attack)).text for page in pages]
    assert "&lt;script&gt;x" in texts[0] and [text for text in texts if "<script>x" in text] == []


@pytest.mark.parametrize(
    ("method", "headers", "status"),
    [
        ("GET", {"Host": "127.0.0.1:8314"}, 200),
        ("GET", {"Host": "rebound.test"}, 403),
        ("GET", {"Host": "localhost.rebound.test"}, 403),
        ("GET", {"Sec-Fetch-Site": "cross-site", "Sec-Fetch-Mode": "navigate"}, 200),
        ("GET", {"Sec-Fetch-Site": "cross-site", "Sec-Fetch-Mode": "no-cors"}, 403),
        ("POST", {"Origin": "http://localhost"}, 200),
        ("POST", {"Origin": "http://localhost:81"}, 403),
        ("POST", {"Origin": "null"}, 403),
        ("POST", {"Referer": "https://other.test/"}, 403),
        ("POST", {"Sec-Fetch-Site": "same-site"}, 403),
    ],
)
def test_only_the_page_itself_is_served(client, method, headers, status):
    assert client.open(MEMBER, method=method, headers=headers).status_code == status


def test_uploads_are_limited_and_no_named_file_is_read(client, tmp_path):
    tables, table = "/en/tables/kssc-2014", b"name,section,grade,L (m),P_uc (kN)\nC1,H-300x300x10x15,SM490,4,100\n"
    response = client.post(
        tables,
        data=b"x",
        environ_overrides={"CONTENT_LENGTH": str(guards.MAX_UPLOAD + 1)},
        content_type="multipart/form-data; boundary=b",
    )
    assert response.status_code == 413 and "50 MB" in response.text
    (named := tmp_path / "named.csv").write_bytes(table.replace(b"C1", b"on disk"))
    assert client.post(tables, data={"check": "member", "tables": str(named)}).status_code == 400
    told = client.post(tables, data={"check": "member", "tables": (io.BytesIO(table), str(named))}).json["answer"]
    assert "<th>C1</th>" in told and b"on disk" in named.read_bytes()
    assert client.get("/static/../app.py").status_code == client.get("/static/..%2fapp.py").status_code == 404


def test_an_edit_to_an_own_pack_shows_at_once(write_pack):
    clause = "quantities: {x: {value: %s}}\ncheck: {results: [x], job: {}}"
    client = create_app([write_pack(sum=clause % 1)]).test_client()
    assert as_result(client, "/en/check/demo/sum")["results"]["x"]["value"] == 1
    write_pack(sum=clause % 2)
    assert as_result(client, "/en/check/demo/sum")["results"]["x"]["value"] == 2


def test_the_script_keeps_its_type_whatever_the_registry_says():
    mimetypes.add_type("text/plain", ".js")
    assert create_app().test_client().head("/static/page.js").mimetype == "text/javascript"


def test_a_port_in_use_is_named(cli):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        status, _, said = cli("serve", "--port", taken.getsockname()[1])
    assert status == 2 and "--port 0" in said


def test_the_page_knows_no_check_by_name():
    sources = [path for path in (PACKAGE / "web").rglob("*.*") if path.suffix in (".py", ".html", ".js")]
    text = "".join(path.read_text(encoding="utf-8") for path in sources)
    names = {name for code in IN_FORCE for name in load_rulebook(code).checks} - {"member"}  # also a word of the sheet
    assert [name for name in names if re.search(f"['\"/]{name}['\"/]", text)] == []
