import { defineConfig } from "vitest/config";

export default defineConfig({
  // Many tests start the built command, which is slow on a busy machine. No test asserts a time.
  test: {
    include: ["test/**/*.test.ts"],
    setupFiles: ["test/support/seed.ts"],
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
