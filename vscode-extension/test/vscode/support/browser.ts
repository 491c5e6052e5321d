import { chromium, type Browser } from "playwright-core";
import { findProgram } from "../../../tools/programs";

const executablePath = findProgram("chromium", "chromium-browser", "google-chrome");
const MISSING = "needs Chromium: sudo apt-get install chromium";

/** Options for a suite that drives a browser. Without one it is skipped, except in CI, where `launch` fails it. */
export const needsBrowser = { skip: !executablePath && process.env.CI !== "true" && MISSING };

export function launch(): Promise<Browser> {
  if (!executablePath) throw new Error(`This suite ${MISSING}`);
  const args = ["--disable-background-networking", "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"];
  return chromium.launch({ executablePath, args });
}
