import assert from "node:assert/strict";
import { lcdscript } from "../support/cli";
import type { Test } from "../support/suite";
import { becomes, comesToMatch, eventually } from "../support/wait";

export function editing(test: Test): void {
  test("a typed script gets a squiggle, opcode bits and the right pixels", async (code) => {
    const { page, pane } = code;
    const rendered = (script: string): string[] => {
      code.write("expected.lcd", script);
      return lcdscript("render", code.path("expected.lcd"), "--format", "dots");
    };
    await pane.canvas.waitFor();
    await code.focusEditor();
    await page.keyboard.type('init\ngoto 3, 1\nprint "Hi"');
    await pane.reads("\n   Hi");
    const before = await pane.dots();
    assert.deepEqual(before, rendered('init\ngoto 3, 1\nprint "Hi"'));
    assert.deepEqual(
      before.slice(8, 12).map((row) => row.slice(15, 20)),
      ["#...#", "#...#", "#...#", "#####"],
    );
    await comesToMatch(() => code.statusBar(), /AMC1602F · [\d.]+ ms/);

    await page.keyboard.type('\nprint "!"');
    await becomes(() => pane.dots(), rendered('init\ngoto 3, 1\nprint "Hi!"'));

    await page.keyboard.type("\ngoto 0, 7");
    await code.editor.locator(".squiggly-error").waitFor();
    await becomes(() => pane.find(".problems").getAttribute("aria-label"), "1 error, 0 warnings");

    await code.moveTo(2, 2);
    await code.showHover();
    const hover = page.locator(".monaco-hover:visible", { hasText: "Set DDRAM Address" });
    await comesToMatch(async () => (await hover.innerText()).replace(/\s+/g, " "), /1 1 0 0 0 0 1 1/);
    assert.match(await hover.innerText(), /0xC3/);
    await page.keyboard.press("Escape");
  });

  test("a problem's code opens its entry in the installed manual", async (code) => {
    const { page } = code;
    const manual = page
      .frameLocator('iframe.webview[src*="extensionId=vscode.markdown-language-features"]')
      .frameLocator("#active-frame");
    await code.open("linked.lcd", "init\ngoto 0, 7\n");
    await code.editor.locator(".squiggly-error").waitFor();
    await code.moveTo(2, 9);
    await eventually(async () => {
      await code.showHover();
      await page.locator(".monaco-hover:visible").getByText("off-screen", { exact: true }).click({ timeout: 5000 });
    });
    await eventually(async () => {
      const top = await manual.locator("#off-screen").evaluate((heading) => heading.getBoundingClientRect().top);
      assert.ok(Math.abs(top) < 100, `the entry is ${top} pixels from the top`);
    });
    await page.locator(".tab", { hasText: "diagnostics.md" }).click({ button: "middle" });
  });

  test("the last good picture stays while a line is half typed", async (code) => {
    await code.open("half.lcd", 'init\nprint "Steady"');
    await code.pane.reads("Steady");
    await code.page.keyboard.press("Control+End");
    await code.page.keyboard.press("Backspace");
    await becomes(() => code.pane.find(".facts").innerText(), "last good picture");
    await code.pane.reads("Steady");
    await code.page.keyboard.insertText(' on"');
    await code.pane.reads("Steady on");
  });

  test("a blinking cursor blinks", async (code) => {
    await code.open("blink.lcd", "init\ncursor blink\n");
    const firstRow = async (): Promise<string | undefined> => (await code.pane.dots())[0]?.slice(0, 6);
    for (const phase of ["#####.", "......", "#####."]) await becomes(firstRow, phase);
  });

  test("markup in a string stays text, under a strict policy", async (code) => {
    const { pane } = code;
    const markup = "<img src=x onerror=alert(1)><b>bold</b>";
    await code.open("markup.lcd", `module hd44780 size=40x2\ninit\nprint "${markup}"\nsleep 1s\n`);
    await pane.reads(markup);
    await code.moveTo(3);
    await becomes(() => pane.find(".caption .source").textContent(), `print "${markup}"`);
    for (const [tab, part] of [
      ["Controller", ".memory"],
      ["Bus", ".transfer.data"],
    ] as const) {
      await pane.openTab(tab);
      await pane.find(part).first().waitFor();
      assert.equal(await pane.find("body img, body b").count(), 0);
    }

    const policy = await pane.find('meta[http-equiv="Content-Security-Policy"]').getAttribute("content");
    assert.match(policy ?? "", /^default-src 'none';/);
    assert.doesNotMatch(policy ?? "", /unsafe/);
    const inlineScriptRan = await pane.find("body").evaluate((body) => {
      body.append(Object.assign(document.createElement("script"), { text: "document.body.dataset.ran = 'yes'" }));
      return "ran" in body.dataset;
    });
    assert.equal(inlineScriptRan, false);
  });

  test("a colour panel shows its colours, and follows a saved image", async (code) => {
    const bitmap = (blueGreenRed: string): Buffer => {
      const fileHeader = "424d3a0000000000000036000000";
      const onePixel24Bits = "28000000010000000100000001001800" + "00".repeat(24);
      return Buffer.from(`${fileHeader}${onePixel24Bits}${blueGreenRed}00`, "hex");
    };
    const corner = (): Promise<number[]> =>
      code.pane.canvas.evaluate((canvas: HTMLCanvasElement) => [
        ...(canvas.getContext("2d")?.getImageData(0, 0, 1, 1).data ?? []),
      ]);
    code.write("dot.bmp", bitmap("0000ff"));
    await code.open("colour.lcd", 'module TM128160CKFWG\ninit\nimage 0, 0, "dot.bmp"\n');
    await becomes(corner, [255, 0, 0, 255]);
    code.write("dot.bmp", bitmap("ff0000"));
    await becomes(corner, [0, 0, 255, 255]);
  });

  test("a profile is checked against its schema", async (code) => {
    code.write("panel.lcd.json", '{ "name": 7 }');
    await code.openFile("panel.lcd.json");
    await eventually(async () => assert.ok((await code.editor.locator(".squiggly-warning").count()) > 0));
  });
}
