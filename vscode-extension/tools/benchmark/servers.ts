import { join } from "node:path";
import { projectRoot } from "../paths";
import type { ServerKind } from "./peer";

export const lcdscript = join(projectRoot, "bin", "lcdscript");

export const OURS: ServerKind = { command: [lcdscript, "lsp"], languageId: "lcdscript", previews: true };
export const CLANGD: ServerKind = { command: ["clangd"], languageId: "cpp" };
/** clangd waits at least 50 ms for more typing, unless a client uses this extension of the protocol. */
export const EAGER_CLANGD: ServerKind = { ...CLANGD, changeOptions: { wantDiagnostics: true } };
