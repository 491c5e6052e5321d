import * as vscode from "vscode";
import { activeScript, isScript } from "../scripts";
import type { Server } from "../server";
import { PreviewPanel } from "./panel";

const VIEW_TYPE = "lcdscript.preview";

/** Opens and restores the window's one preview, and keeps it on the active script. */
export class PreviewManager implements vscode.Disposable {
  private readonly focusChanges = new vscode.EventEmitter<void>();
  private readonly subscriptions: vscode.Disposable;
  private panel: PreviewPanel | undefined;
  /** Once the user has had the preview and closed it, it stays closed. */
  private hasOpened = false;

  readonly onFocusChanged = this.focusChanges.event;

  constructor(
    private readonly extensionUri: vscode.Uri,
    private readonly server: Server,
  ) {
    this.subscriptions = vscode.Disposable.from(
      vscode.window.registerWebviewPanelSerializer(VIEW_TYPE, {
        deserializeWebviewPanel: (view, state?: { uri?: string }) => this.restore(view, state?.uri),
      }),
      vscode.window.onDidChangeActiveTextEditor(() => this.followActiveScript()),
      // Choosing a document's language closes it and opens it again, in the same editor.
      vscode.workspace.onDidOpenTextDocument(() => this.followActiveScript()),
      vscode.workspace.onDidCloseTextDocument((document) => {
        if (document === this.panel?.script) this.panel.follow(visibleScript());
      }),
    );
    this.followActiveScript();
  }

  /** The previewed script, while the preview is the active editor. */
  get focusedScript(): vscode.TextDocument | undefined {
    return this.panel?.view.active ? this.panel.script : undefined;
  }

  /** The script that a command is about: the one its menu gave, or else the one that the user is looking at. */
  async scriptFor(uri?: vscode.Uri): Promise<vscode.TextDocument> {
    const script = uri ? await documentAt(uri) : (activeScript() ?? this.panel?.script);
    if (!script || !isScript(script)) throw new Error("Open a display script (.lcd) first.");
    return script;
  }

  async open(uri?: vscode.Uri): Promise<void> {
    this.show(await this.scriptFor(uri));
  }

  dispose(): void {
    this.subscriptions.dispose();
  }

  private show(script: vscode.TextDocument): void {
    this.panel?.view.reveal(undefined, true);
    const beside = { viewColumn: vscode.ViewColumn.Beside, preserveFocus: true };
    (this.panel ?? this.adopt(vscode.window.createWebviewPanel(VIEW_TYPE, "Preview", beside))).follow(script);
  }

  private followActiveScript(): void {
    const script = activeScript();
    if (!script) return;
    if (this.panel) this.panel.follow(script);
    else if (!this.hasOpened && opensAutomatically()) this.show(script);
  }

  private async restore(view: vscode.WebviewPanel, uri: string | undefined): Promise<void> {
    if (this.panel) {
      view.dispose();
      return;
    }
    const panel = this.adopt(view);
    const saved = uri ? await documentAt(vscode.Uri.parse(uri)) : undefined;
    panel.follow(activeScript() ?? saved ?? visibleScript());
  }

  private adopt(view: vscode.WebviewPanel): PreviewPanel {
    this.hasOpened = true;
    view.onDidDispose(() => (this.panel = undefined));
    view.onDidChangeViewState(() => this.focusChanges.fire());
    return (this.panel = new PreviewPanel(view, this.extensionUri, this.server));
  }
}

function opensAutomatically(): boolean {
  const inputs = vscode.window.tabGroups.all.flatMap((group) => group.tabs.map((tab) => tab.input));
  // After a reload, the preview's tab is there before VS Code hands it back.
  const awaitsRestore = inputs.some((tab) => tab instanceof vscode.TabInputWebview && tab.viewType.endsWith(VIEW_TYPE));
  const inDiff = vscode.window.tabGroups.activeTabGroup.activeTab?.input instanceof vscode.TabInputTextDiff;
  const wanted = vscode.workspace.getConfiguration("lcdscript.preview").get<boolean>("openAutomatically", true);
  return wanted && !awaitsRestore && !inDiff;
}

function visibleScript(): vscode.TextDocument | undefined {
  return vscode.window.visibleTextEditors.map((editor) => editor.document).find((it) => !it.isClosed && isScript(it));
}

async function documentAt(uri: vscode.Uri): Promise<vscode.TextDocument | undefined> {
  const open = vscode.workspace.textDocuments.find((document) => document.uri.toString() === uri.toString());
  if (open || uri.scheme !== "file") return open;
  return vscode.workspace.openTextDocument(uri).then(undefined, () => undefined);
}
