import * as vscode from "vscode";
import { openUntitled } from "../scripts";
import type { Server } from "../server";

export async function newScript(server: Server): Promise<vscode.TextDocument | undefined> {
  const module = await vscode.window.showQuickPick(moduleChoices(server), {
    title: "New Display Script",
    placeHolder: "Which module is it for?",
    matchOnDescription: true,
  });
  return module && openUntitled(firstScript(module.label));
}

export async function moduleChoices(server: Server): Promise<vscode.QuickPickItem[]> {
  return (await server.modules()).map(({ name, description }) => ({ label: name, description }));
}

/** It fits the smallest panel, and uses only what every controller can do. */
function firstScript(module: string): string {
  return `module ${module}
init

defchar smile {
  .....
  .#.#.
  .#.#.
  .....
  #...#
  .###.
}

goto 0, 0
print "Hello {smile}"
`;
}
