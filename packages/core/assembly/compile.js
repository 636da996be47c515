// Compiles the kernels in this folder into src/linear/binary.json. That file is committed, so that tests and
// type checks run from source; a test compiles afresh and fails if it is stale.
import { writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import asc from "assemblyscript/asc";

const FLAGS = "-O3 --enable simd --runtime stub --importMemory --noExportMemory --noAssert".split(" ");

/** The WebAssembly module, in base 64. */
export async function compile() {
  let binary;
  const baseDir = fileURLToPath(new URL(".", import.meta.url));
  const { error, stderr } = await asc.main(["index.ts", "--baseDir", baseDir, "-o", "out.wasm", ...FLAGS], {
    writeFile(_name, contents) {
      binary = contents;
    },
  });
  if (error) throw new Error(`The kernels do not compile:\n${stderr}`);
  return Buffer.from(binary).toString("base64");
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const text = JSON.stringify({ madeBy: "npm run kernels", base64: await compile() }, null, 2);
  writeFileSync(new URL("../src/linear/binary.json", import.meta.url), `${text}\n`);
}
