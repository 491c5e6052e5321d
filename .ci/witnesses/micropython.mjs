// Runs main.py of the current folder in MicroPython, with the folder's other modules to import.
import { loadMicroPython } from "@micropython/micropython-webassembly-pyscript/micropython.mjs";
import { readdirSync, readFileSync } from "node:fs";
import { ask, flush, tell } from "./pipe.mjs";

const python = await loadMicroPython({ heapsize: 16 << 20 });
for (const name of readdirSync(".").filter((file) => file.endsWith(".py"))) {
  python.FS.writeFile(`/${name}`, readFileSync(name));
}
python.registerJsModule("pipe", { ask, tell });
python.runPython(readFileSync("main.py", "utf8"));
flush();
