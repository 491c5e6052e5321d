import assert from "node:assert/strict";
import type { Test } from "../support/suite";
import { becomes, comesToMatch } from "../support/wait";

export function details(test: Test): void {
  test("DDRAM shows the text that ran past the glass", async (code) => {
    const { pane } = code;
    await code.open("overflow.lcd", 'init\nprint "0123456789abcdefLOST"\n');
    await pane.openTab("Controller");
    const firstRow = async (cells: string): Promise<string> =>
      (await pane.find(`.memory tr:first-child ${cells}`).allTextContents()).join("").trim();
    await becomes(() => firstRow("td.visible"), "0123456789abcdef");
    assert.equal(await firstRow("td:not(.visible)"), "LOST");
  });

  test("the bus log marks a lost write, and so does the timeline", async (code) => {
    const { pane } = code;
    await code.open("lost.lcd", "init\nsleep 5ms\npace none\ncmd 0x01\ndata 0x41\n");
    await pane.openTab("Bus");
    await comesToMatch(() => pane.find(".transfer.lost").textContent(), /01000001/);
    await pane.find(".mark.error").waitFor();
    await pane.find(".transfer.lost").click();
    await becomes(() => code.highlightedLines(), [5]);
  });

  test("the bus log reaches the end of 100,000 transfers with few rows in the page", async (code) => {
    const { pane } = code;
    await code.open("long.lcd", 'init\nrepeat 50000 {\n  goto 0, 0\n  print "x"\n}\nprint "Z"\n');
    await pane.reads("xZ");
    await pane.openTab("Bus");
    await pane.find(".log").evaluate((log) => (log.scrollTop = log.scrollHeight));
    const last = pane.frame.getByRole("option").and(pane.find(".transfer")).last();
    await comesToMatch(() => last.textContent(), /01011010/);
    assert.ok(Number(await last.getAttribute("aria-posinset")) > 100_000);
    assert.ok((await pane.find(".transfer").count()) < 50);
  });

  test("a stroke in the glyph editor is one edit, which undo takes back", async (code) => {
    const { pane, page } = code;
    const dot = (x: number, y: number) => pane.frame.getByRole("checkbox", { name: `Column ${x}, row ${y}` });
    const topRows = async (): Promise<string> =>
      (await pane.dots())
        .slice(0, 2)
        .map((row) => row.slice(0, 5))
        .join(" ");
    await code.open("glyph.lcd", 'init\ndefchar box {\n  #....\n  ....#\n}\nprint "{box}"\n');
    await pane.openTab("Glyphs");
    await becomes(topRows, "#.... ....#");

    await dot(1, 0).hover();
    await page.mouse.down();
    await dot(2, 0).hover();
    await page.mouse.up();
    await comesToMatch(() => code.editorText(), /###\.\.\n {2}\.{4}#/);
    await dot(4, 1).press("Space");
    await becomes(topRows, "###.. .....");

    await dot(4, 1).press("Control+z");
    await becomes(topRows, "###.. ....#");
    await code.focusEditor();
    await page.keyboard.press("Control+z");
    await becomes(topRows, "#.... ....#");
    await becomes(() => dot(1, 0).getAttribute("aria-checked"), "false");
  });

  test("the ROM table writes characters at the cursor", async (code) => {
    await code.open("rom.lcd", "init\n");
    await code.moveTo(2);
    await code.pane.openTab("ROM");
    for (const [name, text] of [
      ["0x37 7", "7"],
      ["0xDF °", "7°"],
    ] as const) {
      await code.pane.press(name);
      await code.pane.reads(text);
    }
    await comesToMatch(() => code.editorText(), /print "7°"/);
  });
}
