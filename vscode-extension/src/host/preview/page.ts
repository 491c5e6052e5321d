import { randomBytes } from "node:crypto";

/** The pane's page. It holds no text from any script, and may load nothing but the extension's own three files. */
export function page(assets: string, cspSource: string): string {
  const nonce = randomBytes(16).toString("base64");
  const policy = `default-src 'none'; style-src ${cspSource}; font-src ${cspSource}; script-src 'nonce-${nonce}'`;
  return `<!DOCTYPE html>
<html lang="en">
  <head>
    <meta charset="utf-8">
    <meta http-equiv="Content-Security-Policy" content="${policy}">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <title>Display preview</title>
    <link rel="stylesheet" href="${assets}/main.css">
  </head>
  <body>
    <script nonce="${nonce}" src="${assets}/main.js"></script>
  </body>
</html>`;
}
