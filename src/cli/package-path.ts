import { fileURLToPath } from "node:url";

/** A path inside the installed package. The bundled command lies two folders down, as this file does. */
export function packagePath(path: string): string {
  return fileURLToPath(new URL(`../../${path}`, import.meta.url));
}
