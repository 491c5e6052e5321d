import assert from "node:assert/strict";
import { mkdtempSync, rmSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after } from "node:test";
import { bundledJdk, bundledVsix } from "../../tools/paths";
import { findProgram } from "../../tools/programs";
import { inVsCode } from "./support/suite";
import { comesToMatch } from "./support/wait";

const files = { "hello.lcd": 'init\nprint "Hello"\n' };

/** A machine with no Java: a PATH with only a shell, and no profile to add to it. */
const bare = mkdtempSync(join(tmpdir(), "lcdscript-bare-"));
symlinkSync("/bin/sh", join(bare, "sh"));
const env = { PATH: bare, HOME: bare, VSCODE_CLI: "1" };
after(() => rmSync(bare, { recursive: true }));

inVsCode("with no Java", { files, env }, (test) => {
  test("the user is told what to do, and doing it is enough", async (code) => {
    await code.notification("LCDScript needs Java 17 or later").waitFor();
    await comesToMatch(() => code.pane.find(".notice").innerText(), /no Java on the PATH/);
    code.write(".vscode/settings.json", JSON.stringify({ "lcdscript.java.home": findProgram("java") }));
    await code.pane.reads("Hello");
  });
});

const skip = !bundledJdk && "needs the self-contained package: mvn verify -Pbundled";

inVsCode("the self-contained package, with no Java", { files, env, vsix: bundledVsix, skip }, (test) => {
  test("it runs on its own runtime, pictures included", async (code) => {
    await code.pane.reads("Hello");
    assert.match(code.languageServers()[0]?.command ?? "", /lcdscript\.lcdscript-[^/]+\/runtime\/bin\/java /);
    await code.pane.press("Save this frame as PNG");
    await code.answer("Save as PNG", code.path("dots.png"));
    await code.notification("Saved dots.png").waitFor();
    const script = 'module TM128160CKFWG\ninit\nimage 0, 0, "dots.png" // allow: off-screen\nprint "Read"\n';
    await code.open("image.lcd", script);
    await comesToMatch(() => code.pane.find("#reading").textContent(), /^Read/);
    assert.ok(await code.pane.find(".problems").isHidden());
  });
});
