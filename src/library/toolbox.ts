// The toolbox's public names; docs/toolbox-library.md describes each.

export type { Run } from "../checking/run-words.js";
export type { Facts } from "../formats/named/facts.js";
export type { MinimizeOptions, Refinement } from "../formats/named/minimize.js";
export type { Structure } from "../formats/named/structure.js";
export type { Format } from "../reports/toolbox/write.js";
export type { Automaton, Transition } from "./automaton.js";
export { DfaBuilder } from "./dfa-builder.js";
export type { BuiltDfa, Operand } from "./operand.js";
export * from "./operations.js";
export * from "./questions.js";
