// Bundles the command: loading its dependencies file by file would double its start-up time.
import { rmSync } from "node:fs";
import { build } from "esbuild";

rmSync("dist", { recursive: true, force: true });
await build({
  entryPoints: { fae: "src/cli/main.ts", "predicate-worker": "src/checking/predicate-worker.ts" },
  outdir: "dist/cli",
  bundle: true,
  splitting: true,
  format: "esm",
  platform: "node",
  target: "node20",
  // jiti finds its compiler by path at run time.
  external: ["jiti"],
  // Bundled CommonJS dependencies still call require() for Node's own modules.
  banner: {
    js: 'import { createRequire as makeRequire } from "node:module"; const require = makeRequire(import.meta.url);',
  },
  logLevel: "warning",
});
