// Runs when the package is installed from source. For `npm install -g GIT_URL`, npm passes "global" on to the
// clone's own install, which therefore gets none of the tools that build it.
import { execSync } from "node:child_process";
import { existsSync } from "node:fs";

const run = (command) => execSync(command, { stdio: ["ignore", process.stderr, process.stderr] });

if (!existsSync("node_modules/esbuild")) run("npm ci --global=false --prefix . --include=dev --ignore-scripts");
run("npm run --global=false --prefix . --silent build");
