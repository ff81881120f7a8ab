import { closeSync, fstatSync, openSync, readSync } from "node:fs";
import { getSystemErrorMap } from "node:util";
import { fault, InputError } from "../core/errors.js";
import { enforce, type Limits } from "../core/limits.js";
import { refuseBinary } from "./decode.js";

const CHUNK_BYTES = 2 ** 16;

/** Reads a file, or standard input for "-", and stops as soon as it is past the limit. `shown` names it in errors. */
export function readBytes(
  path: string,
  limits: Limits,
  limit: "maxInputBytes" | "maxAnswerBytes" = "maxInputBytes",
  shown: string = path,
): Uint8Array {
  return withFileErrors("read", shown, () => {
    const descriptor = path === "-" ? 0 : openSync(path, "r");
    try {
      const chunks: Uint8Array[] = [];
      const chunkBytes = Math.min(CHUNK_BYTES, fstatSync(descriptor).size || CHUNK_BYTES);
      for (let total = 0; ; ) {
        const chunk = Buffer.allocUnsafe(chunkBytes);
        const length = readSync(descriptor, chunk);
        if (length === 0) return Buffer.concat(chunks);
        chunks.push(chunk.subarray(0, length));
        total += length;
        // "It is a photograph" helps more than "it is too large".
        if (total > limits[limit]) refuseBinary(chunks[0], shown);
        enforce(limits, limit, total, { file: shown });
      }
    } finally {
      if (path !== "-") closeSync(descriptor);
    }
  });
}

/** Runs `work`, and turns a refusal by the file system into an error for the user. */
export function withFileErrors<T>(verb: "read" | "write", file: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    const { errno, code } = error as NodeJS.ErrnoException;
    if (errno === undefined) throw error;
    const reason = code === "EISDIR" ? "it is a folder" : (getSystemErrorMap().get(errno)?.[1] ?? code);
    throw new InputError(fault(`cannot-${verb}`, `cannot ${verb} this: ${reason}`, undefined, { file }));
  }
}
