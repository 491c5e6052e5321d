import { basename } from "node:path";
import * as vscode from "vscode";
import type { Launcher } from "../launcher";
import { notify, plainText } from "../notify";
import { openUntitled } from "../scripts";
import type { Server } from "../server";
import { moduleChoices } from "./new-script";
import { pinArguments } from "./pins";

const TITLE = "Import Logic Analyser Capture";

/** Turns a capture into a new untitled script. Where the importer cannot tell the pins apart, the user is asked. */
export async function importCapture(
  given: vscode.Uri | undefined,
  server: Server,
  launcher: Launcher,
  log: vscode.OutputChannel,
): Promise<vscode.TextDocument | undefined> {
  const capture = given ?? (await askForCapture());
  const module = capture && (await askForModule(server));
  if (!module) return undefined;

  const name = basename(capture.fsPath);
  const details = { "Show Details": () => log.show(true) };
  let pins: string | undefined = "";
  while (pins !== undefined) {
    const args = ["import", capture.fsPath, "--module", module, ...pinArguments(pins)];
    const { status, stdout, notes } = await launcher.run(`Importing ${name}`, args);
    if (status === 0) return openUntitled(stdout);
    const complaint = notes.join(" ");
    if (!complaint.includes("--pin")) {
      notify("error", `${name} was not imported. ${complaint}`, details);
      break;
    }
    pins = await askForPins(complaint, pins);
  }
  return undefined;
}

async function askForCapture(): Promise<vscode.Uri | undefined> {
  const filters = { Captures: ["sr", "vcd", "csv"], "All files": ["*"] };
  return (await vscode.window.showOpenDialog({ title: TITLE, openLabel: "Import", filters }))?.[0];
}

async function askForModule(server: Server): Promise<string | undefined> {
  const other = { label: "Other…", description: "a module with options, such as hd44780 size=20x4", alwaysShow: true };
  const choice = await vscode.window.showQuickPick([...(await moduleChoices(server)), other], {
    title: TITLE,
    placeHolder: "Which module was on the bus?",
    matchOnDescription: true,
  });
  if (choice !== other) return choice?.label;
  return vscode.window.showInputBox({ title: TITLE, prompt: "As on a module line.", value: "hd44780 size=20x4" });
}

function askForPins(complaint: string, value: string): Thenable<string | undefined> {
  return vscode.window.showInputBox({
    title: TITLE,
    prompt: plainText(complaint),
    placeHolder: "rs=CH0 e=CH1 d4=CH2 d5=CH3 d6=CH4 d7=CH5",
    value,
    ignoreFocusOut: true,
  });
}
