import * as vscode from "vscode";
import type { Action } from "../common/messages";

const COMMANDS: Record<Action, [string, ...unknown[]]> = {
  newScript: ["lcdscript.newScript"],
  restartServer: ["lcdscript.restartServer"],
  chooseJava: ["workbench.action.openSettings", "lcdscript.java.home"],
  showProblems: ["workbench.actions.view.problems"],
};

/** Does what a button in a notice offers. */
export async function perform(action: Action): Promise<void> {
  await vscode.commands.executeCommand(...COMMANDS[action]);
}
