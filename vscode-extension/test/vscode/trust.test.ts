import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { extensionRoot } from "../../tools/paths";
import { inVsCode } from "./support/suite";
import { becomes, comesToMatch } from "./support/wait";

const OPTION = "-Dchosen.by=workspace";

const files = {
  "peek.lcd": 'module t6963c\ninit\nimage 0, 0, "../outside.png"\n',
  "../outside.png": readFileSync(join(extensionRoot, "media", "icon.png")),
  ".vscode/settings.json": JSON.stringify({ "lcdscript.java.arguments": [OPTION] }),
};

inVsCode("an untrusted workspace", { files, settings: { "security.workspace.trust.enabled": true } }, (test) => {
  test("it chooses no Java options and reads no outside file, until it is trusted", async (code) => {
    const { page, pane } = code;
    const optionInUse = (): boolean[] => code.languageServers().map(({ command }) => command.includes(OPTION));
    const errors = async (): Promise<string> => (await pane.find(".problems").getAttribute("aria-label")) ?? "";
    await comesToMatch(() => code.statusBar(), /Restricted Mode/);
    await comesToMatch(errors, /^1 error/);
    assert.deepEqual(optionInUse(), [false]);

    await code.command("Workspaces: Manage Workspace Trust");
    await page
      .getByRole("button", { name: /^Trust\b/ })
      .first()
      .click();
    await becomes(optionInUse, [true]);
    await comesToMatch(errors, /^0 errors/);
  });
});
