import { UNGRADED } from "./results.js";

/** Run once, as root, on an Ubuntu whose own Node is too old. */
export const SETUP = `#!/usr/bin/env bash
# Provides Node, unless one that is new enough is there. Everything else is in this zip.
set -euo pipefail
cd "$(dirname "$0")"

if node -e 'const [a, b] = process.versions.node.split("."); process.exit(a > 20 || (a == 20 && b >= 19) ? 0 : 1)' 2>/dev/null; then
  exit 0
fi

if ! command -v curl >/dev/null; then
  apt-get update
  apt-get install -y curl ca-certificates
fi
case "$(uname -m)" in
  aarch64 | arm64) system=linux-arm64 ;;
  *) system=linux-x64 ;;
esac
site=https://nodejs.org/dist/latest-v22.x
checksum=$(curl -fsSL --retry 3 "$site/SHASUMS256.txt" | grep -- "-$system.tar.gz$")
archive=\${checksum##* }
curl -fsSL --retry 3 -o "$archive" "$site/$archive"
sha256sum --check <<<"$checksum"
mkdir -p node
tar -xzf "$archive" -C node --strip-components=1
rm "$archive"
node/bin/node --version
`;

/** Grades one upload. `assignment` is its path in the zip, and `flags` go to fae as they are. */
export function runScript(assignment: string, flags: readonly string[]): string {
  return `#!/usr/bin/env bash
# Gradescope runs this from /autograder, with the zip unpacked in source/. It also runs from source/ itself.
root=$(cd "$(dirname "$0")" && pwd)
if [ ! -d "$root/source/fae" ]; then root=$(dirname "$root"); fi
cd "$root" || exit
export PATH="$root/source/node/bin:$PATH"
mkdir -p submission results

# This stays if fae fails, or is stopped for its time or memory.
printf '%s\\n' ${shellWord(JSON.stringify(UNGRADED))} >results/results.json

if node source/fae/dist/cli/fae.js gradescope ${[`source/${assignment}`, ...flags].map(shellWord).join(" ")} --try submission >results/results.part; then
  mv results/results.part results/results.json
else
  rm -f results/results.part
fi
`;
}

function shellWord(text: string): string {
  return /^[\w./=-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;
}
