import * as vscode from "vscode";

const COMMAND = "lcdscript.openManual";

/** The command opens the language's page, or the entry of the diagnostic code that it is given. */
export function registerManual(extensionUri: vscode.Uri): vscode.Disposable {
  const page = (name: string): vscode.Uri => vscode.Uri.joinPath(extensionUri, "docs", name);
  return vscode.commands.registerCommand(COMMAND, (code: unknown) =>
    vscode.commands.executeCommand(
      "markdown.showPreview",
      typeof code === "string" ? page("diagnostics.md").with({ fragment: code }) : page("language.md"),
    ),
  );
}

/** VS Code would open the server's link as Markdown source, and at its first line. */
export function linkToManual({ code }: vscode.Diagnostic): void {
  if (typeof code !== "object") return;
  code.target = vscode.Uri.from({ scheme: "command", path: COMMAND, query: JSON.stringify([code.value]) });
}
