"""Takes the manual's pictures from the demo page: `make pictures`. The clock stands still, so their dates do too."""

import shutil
from base64 import b64decode
from pathlib import Path
from tempfile import TemporaryDirectory

from playwright.sync_api import sync_playwright

from bot.settings import EXAMPLE_POLICY
from tests.test_demo import Visitor
from tests.world import World

FOLDER = Path(__file__).parent.parent / "docs" / "pictures"
FLAGS = ["--disable-background-networking"]
# The browser writes WebP, which takes a third of the bytes that a PNG does.
AS_WEBP = """async (png) => {
  const picture = await createImageBitmap(new Blob([new Uint8Array(png)]));
  const canvas = Object.assign(document.createElement("canvas"), { width: picture.width, height: picture.height });
  canvas.getContext("2d").drawImage(picture, 0, 0);
  return canvas.toDataURL("image/webp", 0.8).split(",")[1];
}"""


def keep(name, subject):
    png = subject.screenshot(animations="disabled")
    (FOLDER / f"{name}.webp").write_bytes(b64decode(subject.page.evaluate(AS_WEBP, list(png))))


def play(visitor):
    page = visitor.page
    visitor.type("/access lab tomorrow 2-4pm for prototype tests")
    visitor.press_in_answer("Send")
    visitor.become("Jo Silva", "Messages")
    visitor.type("/access pin Main entrance for Anna Lis tomorrow 9am-5pm because interview")

    visitor.become("Sol Rivera", "door-access")
    visitor.type("/access meeting room on friday 9-11 for the design review")
    visitor.try_door("Main entrance")
    page.mouse.move(0, 0)
    keep("demo", page.locator("body"))

    visitor.become("Ada Nowak", "door-access")
    keep("card", visitor.message("asks for Lab"))
    visitor.press("Approve", visitor.message("Anna Lis"))

    visitor.become("Jo Silva", "Messages")
    keep("pin", visitor.message("Keep it to yourself"))
    visitor.type("/access why Lab")
    keep("why", visitor.message("You can open Lab"))

    visitor.become("Ada Nowak", "Messages")
    visitor.type("/access revoke @Jo Lab")
    keep("revoke", page.get_by_role("dialog"))


def main():
    with TemporaryDirectory() as folder, World(folder) as world, sync_playwright() as playwright:
        world.start(ACCESS_POLICY=str(EXAMPLE_POLICY))
        browser = playwright.chromium.launch(executable_path=shutil.which("chromium"), args=FLAGS)
        page = browser.new_page(viewport={"width": 1400, "height": 830})
        page.goto(world.open_page(0, world.settle))
        play(Visitor(page))


if __name__ == "__main__":
    main()
