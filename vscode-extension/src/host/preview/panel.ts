import { posix } from "node:path";
import * as vscode from "vscode";
import type { Notice, ToHost, ToPane } from "../../common/messages";
import { perform } from "../actions";
import type { Server } from "../server";
import { EditorLink } from "./editor-link";
import { page } from "./page";
import { answer } from "./requests";

const NO_SCRIPT: Notice = {
  text: "Open a display script to see it here.",
  remedy: { label: "New Display Script", action: "newScript" },
};

/** The host's end of the preview pane: it carries messages between the pane, the server and the editor. */
export class PreviewPanel {
  private link: EditorLink | undefined;

  constructor(
    readonly view: vscode.WebviewPanel,
    extensionUri: vscode.Uri,
    private readonly server: Server,
  ) {
    const assets = vscode.Uri.joinPath(extensionUri, "dist", "pane");
    view.iconPath = vscode.Uri.joinPath(extensionUri, "media", "file.svg");
    view.webview.options = { enableScripts: true, enableForms: false, localResourceRoots: [assets] };
    view.webview.html = page(view.webview.asWebviewUri(assets).toString(), view.webview.cspSource);

    const subscriptions = vscode.Disposable.from(
      view.webview.onDidReceiveMessage((message: ToHost) => this.receive(message)),
      server.onOutageChanged(() => this.refresh()),
      server.onOpened((document) => {
        if (document === this.script) this.refresh();
      }),
      server.onPreview((preview) => {
        if (preview.uri === this.script?.uri.toString()) this.post({ type: "preview", preview });
      }),
      view.onDidChangeViewState(() => {
        if (!view.visible) this.link?.highlight(undefined, false);
      }),
    );
    view.onDidDispose(() => {
      subscriptions.dispose();
      this.release();
    });
  }

  get script(): vscode.TextDocument | undefined {
    return this.link?.script;
  }

  follow(script: vscode.TextDocument | undefined): void {
    if (script && script === this.script) return;
    this.release();
    this.link = script && new EditorLink(script, (message) => this.post(message));
    this.view.title = script ? `Preview ${posix.basename(script.uri.path)}` : "Preview";
    this.refresh();
  }

  private release(): void {
    if (this.script) this.server.unsubscribe(this.script);
    this.link?.dispose();
    this.link = undefined;
  }

  /** Has the picture sent again, or says why there is none. */
  private refresh(): void {
    if (!this.script) this.post({ type: "notice", notice: NO_SCRIPT, keepPicture: false });
    else if (this.server.outage) this.post({ type: "notice", notice: this.server.outage, keepPicture: true });
    else this.server.subscribe(this.script);
  }

  private async receive(message: ToHost): Promise<void> {
    if (message.type === "ready") {
      this.refresh();
    } else if (message.type === "perform") {
      await perform(message.action);
    } else {
      const { server, link, view } = this;
      const result = link ? await answer(message.method, message.params, { server, link, view }) : null;
      this.post({ type: "reply", id: message.id, result });
    }
  }

  private post(message: ToPane): void {
    try {
      void this.view.webview.postMessage(message);
    } catch {
      // The pane was closed while its request was being answered.
    }
  }
}
