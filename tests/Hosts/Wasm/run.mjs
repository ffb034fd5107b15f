// Usage: node run.mjs PUBLISHED_FOLDER [ARGUMENT...]. Runs a .NET WebAssembly program, and exits with its code.
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";

const [folder, ...programArguments] = process.argv.slice(2);
const { dotnet } = await import(pathToFileURL(resolve(folder, "wwwroot/_framework/dotnet.js")));
const runtime = await dotnet.create();
process.exitCode = await runtime.runMain(runtime.getConfig().mainAssemblyName, programArguments);
