import * as vscode from "vscode";

/** VS Code turns `[text](command:…)` in a notification or prompt into a link. Text from a file must stay text. */
export function plainText(text: string): string {
  return text.replaceAll("](", "] (");
}

/** Shows a notification with a button for each choice, and does not wait for the user. */
export function notify(kind: "info" | "error", text: string, choices: Record<string, () => unknown> = {}): void {
  const show = kind === "info" ? vscode.window.showInformationMessage : vscode.window.showErrorMessage;
  void show(plainText(text), ...Object.keys(choices)).then((chosen) => chosen && choices[chosen]?.());
}
