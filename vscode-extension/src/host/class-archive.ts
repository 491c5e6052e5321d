import { spawn } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, rmSync, statSync } from "node:fs";
import { constants, setPriority } from "node:os";
import { dirname, join } from "node:path";

/** A folder that has stayed empty for this many milliseconds was abandoned. */
const ABANDONED = 10 * 60_000;

export interface Installation {
  java: string;
  /** The file of Java's options. */
  options: string;
  jar: string;
  env: NodeJS.ProcessEnv;
}

/**
 * The options that give Java a class data archive, with which it starts in about half the time. If there is none yet
 * for this Java and this jar, there are no options, and one is made in the background for the next start.
 */
export function classArchiveOptions(installation: Installation, archives: string): string[] {
  try {
    const folder = join(archives, fingerprint(installation.java, installation.jar));
    const archive = join(folder, "classes.jsa");
    if (existsSync(archive)) return [`-XX:SharedArchiveFile=${archive}`];
    make(installation, folder);
  } catch {
    // Another window is making it, or the folder is not writable. Java only starts more slowly.
  }
  return [];
}

function fingerprint(...files: string[]): string {
  const facts = files.map((file) => {
    const { ino, size, mtimeMs } = statSync(file);
    return [file, ino, size, mtimeMs];
  });
  return createHash("sha256").update(JSON.stringify(facts)).digest("hex").slice(0, 16);
}

/** Whoever creates the folder fills it. */
function make({ java, options, jar, env }: Installation, folder: string): void {
  if (existsSync(folder) && Date.now() - statSync(folder).mtimeMs > ABANDONED) rmSync(folder, { recursive: true });
  mkdirSync(dirname(folder), { recursive: true });
  mkdirSync(folder);
  const args = [`@${options}`, "-cp", jar, "org.lcdscript.launch.ClassArchive", options, folder];
  const child = spawn(java, args, { env, stdio: "ignore", windowsHide: true }).on("error", () => undefined);
  child.unref();
  if (child.pid) setPriority(child.pid, constants.priority.PRIORITY_BELOW_NORMAL);
}
