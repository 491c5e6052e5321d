// Lets Node run the TypeScript tools from any folder: `--import tsx` looks for the package in the current one.
import "tsx";
