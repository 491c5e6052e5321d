import assert from "node:assert/strict";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import type { Browser, Locator, Page } from "playwright-core";
import { target, vsix } from "../../../tools/paths";
import { ServedVsCode } from "../../../tools/served-vscode";
import { installVsCode } from "../../../tools/vscode-install";
import { launch } from "./browser";
import { Pane } from "./pane";
import { processesIn } from "./processes";
import { comesToMatch, eventually, PATIENCE } from "./wait";

const SETTINGS = {
  "workbench.startupEditor": "none",
  "workbench.colorTheme": "Default Dark Modern",
  "workbench.reduceMotion": "on",
  "security.workspace.trust.enabled": false,
  "security.workspace.trust.startupPrompt": "never",
  "files.autoSave": "off",
  "git.enabled": false,
  "editor.minimap.enabled": false,
  "editor.quickSuggestions": { other: "off", strings: "off" },
  "editor.acceptSuggestionOnEnter": "off",
};

export interface Setup {
  /** The workspace's files, by path. The first is opened. */
  files: Record<string, string | Buffer>;
  settings?: Record<string, unknown>;
  vsix?: string;
  env?: NodeJS.ProcessEnv;
  pixelRatio?: number;
}

/** A real VS Code with the built package installed, in a browser, on a workspace of its own. */
export class Workbench {
  private readonly root = mkdtempSync(join(tmpdir(), "lcdscript-"));
  private vscode: ServedVsCode | undefined;
  private browser: Browser | undefined;

  readonly folder = join(this.root, "my écrans");
  page!: Page;
  pane!: Pane;

  async start(setup: Setup): Promise<void> {
    this.browser = await launch();
    for (const [name, content] of Object.entries(setup.files)) this.write(name, content);
    this.vscode = await ServedVsCode.start({
      main: installVsCode(console.error),
      home: join(this.root, "vscode"),
      vsix: setup.vsix ?? vsix,
      settings: { ...SETTINGS, ...setup.settings },
      env: setup.env,
    });
    this.page = await this.browser.newPage({
      viewport: { width: 1400, height: 860 },
      deviceScaleFactor: setup.pixelRatio,
    });
    this.page.setDefaultTimeout(PATIENCE);
    this.pane = new Pane(this.page);
    await this.page.goto(this.vscode.url(this.folder, this.path(Object.keys(setup.files)[0] ?? "")));
    await this.editor.waitFor();
    // A reload would otherwise open that file again, in place of the editors that were open.
    await this.page.evaluate((url) => history.replaceState(null, "", url), this.vscode.url(this.folder));
  }

  async stop(): Promise<void> {
    await this.browser?.close();
    await this.vscode?.stop();
    rmSync(this.root, { recursive: true, force: true, maxRetries: 5 });
  }

  /** Runs a test's body, and keeps a screenshot if it fails. */
  async watched(name: string, body: () => Promise<void>): Promise<void> {
    try {
      await body();
    } catch (error) {
      const path = join(target, "failures", `${name.replace(/\W+/g, "-")}.png`);
      await this.page.screenshot({ path });
      console.error(`VS Code looked like ${path}`);
      await this.page.keyboard.press("Escape");
      throw error;
    }
  }

  path(name: string): string {
    return join(this.folder, name);
  }

  read(name: string): string {
    return readFileSync(this.path(name), "utf8");
  }

  write(name: string, content: string | Buffer): void {
    mkdirSync(dirname(this.path(name)), { recursive: true });
    writeFileSync(this.path(name), content);
  }

  get editor(): Locator {
    return this.page.locator(".editor-group-container .editor-instance .monaco-editor").first();
  }

  /** The lines in view, with the hints between them. */
  async editorText(): Promise<string> {
    const lines = await this.editor
      .locator(".view-line")
      .evaluateAll((elements: HTMLElement[]) =>
        elements.sort((a, b) => a.offsetTop - b.offsetTop).map((line) => line.textContent),
      );
    return lines.join("\n").replaceAll("\u00a0", " ");
  }

  /** The numbers of the lines that are marked as running. */
  highlightedLines(): Promise<number[]> {
    return this.editor
      .locator('.view-overlays [class*="TextEditorDecorationType"]')
      .evaluateAll((marks) =>
        marks.map(({ parentElement: line }) => (line ? line.offsetTop / line.offsetHeight + 1 : 0)),
      );
  }

  statusBar(): Promise<string> {
    return this.page.locator(".statusbar").innerText();
  }

  notification(text: string | RegExp): Locator {
    return this.page.locator(".notification-toast", { hasText: text });
  }

  languageServers(): { pid: number; command: string }[] {
    // The one that lists its classes is the rehearsal for the class data archive.
    return processesIn(this.vscode?.pid).filter(
      ({ command }) => command.endsWith("lcdscript.jar lsp") && !command.includes("DumpLoadedClassList"),
    );
  }

  /** Writes a script, opens it, and waits for the preview to follow. */
  async open(name: string, text: string): Promise<void> {
    this.write(name, text);
    await this.follow(name);
  }

  /** Opens a script, and waits for the preview to follow. */
  async follow(name: string): Promise<void> {
    await this.openFile(name);
    await this.page.locator(".tab.active", { hasText: `Preview ${name}` }).waitFor();
    await this.pane.canvas.waitFor();
  }

  async openFile(name: string): Promise<void> {
    await this.focusEditor();
    await this.quickOpen(this.path(name), name);
    await this.page.locator(`.editor-instance .monaco-editor.focused[data-uri$="/${name}"]`).waitFor();
  }

  async command(title: string): Promise<void> {
    await this.quickOpen(`>${title}`, title);
  }

  /** By its keys, because a mouse that is left over the editor closes the hover again. */
  async showHover(): Promise<void> {
    await this.page.keyboard.press("Control+k");
    await this.page.keyboard.press("Control+i");
  }

  /** Chooses from the open quick pick. */
  async pick(label: string): Promise<void> {
    await this.page.locator(".quick-input-list .label-name", { hasText: label }).first().click();
  }

  /** Answers the open input box or file dialog, once it shows this text. */
  async answer(prompt: string | RegExp, text: string): Promise<void> {
    const box = this.page
      .locator(".quick-input-widget", { hasText: prompt })
      .filter({ hasNot: this.page.getByPlaceholder("Which") });
    await box.waitFor();
    await eventually(async () => {
      if (await box.isHidden()) return;
      const input = box.locator(".quick-input-box input");
      await input.fill(text, { timeout: 2000 });
      // A file dialog puts its own suggestion there once it has read the folder, and shows no sign of being done.
      await this.page.waitForTimeout(1000);
      assert.equal(await input.inputValue({ timeout: 2000 }), text);
      await this.page.keyboard.press("Enter");
      await box.waitFor({ state: "hidden", timeout: 5000 });
    });
  }

  async focusEditor(): Promise<void> {
    await this.page.locator(".editor-group-container").first().locator(".tab.active .label-name").click();
    // The tab's tooltip would close a hover in the editor.
    await this.page.mouse.move(0, 0);
    await this.page.locator(".editor-instance .monaco-editor.focused").waitFor();
  }

  /** Moves the cursor with the arrow keys. Lines and columns count from 1. */
  async moveTo(line: number, column = 1): Promise<void> {
    await this.focusEditor();
    await this.page.keyboard.press("Control+Home");
    for (let at = 1; at < line; at++) await this.page.keyboard.press("ArrowDown");
    for (let at = 1; at < column; at++) await this.page.keyboard.press("ArrowRight");
    await comesToMatch(() => this.statusBar(), new RegExp(`Ln ${line}, Col ${column}\\b`));
  }

  private async quickOpen(query: string, label: string): Promise<void> {
    const input = this.page.locator(".quick-input-box input");
    await eventually(async () => {
      await this.page.keyboard.press("Escape");
      await this.page.keyboard.press("F1");
      await input.fill(query, { timeout: 5000 });
      await this.page.locator(".quick-input-list .label-name", { hasText: label }).first().click({ timeout: 5000 });
    });
  }
}
