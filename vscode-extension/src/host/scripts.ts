import * as vscode from "vscode";

export const LANGUAGE = "lcdscript";

/** The documents that the server sees. Old versions in a diff are left out, or their problems would be listed too. */
export const SCRIPTS = ["file", "untitled"].map((scheme) => ({ language: LANGUAGE, scheme }));

export function isScript(document: vscode.TextDocument): boolean {
  return vscode.languages.match(SCRIPTS, document) > 0;
}

export function activeScript(): vscode.TextDocument | undefined {
  const document = vscode.window.activeTextEditor?.document;
  return document && isScript(document) ? document : undefined;
}

export function editorsOf(document: vscode.TextDocument): vscode.TextEditor[] {
  return vscode.window.visibleTextEditors.filter((editor) => editor.document === document);
}

export async function openUntitled(content: string): Promise<vscode.TextDocument> {
  const document = await vscode.workspace.openTextDocument({ language: LANGUAGE, content });
  await vscode.window.showTextDocument(document, vscode.ViewColumn.One);
  return document;
}
