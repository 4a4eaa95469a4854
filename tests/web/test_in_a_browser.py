"""The page's flows in Chromium, against `kdsrules serve` as a user starts it."""

import json
import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pypdf
import pytest
from playwright.sync_api import Error, expect, sync_playwright

import kdsrules

ROOT = Path(__file__).parents[2]
EXAMPLES = ROOT / "docs" / "examples"
MEMBER = "/en/check/kds-14-31-2024/member"
HOSTILE = "<img src=x onerror=alert(1)>"
PATIENCE = 60_000  # ms: a pack may have to be compiled


@pytest.fixture(scope="session")
def browser():
    installed = next(filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None)
    with sync_playwright() as playwright:
        try:
            started = playwright.chromium.launch(executable_path=installed)
        except Error:
            if os.environ.get("KDSRULES_NEEDS_BROWSER"):
                raise
            pytest.skip("No Chromium: install it, or run `python -m playwright install chromium`.")
        expect.set_options(timeout=PATIENCE)
        yield started
        started.close()


@pytest.fixture(scope="session")
def address(browser, _own_cache):
    command = [sys.executable, "-m", "kdsrules", "serve", "--port", "0"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True, cwd=ROOT) as server:
        yield re.search(r"http://127\.0\.0\.1:\d+", server.stdout.readline())[0]
        server.terminate()


@pytest.fixture
def page(browser, address):
    """Any script error, dialog or request to another address fails the test."""
    context = browser.new_context(base_url=address, viewport={"width": 1366, "height": 768}, locale="ko-KR")
    context.set_default_timeout(PATIENCE)
    mishaps = []
    context.on("weberror", mishaps.append)
    context.on("dialog", mishaps.append)
    context.on("request", lambda request: address in request.url or mishaps.append(request.url))
    yield context.new_page()
    context.close()
    assert mishaps == []


def downloaded(page, label, folder):
    with page.expect_download() as download:
        page.get_by_role("button", name=label, exact=True).click()
    download.value.save_as(path := folder / download.value.suggested_filename)
    return path


def test_from_the_first_page_to_a_sheet_and_back_from_its_job(page, tmp_path):
    page.goto("/")
    page.get_by_placeholder("이름으로 찾기").fill("압축부재 검토")
    page.locator("#checks a:visible").click()
    page.fill("#i-section", "H-300x300x10x15")
    page.fill("#i-P_u", "4000")
    expect(page.locator("#verdict")).to_contain_text("부적합 (N.G)")
    page.get_by_text("계산서 머리글").click()
    page.fill("#name", f"기둥 {HOSTILE}")
    page.fill("#i-P_u", "1,800")
    page.fill("#i-L", "4000")
    page.select_option("#u-L", "mm")
    # By 4.2-2 with the catalogue's A = 11980 and r = 75.1: 0.9*355*0.658**(355/730.6)*11980 = 3123 kN.
    expect(page.locator("#verdict")).to_contain_text("적합 (O.K): 검토비 0.576")
    expect(page.locator(".kds header")).to_contain_text(HOSTILE)
    expect(page.locator(".kds figure").first).to_contain_text("300")
    assert "0.576" in pypdf.PdfReader(downloaded(page, "PDF", tmp_path)).pages[0].extract_text()
    job = downloaded(page, "입력 파일", tmp_path)
    (result,) = kdsrules.check_file(job)
    assert job.name.startswith("기둥") and (result.name, round(result.ratio, 3)) == (f"기둥 {HOSTILE}", 0.576)
    page.click("#language")
    expect(page.locator("#verdict")).to_contain_text("PASS: ratio 0.576")
    page.goto("/en/")
    page.set_input_files("[name=job]", job)
    expect(page.locator("#verdict")).to_contain_text("PASS: ratio 0.576")


def test_leaving_at_once_loses_no_edit(page):
    page.goto(MEMBER)
    page.fill("#i-M_ux", "900")
    page.select_option("#code", label="Korean Steel Structure Design Code - LRFD (2014)")
    expect(page.locator("#field-grade .remark")).to_contain_text("SM490")
    page.go_back()
    expect(page.locator("#verdict")).to_contain_text("FAIL")
    expect(page.locator("#code")).to_have_value(MEMBER)


def test_a_mistake_shows_beside_its_field_and_takes_the_verdict_away(page):
    page.goto(MEMBER)
    page.locator("#i-section").press_sequentially("x", delay=10)
    page.fill("#i-grade", "SM490")
    expect(page.locator("#field-grade .remark")).to_contain_text("counterpart in this one is SM355")
    expect(page.locator("#field-section")).to_have_class(re.compile("mistaken"))
    expect(page.locator("#i-grade")).to_be_focused()
    expect(page.locator("#answer")).not_to_contain_text("PASS")
    page.get_by_role("button", name="PDF").click()
    expect(page.locator("#alert")).to_contain_text("No verdict")


def test_the_form_asks_for_what_the_path_needs(page, tmp_path):
    page.goto(MEMBER)
    page.locator("#provisions summary").click()
    page.locator("#provisions input").first.check()
    expect(page.locator(".kds")).to_contain_text("Confirmed by the engineer")
    expect(page.locator("#i-connected")).to_have_count(0)
    page.fill("#i-P_uc", "")
    page.get_by_text("Other forces").click()
    page.fill("#i-P_ut", "900")
    expect(page.locator("#group-main #field-connected")).to_contain_text("This is needed")
    expect(page.locator("#verdict")).to_contain_text("INCOMPLETE")
    page.select_option("#i-connected", "all")
    expect(page.locator("#verdict")).to_contain_text("PASS")
    page.fill("#another", "r_y")
    page.press("#another", "Enter")
    expect(page.locator("#group-main #i-r_y")).to_be_focused()
    assert json.loads(downloaded(page, "JSON", tmp_path).read_bytes())["inputs"]["P_ut"] == "900 kN"


def test_a_list_grows_a_row_as_it_is_filled(page, tmp_path):
    page.goto("/en/check/kds-14-31-2024/tension?i-section=PL-10x200&i-grade=SS275&i-P_u=100+kN&i-bolt=M20")
    page.get_by_text("Optional inputs").click()
    for row, cells in enumerate([("0", "50"), ("0", "150")]):
        for box, text in enumerate(cells):
            page.locator(f"#row-holes-{row} input").nth(box).fill(text)
    expect(page.locator("#row-holes-2")).to_be_visible()
    results = json.loads(downloaded(page, "JSON", tmp_path).read_bytes())["results"]
    assert results["A_n"]["value"] == (200 - 2 * 22) * 10


def test_a_reviewer_follows_a_number_to_its_clause(page):
    page.goto(MEMBER)
    page.fill("#i-L", "6")
    expect(page).to_have_url(re.compile("i-L=6"))
    page.locator(".kds a.cite", has_text="4.3-3").first.click()
    expect(page.locator("h1")).to_contain_text("4.3.2.1.1.2")
    expect(page.locator(".marked mfrac")).to_be_in_viewport()
    expect(page.locator(".edition")).to_contain_text("kssc-2014 6.2.1.1.2")
    page.locator(".diagram a", has_text="Physical constants").click()
    expect(page.locator(".edition .old").first).to_contain_text("205000")
    page.go_back()
    page.go_back()
    expect(page.locator("#i-L")).to_have_value("6")
    page.get_by_role("link", name="The standard").click()
    page.fill("[name=q]", "shear lag")
    page.press("[name=q]", "Enter")
    expect(page.locator("#hits")).to_contain_text("KDS 14 31 10 4.1.2.3")


def test_a_force_table_sorted_by_ratio_and_a_members_sheet(page, tmp_path):
    members = (EXAMPLES / "building" / "members.csv").read_text(encoding="utf-8-sig")
    (tmp_path / "부재.csv").write_text(members.replace("C1", HOSTILE).replace("300x300x10x15", "200x200x8x12"), "cp949")
    page.goto("/en/tables/kds-14-31-2024")
    page.set_input_files("[name=tables]", EXAMPLES / "building" / "forces.tsv")
    page.set_input_files("[name=members]", tmp_path / "부재.csv")
    page.get_by_label("first-order").check()
    page.get_by_role("button", name="Check", exact=True).click()
    expect(page.locator("#outcomes tbody th")).to_have_text([HOSTILE, "G1"])
    expect(page.locator("#outcomes .badge")).to_have_text(["N.G", "O.K"])
    assert "G1,pass" in downloaded(page, "CSV", tmp_path).read_text(encoding="utf-8-sig")
    with page.expect_popup() as opened:
        page.get_by_role("link", name="Sheet").last.click()
    expect(opened.value.locator("#verdict")).to_contain_text(page.locator("#outcomes .bar").last.inner_text())
    expect(opened.value.locator(".kds header")).to_contain_text("sLCB2, at 2/4")
    expect(opened.value.locator("#i-M_ntx")).to_have_value("126")
    page.get_by_label("second-order").check()
    expect(page.locator("#outcomes")).to_have_count(0)
