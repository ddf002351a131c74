// What the commands that write a mesh have in common.
import {
  closeSync,
  existsSync,
  mkdirSync,
  openSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join, parse } from 'node:path';
import { EXPORT_FORMATS, type ExportFormat } from '../formats/export-formats.ts';
import { explainFailure } from '../formats/limits.ts';
import { extensionOf } from '../formats/paths.ts';
import { checkedStated } from '../formats/units.ts';
import type { writeFiles } from '../formats/write.ts';
import { counted, messageOf } from '../mesh/words.ts';
import { readModel } from './large-file.ts';
import { WrongCall } from './terminal.ts';

export const OUTPUT_OPTIONS = {
  output: { type: 'string', short: 'o' },
  json: { type: 'boolean' },
  'keep-coordinates': { type: 'boolean' },
  unit: { type: 'string' },
  up: { type: 'string' },
  scale: { type: 'string' },
} as const;

type Values = {
  output?: string;
  json?: boolean;
  'keep-coordinates'?: boolean;
  unit?: string;
  up?: string;
  scale?: string;
};

export function outputCall(command: string, files: string[], values: Values) {
  const [[file], { output, unit, up, scale }] = [files, values];
  if (files.length !== 1)
    throw new WrongCall(`${command} takes one file, and was given ${counted(files.length, 'file')}.`);
  if (!output) throw new WrongCall(`${command} needs an output: -o OUT.`);
  let stated: ReturnType<typeof checkedStated>;
  try {
    stated = checkedStated({ unit, up, scale, keepCoordinates: values['keep-coordinates'] });
  } catch (error) {
    throw new WrongCall(`--${messageOf(error)}`);
  }
  return {
    file,
    output,
    options: { ...stated, stem: parse(output).name },
    checkedFormat: () => outputFormat(file, output),
    /** The error to throw. With --json it is printed too, so that the output is always JSON. */
    failure(error: unknown): unknown {
      if (error instanceof WrongCall) return error;
      if (values.json) console.log(JSON.stringify({ file, error: explainFailure(error) }, null, 2));
      return new Error(`${file}: ${explainFailure(error)}`);
    },
  };
}

export const readWhole = (file: string) => readModel(file, true);

export const writtenLines = (result: {
  companions: string[];
  conversion: string | null;
  warnings: string[];
  losses: string[];
}): string[] =>
  [
    ...(result.conversion ? [result.conversion] : []),
    ...result.companions.map((path) => `It needs ${path} beside it.`),
    ...[...result.warnings, ...result.losses].map((warning) => `warning: ${warning}`),
  ].map((line) => `  ${line}`);

/** The format that an output's extension names. Throws before any work is done if the output cannot be written. */
function outputFormat(input: string, output: string): ExportFormat {
  const formats = Object.keys(EXPORT_FORMATS) as ExportFormat[];
  const format = formats.find((each) => EXPORT_FORMATS[each].extension === extensionOf(output));
  if (!format) {
    const extensions = new Set(formats.map((each) => `.${EXPORT_FORMATS[each].extension}`));
    throw new WrongCall(
      `The output’s extension chooses its format, and must be one of ${[...extensions].join(', ')}.`,
    );
  }
  if (!existsSync(dirname(output))) throw new Error(`There is no folder “${dirname(output)}” to write to.`);
  const [from, to] = [input, output].map((path) => statSync(path, { bigint: true, throwIfNoEntry: false }));
  if (to?.isDirectory()) throw new Error(`“${output}” is a folder. Name a file in it.`);
  if (from && to && from.dev === to.dev && from.ino === to.ino)
    throw new Error('The output is the same file as the input, which is never overwritten. Choose another name.');
  return format;
}

/** Writes beside the output and then renames, so that a failure leaves no half of a file. */
function writeOutput(path: string, chunks: Uint8Array[]): void {
  const partial = `${path}.${process.pid}.part`;
  try {
    const file = openSync(partial, 'wx');
    try {
      for (const chunk of chunks) writeFileSync(file, chunk);
    } finally {
      closeSync(file);
    }
    renameSync(partial, path);
  } catch (error) {
    rmSync(partial, { force: true });
    const causes: Record<string, string> = { EACCES: 'permission was denied', ENOSPC: 'the disk is full' };
    const { code = '', message } = error as NodeJS.ErrnoException;
    throw new Error(`Could not write “${path}”: ${causes[code] ?? message}.`);
  }
}

/**
 * Writes a file and its companions, and returns their paths. A companion may be the input's own texture, so a
 * different file is replaced only if it is named after the output, and came with an earlier one.
 */
export function writeOutputs(output: string, { chunks, companions }: ReturnType<typeof writeFiles>): string[] {
  const placed = companions.map(({ path, bytes }) => ({ name: path, path: join(dirname(output), path), bytes }));
  const missing = placed.filter(({ name, path, bytes }) => {
    if (!existsSync(path)) return true;
    if (statSync(path).isFile() && readFileSync(path).equals(bytes)) return false;
    if (existsSync(output) && name.startsWith(parse(output).name)) return true;
    throw new Error(
      `The output needs “${path}” beside it, but a different file has that name. Write to another folder.`,
    );
  });
  for (const { path, bytes } of missing) {
    mkdirSync(dirname(path), { recursive: true });
    writeOutput(path, [bytes]);
  }
  writeOutput(output, chunks);
  return placed.map(({ path }) => path);
}
