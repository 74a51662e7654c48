import * as fs from "node:fs";
import { basename, dirname, join, relative, resolve, sep } from "node:path";
import { packageFile } from "../../provider/hosts/package-files";
import type { Files } from "../../provider/importer/formats/format";
import { formats, importAccount, projectFiles } from "../../provider/importer/import-account";
import { wordsOf } from "../../provider/importer/names";
import type { Filters } from "../../provider/importer/selection";
import { summary } from "../../provider/importer/summary";
import { Session } from "../../sdk/connection/session";
import { SnowplanError } from "../../sdk/errors";
import { compact } from "../../sdk/objects/field";
import { type ConnectionOptions, settingsIn } from "../connection-options";
import { progressOn } from "./import-progress";

export interface ImportOptions extends Filters, ConnectionOptions {
  readonly out: string;
  readonly format: keyof typeof formats;
  readonly thorough?: boolean;
  readonly force?: boolean;
}

const SUMMARY_FILE = "import-summary.txt";
const SUBJECTS_SHOWN = 8;

export async function importCommand(options: ImportOptions): Promise<void> {
  const format = formats[options.format];
  const out = resolve(options.out);
  // Most clashes show here, before a long read.
  checkPaths(out, [format.mainFile, SUMMARY_FILE], options.force);

  const settings = compact(settingsIn(options));
  const progress = progressOn(process.stderr, process.env);
  const { role, entries, layout, statements, ...found } = await importAccount(
    new Session(settings),
    options,
    progress.report,
  ).finally(() => progress.end());
  const remarks = [...found.remarks, ...(format.remarks?.(entries) ?? [])];
  const shown = summary(entries, remarks, role, SUBJECTS_SHOWN);
  if (entries.length === 0) {
    process.stdout.write(shown);
    throw new SnowplanError("There is nothing to import, so nothing was written. Check the selection and the role.");
  }

  const steps = [
    `To adopt these, run in the project's folder, with the role ${role}:`,
    ...format.commands.map((command) => `  ${command}`),
    `Then, or to build them in another account, ${format.switchOff}\n`,
  ].join("\n");
  const project = {
    name: wordsOf(basename(out)).join("-").slice(0, 100) || "snowflake",
    settings: settings as Record<string, string>,
    packagePath: pathToPackage(out),
  };
  const files = new Map(projectFiles(format, layout, project)).set(
    SUMMARY_FILE,
    `${summary(entries, remarks, role)}\n${steps}`,
  );
  checkPaths(out, [...files.keys()], options.force);
  write(out, files);
  process.stdout.write(
    `${shown}\nRead with ${statements} statements. Wrote ${files.size} files to ${options.out}; ${SUMMARY_FILE} has this in full.\n\n${steps}`,
  );
}

/** Relative where the two are near each other, as in one repository, so that the project can be shared. */
function pathToPackage(out: string): string {
  const real = (path: string): string =>
    fs.existsSync(path) ? fs.realpathSync(path) : join(real(dirname(path)), basename(path));
  const path = relative(real(out), packageFile(""));
  const climbs = path.split(sep).filter((part) => part === "..").length;
  return (climbs <= 2 && climbs < real(out).split(sep).length - 1 ? path : packageFile("")).replaceAll(sep, "/");
}

/** Throws unless every one of the files can be written. */
function checkPaths(out: string, paths: readonly string[], force = false): void {
  const folders = new Set(paths.map((path) => dirname(join(out, path))));
  for (let folder of folders) {
    while (!fs.existsSync(folder)) folder = dirname(folder);
    if (!fs.statSync(folder).isDirectory())
      throw new SnowplanError(`${folder} is a file, where a folder is needed. Give another --out.`);
    fs.accessSync(folder, fs.constants.W_OK);
  }
  const taken = paths.filter((path) => {
    const found = fs.lstatSync(join(out, path), { throwIfNoEntry: false });
    if (found?.isDirectory())
      throw new SnowplanError(`${join(out, path)} is a folder, where a file is needed. Give another --out.`);
    return found;
  });
  if (taken.length === 0 || force) return;
  const names = taken.slice(0, 5).join(", ") + (taken.length > 5 ? ` and ${taken.length - 5} more` : "");
  throw new SnowplanError(
    `${out} already has ${names}. Nothing was written. Give another --out, or --force to overwrite.`,
  );
}

function write(out: string, files: Files): void {
  for (const [name, text] of files) {
    const path = join(out, name);
    fs.mkdirSync(dirname(path), { recursive: true });
    // A link is replaced, and not written through.
    fs.rmSync(path, { force: true });
    fs.writeFileSync(path, text, { flag: "wx" });
  }
}
