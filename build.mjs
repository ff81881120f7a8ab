// Bundles the command: loading its dependencies file by file would double its start-up time.
import { spawnSync } from "node:child_process";
import { rmSync, writeFileSync } from "node:fs";
import { build } from "esbuild";

// Too large to read at every start, so each has a file of its own.
const APART = { "@viz-js/viz": "viz", inquirer: "inquirer" };
const APART_NAMES = new RegExp(`^(${Object.keys(APART).join("|")})$`);

const shared = {
  outdir: "dist/cli",
  bundle: true,
  platform: "node",
  target: "node20",
  // jiti finds its compiler by path at run time.
  external: ["jiti"],
  logLevel: "warning",
};

// CommonJS starts sooner than an ES module, and can be compiled from a code cache.
const commonJs = {
  ...shared,
  format: "cjs",
  // Names are kept, so that a stack trace can still be read.
  minifyWhitespace: true,
  lineLimit: 500,
  supported: { "dynamic-import": false },
  define: { "import.meta.url": "bundleUrl" },
  banner: { js: '"use strict"; const bundleUrl = require("node:url").pathToFileURL(__filename).href;' },
};

const keepApart = {
  name: "keep-apart",
  setup: ({ onResolve }) =>
    onResolve({ filter: APART_NAMES }, ({ path }) => ({ path: `./${APART[path]}.js`, external: true })),
};

rmSync("dist", { recursive: true, force: true });
await Promise.all([
  build({ ...shared, entryPoints: { fae: "src/cli/launch.ts" }, format: "cjs" }),
  build({ ...commonJs, entryPoints: ["src/cli/main.ts"], plugins: [keepApart] }),
  build({ ...commonJs, entryPoints: Object.entries(APART).map(([name, out]) => ({ in: name, out })) }),
  build({
    ...shared,
    entryPoints: ["src/checking/predicate-worker.ts"],
    format: "esm",
    outExtension: { ".js": ".mjs" },
  }),
]);
writeFileSync(
  "dist/cli/package.json",
  JSON.stringify({ type: "commonjs", imports: { "#predicate-worker": "./predicate-worker.mjs" } }),
);

const env = { ...process.env, FAE_WRITE_CODE_CACHE: "1" };
const typical = spawnSync(
  process.execPath,
  ["dist/cli/fae.js", "check", "examples/diagrams/slip.yml", "examples/diagrams/forms.yml"],
  { env },
);
if (typical.status !== 1) throw new Error(`the built command does not run:\n${typical.stderr}`);
