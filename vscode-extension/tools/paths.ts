import { fileURLToPath } from "node:url";
import { join } from "node:path";

export const extensionRoot = fileURLToPath(new URL("..", import.meta.url));
export const projectRoot = join(extensionRoot, "..");
export const target = join(extensionRoot, "target");
export const serverJar = join(projectRoot, "language-server", "target", "lcdscript.jar");

export const platform = `${process.platform}-${process.arch}`;
export const vsix = join(target, "lcdscript.vsix");
/** The JDK to cut a runtime from, which the `bundled` profile names. */
export const bundledJdk = process.env.LCDSCRIPT_BUNDLED_JDK;
/** The package with a Java runtime inside. */
export const bundledVsix = join(target, `lcdscript-${platform}.vsix`);
