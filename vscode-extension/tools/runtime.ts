import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";

/** Cuts a Java runtime down to the modules that a jar uses. */
export function linkRuntime(jdk: string, jar: string, output: string): void {
  const run = (program: string, ...args: string[]): string => execFileSync(program, args, { encoding: "utf8" }).trim();
  const modules = run(
    join(jdk, "bin", "jdeps"),
    "--print-module-deps",
    "--ignore-missing-deps",
    "--multi-release",
    "17",
    jar,
  );
  run(
    join(jdk, "bin", "jlink"),
    "--add-modules",
    modules,
    "--strip-java-debug-attributes",
    "--no-header-files",
    "--no-man-pages",
    "--output",
    output,
  );
  // jlink leaves out the class data archive, without which every start is slower.
  run(join(output, "bin", "java"), "-Xshare:dump");

  // A .vsix holds no links, and jlink's read-only files would keep VS Code from replacing the extension.
  const legal = readdirSync(join(output, "legal"), { recursive: true, withFileTypes: true });
  const files = legal.filter((entry) => !entry.isDirectory()).map((entry) => join(entry.parentPath, entry.name));
  for (const file of files) {
    const text = readFileSync(file);
    rmSync(file);
    writeFileSync(file, text);
  }
}
