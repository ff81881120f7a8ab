// Runs generated readers under the real interpreters, many in one process.
import { spawnSync } from "node:child_process";
import { expect } from "vitest";
import { Source } from "../../src/core/diagnostics.js";
import { DEFAULT_LIMITS } from "../../src/core/limits.js";
import { generateReader } from "../../src/mgen/generate.js";
import { folderWith, isInstalled } from "../support/run.js";

export const generate = (description, language = "python", limits = DEFAULT_LIMITS) =>
  generateReader(new Source("test.mgen", description), language, limits);

// Both drivers print, for each case, "case", then "error MESSAGE" or a line "PATH VALUE…" for each field.
const PYTHON_DRIVER = `
import dataclasses, runpy, sys

def show(record, prefix):
    for field in dataclasses.fields(record):
        value = getattr(record, field.name)
        if dataclasses.is_dataclass(value):
            show(value, prefix + field.name + ".")
            continue
        if field.type in (list[int], list[float]):
            assert type(value) is list and all(type(x) in (int, field.type.__args__[0]) for x in value)
            print(prefix + field.name, *value)
        else:
            assert type(value) is field.type
            print(prefix + field.name, value)

for case in range(int(sys.argv[1])):
    print("case")
    read = runpy.run_path(f"{case}/reader.py")["get_inputs_from_file"]
    try:
        show(read(f"{case}/data.txt"), "")
    except ValueError as error:
        print("error", error)
`;

const OCTAVE_DRIVER = String.raw`
1;
function show(record, prefix)
  for [value, name] = record
    if isstruct(value)
      show(value, [prefix name '.']);
    else
      assert(isrow(value) && isreal(value));
      printf('%s%s\n', [prefix name], sprintf(' %.17g', value));
    end
  end
end

for k = 0:str2double(argv(){end}) - 1
  disp('case');
  folder = num2str(k);
  addpath(folder);
  clear getinputsfromfile;
  try
    show(getinputsfromfile([folder '/data.txt']), '');
  catch failure
    printf('error %s\n', failure.message);
  end
  rmpath(folder);
end
`;

const TARGETS = [
  { language: "python", program: "python3", flags: ["-Xutf8", "-Werror"], file: "reader.py", driver: PYTHON_DRIVER },
  {
    language: "matlab",
    program: "octave-cli",
    flags: ["--norc", "--no-history"],
    file: "getinputsfromfile.m",
    driver: OCTAVE_DRIVER,
  },
];

/** For each language: `read` takes pairs of a description and a data file, and gives each one's fields or error. */
export const READERS = TARGETS.map((target) => ({
  language: target.language,
  installed: isInstalled(target.program, `the tests that run ${target.language} readers`),
  read: (cases) => run(target, cases),
}));

function run({ language, program, flags, file, driver }, cases) {
  const files = cases.flatMap(([description, data], index) => [
    [`${index}/${file}`, generate(description, language).code],
    [`${index}/data.txt`, data],
  ]);
  const cwd = folderWith({ driver, ...Object.fromEntries(files) });
  const ran = spawnSync(program, [...flags, "driver", String(cases.length)], { cwd, encoding: "utf8" });
  expect(ran).toMatchObject({ status: 0, stderr: "" });
  const outcomes = ran.stdout.split(/^case\n/m).slice(1);
  expect(outcomes).toHaveLength(cases.length);
  return outcomes.map((text) => {
    if (text.startsWith("error ")) return text.replace(/^error \d+\//, "").trim();
    const rows = text
      .trim()
      .split("\n")
      .map((line) => line.trim().split(" "));
    return Object.fromEntries(rows.map(([path, ...values]) => [path, values.map((value) => rounded(Number(value)))]));
  });
}

/** Scaling may be off in the last bit. */
export const rounded = (value) => Number(value.toPrecision(13));
