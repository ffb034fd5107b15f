// Usage: node run.mjs PUBLISHED_FOLDER [ARGUMENT...]. Runs a .NET WebAssembly program, and exits with its code.
// The program sees no real files, so each argument that is an absolute path is copied in, or afterwards out.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, isAbsolute, resolve } from "node:path";
import { pathToFileURL } from "node:url";

const [folder, ...programArguments] = process.argv.slice(2);
const { dotnet } = await import(pathToFileURL(resolve(folder, "wwwroot/_framework/dotnet.js")));
const runtime = await dotnet.create();
const memory = runtime.Module.FS;

const paths = programArguments.filter(isAbsolute);
const inputs = paths.filter(existsSync);
const outputs = paths.filter(path => !inputs.includes(path));
paths.forEach(path => memory.mkdirTree(dirname(path)));
inputs.forEach(path => memory.writeFile(path, readFileSync(path)));
process.exitCode = await runtime.runMain(runtime.getConfig().mainAssemblyName, programArguments);
outputs.forEach(path => writeFileSync(path, memory.readFile(path)));
