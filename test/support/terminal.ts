import { spawn } from "node:child_process";
import { once } from "node:events";
import { stripVTControlCharacters } from "node:util";
import { onTestFinished, vi } from "vitest";
import { FAE } from "./run.js";

// Python's pty module gives a real pseudo-terminal without a native addon.
const IN_TERMINAL = "import os, pty, sys; sys.exit(os.waitstatus_to_exitcode(pty.spawn(sys.argv[1:])))";

/** Runs the built command on a pseudo-terminal. */
export function onTerminal(args, cwd, env = {}) {
  const child = spawn("python3", ["-c", IN_TERMINAL, process.execPath, FAE, ...args], {
    cwd,
    env: { ...process.env, TERM: "xterm", NO_COLOR: "", ...env },
  });
  onTestFinished(() => child.kill());
  const closed = once(child, "close");
  let raw = "";
  let seen = 0;
  child.stdout.setEncoding("utf8").on("data", (chunk) => (raw += chunk));
  return {
    /** Waits for `text` to appear after whatever was last waited for, then presses each of `keys`. */
    async after(text, ...keys) {
      await vi.waitFor(
        () => {
          const screen = stripVTControlCharacters(raw).replace(/\r?\n/g, "");
          const at = screen.indexOf(text, seen);
          if (at < 0) throw new Error(`no ${JSON.stringify(text)} in ${screen.slice(seen)}`);
          seen = at + text.length;
        },
        { timeout: 30_000, interval: 20 },
      );
      for (const key of keys) {
        await new Promise((resolve) => setTimeout(resolve, 30));
        child.stdin.write(key);
      }
    },
    finished: async () => ({ status: (await closed)[0], raw }),
  };
}
