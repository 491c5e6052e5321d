import * as vscode from "vscode";
import { messageOf } from "../common/errors";
import { exportFirmware } from "./commands/export";
import { importCapture } from "./commands/import";
import { newScript } from "./commands/new-script";
import { Launcher } from "./launcher";
import { registerManual } from "./manual";
import { notify } from "./notify";
import { PreviewManager } from "./preview/manager";
import { Server } from "./server";
import { showStatus } from "./status-bar";

let running: Server | undefined;

export function activate(context: vscode.ExtensionContext): void {
  const log = vscode.window.createOutputChannel("LCDScript");
  const launcher = new Launcher(context, log);
  const server = new Server(launcher, log);
  const preview = new PreviewManager(context.extensionUri, server);
  running = server;

  context.subscriptions.push(
    log,
    preview,
    showStatus(server, preview),
    command("lcdscript.openPreview", (uri) => preview.open(uri)),
    command("lcdscript.newScript", async () => {
      const script = await newScript(server);
      if (script) await preview.open(script.uri);
    }),
    command("lcdscript.import", async (capture) => {
      const script = await importCapture(capture, server, launcher, log);
      if (script) await preview.open(script.uri);
    }),
    command("lcdscript.export", async (uri) => exportFirmware(await preview.scriptFor(uri), launcher, log)),
    registerManual(context.extensionUri),
    command("lcdscript.restartServer", () => server.restart()),
    vscode.workspace.onDidGrantWorkspaceTrust(() => server.restart()),
    vscode.workspace.onDidChangeConfiguration(async (change) => {
      if (change.affectsConfiguration("lcdscript.java")) await server.restart();
    }),
  );
  void server.restart();
}

export async function deactivate(): Promise<void> {
  await running?.stop();
}

/** Registers a command that a menu may give a file, and that reports its failure as a plain message. */
function command(id: string, run: (uri?: vscode.Uri) => Promise<void>): vscode.Disposable {
  return vscode.commands.registerCommand(id, (argument: unknown) =>
    run(argument instanceof vscode.Uri ? argument : undefined).catch((error: unknown) => {
      if (!(error instanceof vscode.CancellationError)) notify("error", messageOf(error));
    }),
  );
}
