import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { extensionRoot } from "./paths";

/** The licences of the npm packages that these bundled source files come from. */
export function notices(sources: string[]): string {
  const packages = new Set(sources.flatMap((source) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(source) ?? []));
  return [...packages]
    .sort()
    .map((path) => {
      const folder = join(extensionRoot, path);
      const licences = readdirSync(folder).filter((file) => /^licen[cs]e/i.test(file));
      const name = path.replace(/^.*node_modules\//, "");
      return [`==== ${name} ====`, ...licences.map((file) => readFileSync(join(folder, file), "utf8"))].join("\n\n");
    })
    .join("\n\n");
}
