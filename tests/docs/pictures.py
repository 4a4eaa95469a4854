"""Takes the manual's pictures: python tests/docs/pictures.py. It needs Chromium and poppler's pdftoppm."""

import re
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

from PIL import Image
from playwright.sync_api import sync_playwright

import kdsrules

DOCS = Path(__file__).parents[2] / "docs"
GAP = 12


def save(picture, name):
    picture.convert("RGB").quantize(256, Image.Quantize.FASTOCTREE).save(DOCS / "images" / name, optimize=True)


def sheet(folder):
    kdsrules.check_file(DOCS / "examples" / "column.yaml")[0].report(
        folder / "sheet.pdf", "ko", project="판교 업무시설"
    )
    subprocess.run(["pdftoppm", "-png", "-r", "100", "-l", "2", folder / "sheet.pdf", folder / "sheet"], check=True)
    first, second = map(Image.open, sorted(folder.glob("sheet-*.png")))
    both = Image.new("RGB", (2 * first.width + 3 * GAP, first.height + 2 * GAP), "#d5dbe2")
    both.paste(first, (GAP, GAP))
    both.paste(second, (first.width + 2 * GAP, GAP))
    save(both, "sheet.png")


def page(folder):
    command = [sys.executable, "-m", "kdsrules", "serve", "--port", "0"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server, sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=shutil.which("chromium"))
        tab = browser.new_page(viewport={"width": 1366, "height": 768})
        tab.goto(re.search(r"http\S+", server.stdout.readline())[0] + "en/check/kds-14-31-2024/member")
        tab.screenshot(path=folder / "page.png")
        server.terminate()
    save(Image.open(folder / "page.png"), "page.png")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        sheet(Path(scratch))
        page(Path(scratch))
