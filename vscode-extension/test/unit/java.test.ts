import assert from "node:assert/strict";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join, relative } from "node:path";
import { after, describe, it } from "node:test";
import { findJava } from "../../src/host/java";

describe("finding Java", { skip: process.platform === "win32" && "its stand-ins are shell scripts" }, () => {
  const root = mkdtempSync(join(tmpdir(), "lcdscript java "));
  after(() => rmSync(root, { recursive: true }));

  function jdk(name: string, script: string): { home: string; bin: string; program: string } {
    const home = join(root, name);
    mkdirSync(join(home, "bin"), { recursive: true });
    writeFileSync(join(home, "bin", "java"), `#!/bin/sh\n${script}\n`, { mode: 0o755 });
    return { home, bin: join(home, "bin"), program: join(home, "bin", "java") };
  }
  const java8 = jdk("8", `echo 'java version "1.8.0_402"' >&2`);
  const java17 = jdk("17", `echo 'Picked up JAVA_TOOL_OPTIONS: -Xss1m\nopenjdk version "17.0.15" 2025-04-15' >&2`);
  const java25 = jdk("25", `echo 'openjdk version "25-ea"' >&2`);
  const broken = jdk("broken", "exit 1");
  const nothing = { setting: "", bundled: join(root, "runtime"), env: {} };

  it("takes a home, a bin folder or the program, quoted or not", async () => {
    for (const setting of [java17.home, java17.bin, java17.program, `"${java17.home}" `]) {
      assert.equal((await findJava({ ...nothing, setting })).program, java17.program);
    }
  });

  it("prefers the setting, then its own runtime, then JAVA_HOME, then the PATH", async () => {
    const choices = [
      { setting: java25.home, bundled: java17.home },
      { bundled: java25.home, env: { JAVA_HOME: java17.home } },
      { env: { JAVA_HOME: java25.home, PATH: java17.bin } },
    ];
    for (const choice of choices) assert.equal((await findJava({ ...nothing, ...choice })).program, java25.program);
  });

  it("looks past an old or broken Java", async () => {
    const env = { JAVA_HOME: java8.home, PATH: [broken.bin, root, java17.bin].join(delimiter) };
    const java = await findJava({ ...nothing, env });
    assert.equal(java.program, java17.program);
    assert.equal(java.passedOver.length, 2);
  });

  it("says what it tried, and what to do", async () => {
    await assert.rejects(
      findJava({ ...nothing, setting: join(root, "gone"), env: { JAVA_HOME: java8.home } }),
      /needs Java 17.*lcdscript\.java\.home.*gone, where there is no Java.*JAVA_HOME has Java 8 .*too old.*no Java on the PATH/,
    );
  });

  it("never runs a program that only the current folder names", async () => {
    await assert.rejects(findJava({ ...nothing, env: { PATH: relative(".", java17.bin) } }), /no Java on the PATH/);
  });
});
