import { existsSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { isNode, nodesOf, sourceFilesIn } from './syntax.ts';

const SIDES = ['main', 'preload', 'renderer'];
const IMPORTING_NODES = /^(Import(Declaration|Expression)|Export(All|Named)Declaration|TSImportType)$/;

/** The rows of a side's layers.json, from the top down. A row lists folders and files that do not know each other. */
type Layers = string[][];

interface Import {
  from: string;
  to: string;
}

/** Imports of types count too, and so do those that are loaded on demand. */
function importsOf(root: string, file: string): Import[] {
  return nodesOf(join(root, file)).flatMap(({ type, source }) => {
    const specifier = IMPORTING_NODES.test(type) && isNode(source) ? String(source.value) : '';
    return specifier.startsWith('.') ? { from: file, to: posix.join(posix.dirname(file), specifier) } : [];
  });
}

const topFolderOf = (file: string) => file.split('/')[1] ?? '';

function upwardImports(side: string, layers: Layers, files: string[], imports: Import[]): string[] {
  const depthOf = (file: string) => layers.findIndex((row) => row.includes(topFolderOf(file)));
  const unlisted = new Set(files.filter((file) => depthOf(file) < 0).map(topFolderOf));
  const isUpward = ({ from, to }: Import) =>
    topFolderOf(from) !== topFolderOf(to) && depthOf(to) >= 0 && depthOf(to) <= depthOf(from);
  return [
    ...[...unlisted].map((name) => `${side}/${name} has no place in ${side}/layers.json.`),
    ...imports
      .filter(isUpward)
      .map(({ from, to }) => `${from} imports ${to}, which is not below it in ${side}/layers.json.`),
  ];
}

/** Within one layer's folder, the subfolders and the folder itself must stack as well. */
function folderCycles(imports: Import[]): string[] {
  const crossings = imports.filter(
    ({ from, to }) => topFolderOf(from) === topFolderOf(to) && posix.dirname(from) !== posix.dirname(to),
  );
  const leadsBack = ({ from, to }: Import) => {
    const reached = new Set([posix.dirname(to)]);
    for (const folder of reached) {
      for (const next of crossings) if (posix.dirname(next.from) === folder) reached.add(posix.dirname(next.to));
    }
    return reached.has(posix.dirname(from));
  };
  return crossings
    .filter(leadsBack)
    .map(({ from, to }) => `${from} imports ${to}, whose folder leads back to its own.`);
}

/** Each import that breaks the stack of folders, as a sentence. Tests may import anything. */
export function layerViolations(root: string): string[] {
  return SIDES.filter((side) => existsSync(join(root, side, 'layers.json'))).flatMap((side) => {
    const layers: Layers = JSON.parse(readFileSync(join(root, side, 'layers.json'), 'utf8'));
    const files = sourceFilesIn(root, side).filter((file) => !/\.test\.tsx?$/.test(file));
    const imports = files.flatMap((file) => importsOf(root, file)).filter(({ to }) => to.startsWith(`${side}/`));
    return [...upwardImports(side, layers, files, imports), ...folderCycles(imports)];
  });
}

if (import.meta.main) {
  const violations = layerViolations(join(import.meta.dirname, '..'));
  for (const violation of violations) console.error(violation);
  process.exitCode = violations.length > 0 ? 1 : 0;
}
