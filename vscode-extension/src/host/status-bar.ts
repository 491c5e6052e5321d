import * as vscode from "vscode";
import { duration } from "../common/figures";
import type { Status } from "../common/protocol";
import { activeScript } from "./scripts";
import type { Server } from "./server";

/** Keeps the module and the total time of the current script in the status bar. */
export function showStatus(server: Server, previewed: PreviewedScript): vscode.Disposable {
  const item = vscode.window.createStatusBarItem("lcdscript.status", vscode.StatusBarAlignment.Right, 101);
  item.name = "LCDScript";
  item.command = "lcdscript.openPreview";
  const statuses = new Map<string, Status>();

  function refresh(): void {
    const script = activeScript() ?? previewed.focusedScript;
    const status = script && statuses.get(script.uri.toString());
    if (!status) {
      item.hide();
      return;
    }
    const time = duration(status.duration);
    item.text = `$(circuit-board) ${status.module.replaceAll("$(", "\\$(")} · ${time}`;
    item.tooltip = `The script runs for ${time} from power-on. Click to open the preview.`;
    item.accessibilityInformation = { label: `${status.module}, runs for ${time}` };
    item.show();
  }

  return vscode.Disposable.from(
    item,
    vscode.window.onDidChangeActiveTextEditor(refresh),
    previewed.onFocusChanged(refresh),
    server.onStatus((status) => {
      statuses.set(status.uri, status);
      refresh();
    }),
    server.onOutageChanged(() => {
      statuses.clear();
      refresh();
    }),
    vscode.workspace.onDidCloseTextDocument((document) => {
      statuses.delete(document.uri.toString());
      refresh();
    }),
  );
}

interface PreviewedScript {
  readonly focusedScript: vscode.TextDocument | undefined;
  readonly onFocusChanged: vscode.Event<void>;
}
