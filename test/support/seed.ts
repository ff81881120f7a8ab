import fc from "fast-check";

// Every property test is seeded, so a failure repeats. FAE_SEED tries other cases.
fc.configureGlobal({ seed: Number(process.env.FAE_SEED ?? 2024), numRuns: Number(process.env.FAE_RUNS ?? 200) });
