#!/usr/bin/env node
// Starts the bundled command from V8's code cache. Without it, compiling would take longer than checking a diagram.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Script } from "node:vm";

/** A bundle is one function, in ASCII, so that it needs neither wrapping nor decoding. */
function run(name: string): unknown {
  const bundle = join(__dirname, `${name}.js`);
  // A cache holds only for the Node that made it. Any other compiles the bundle as usual.
  const cache = join(__dirname, `${name}.${process.version}-${process.platform}-${process.arch}.cache`);
  const script = new Script(readFileSync(bundle, "latin1"), {
    filename: bundle,
    cachedData: existsSync(cache) ? readFileSync(cache) : undefined,
  });
  // The build sets this for one typical run, so that the cache holds each function that such a run needs.
  if (process.env.FAE_WRITE_CODE_CACHE) process.on("exit", () => writeFileSync(cache, script.createCachedData()));
  const module = { exports: {} };
  script.runInThisContext()(require, bundle, module, module.exports, run);
  return module.exports;
}

// Students run `check` again and again, so it has a bundle without the other commands.
run(["-f", "--file", "check"].includes(process.argv[2]) ? "check" : "main");
