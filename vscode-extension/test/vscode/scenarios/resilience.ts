import assert from "node:assert/strict";
import type { Test } from "../support/suite";
import { becomes, comesToMatch, eventually } from "../support/wait";

export function resilience(test: Test): void {
  test("a renamed or deleted script leaves no problems behind", async (code) => {
    const { page } = code;
    const listed = (name: string): Promise<number> =>
      page.locator(".markers-panel .label-name", { hasText: name }).count();
    const inExplorer = (name: string) => page.locator(".explorer-folders-view .label-name", { hasText: name });
    await code.open("a-doomed.lcd", "init\ngoto 0, 7\n");
    await code.pane.press("1 error, 0 warnings");
    await becomes(() => listed("a-doomed.lcd"), 1);

    await inExplorer("a-doomed.lcd").click();
    await page.keyboard.press("F2");
    await page.locator(".explorer-folders-view input").fill("a-renamed.lcd");
    await page.keyboard.press("Enter");
    await becomes(async () => [await listed("a-doomed.lcd"), await listed("a-renamed.lcd")], [0, 1]);

    await inExplorer("a-renamed.lcd").click();
    await page.keyboard.press("Shift+Delete");
    await page.getByRole("button", { name: "Delete", exact: true }).click();
    await becomes(() => listed("a-renamed.lcd"), 0);
    await code.command("View: Toggle Panel Visibility");
  });

  test("after a server crash, the preview follows the typing again", async (code) => {
    await code.open("crash.lcd", 'init\nprint "Before"\n');
    await code.pane.reads("Before");
    const [crashed] = code.languageServers();
    assert.ok(crashed);
    process.kill(crashed.pid, "SIGKILL");
    await code.moveTo(3);
    await code.page.keyboard.type('print " after"');
    await code.pane.reads("Before after");
    assert.equal(code.languageServers().filter(({ pid }) => pid !== crashed.pid).length, 1);
    await comesToMatch(() => code.statusBar(), /AMC1602F/);
  });

  test("a restart leaves one server", async (code) => {
    const [old] = code.languageServers();
    await code.command("LCDScript: Restart Language Server");
    await becomes(() => code.languageServers().map(({ pid }) => pid !== old?.pid), [true]);
    await code.pane.find(".notice").waitFor({ state: "hidden" });
  });

  test("a closed preview stays closed until its button is pressed", async (code) => {
    const tab = code.page.locator(".tab", { hasText: "Preview " });
    await tab.click({ button: "middle" });
    code.write("closed.lcd", 'module hd44780\ninit\nprint "Again"\n');
    await code.openFile("closed.lcd");
    await comesToMatch(() => code.statusBar(), /hd44780/);
    assert.equal(await tab.count(), 0);
    await code.page.getByRole("button", { name: "Open Preview to the Side" }).click();
    await code.pane.reads("Again");
  });

  test("a reload brings back the pane, its moment and its tab", async (code) => {
    const { pane, page } = code;
    await code.command("File: Save All Files");
    await code.open("reload.lcd", 'init\nprint "Early"\nsleep 1s\nprint " late"\n');
    await pane.slider.click();
    await pane.openTab("Controller");
    await pane.reads("Early");
    await Promise.all([page.waitForEvent("load"), code.command("Developer: Reload Window")]);
    await pane.reads("Early");
    await pane.find(".memory").waitFor();
    assert.equal(await page.locator(".tab", { hasText: "Preview " }).count(), 1);
    await eventually(() => assert.equal(code.languageServers().length, 1));
  });
}
