import { readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { ProblemError } from '../../preload/common/problems.ts';
import { expandHome } from '../files/paths.ts';
import { isFile, statIfReachable } from '../files/probe.ts';
import { nativePath } from '../files/raw-names.ts';
import { decodeText } from '../formats/source-text.ts';
import { frontendOf } from '../frontends/all.ts';
import { findRetroArch } from '../retroarch/installation.ts';
import type { FindRules } from '../systems/find-rules.ts';
import type { Piece } from './command/pieces.ts';
import { wordAsPieces } from './command/words.ts';
import { type FoundProgram, findCore, findEmulator } from './find-program.ts';
import { type LaunchFacts, placeholderValues } from './placeholders.ts';
import { readShortcut } from './shortcuts.ts';
import { type Placeholder, parseTemplate, type TemplatePart } from './template.ts';

/** ES-DE's limit. */
const MAX_INJECTED_BYTES = 4096;
/** `%ESCAPESPECIALS%` asks for what Divan always does. */
const FLAGS = ['RUNINBACKGROUND', 'ENABLESHORTCUTS', 'HIDEWINDOW', 'ESCAPESPECIALS'];

export interface Resolved {
  pieces: Piece[];
  workingFolder: string | undefined;
  /** The names of the placeholders in the template, flags among them. */
  uses: Set<string>;
  /** What `%EMULATOR_NAME%` was found to be. */
  emulator: (FoundProgram & { name: string }) | undefined;
}

const isPlaceholder = (part: TemplatePart): part is Placeholder => typeof part !== 'string';
const asPieces = ({ path, replacement }: FoundProgram): Piece[] => [replacement ?? { data: path, isProgram: true }];

/** An injected file may add arguments and variables, but it often comes with a download, so it gets no shell syntax. */
const withoutShellSyntax = (text: string): Piece[] =>
  text.split(/([;&|<>()$`])/).map((piece, at) => (at % 2 ? { data: piece } : piece));

function readInjected(file: string): string {
  const stats = statIfReachable(file);
  if (!stats?.isFile() || stats.size > MAX_INJECTED_BYTES) return '';
  return decodeText(readFileSync(nativePath(file))).replace(/[\r\n]/g, '');
}

/** Finds the emulator and core, and fills each placeholder once. What is put in is never searched for more. */
export function resolveTemplate(facts: LaunchFacts, rules: FindRules): Resolved {
  const { setup, platform, gamePath, command } = facts;
  const parts = parseTemplate(command.template, frontendOf(setup).launch.tildes);
  const placeholders = parts.filter(isPlaceholder);
  const uses = new Set(placeholders.map(({ name }) => name));
  const shortcut = uses.has('ENABLESHORTCUTS') ? readShortcut(gamePath, platform) : undefined;

  let values = placeholderValues(facts);
  const fillText = (text: string) =>
    parseTemplate(text, 'wordStart')
      .map((part) =>
        isPlaceholder(part) ? part.source.replace(/^~|%\w+%/, (source) => values.get(part.name)?.[0] ?? source) : part,
      )
      .join('');
  const fillPath = (path: string) => expandHome(fillText(path), setup.home);
  const find = (name: string) => {
    const key = name.slice(name.indexOf('_') + 1);
    return findEmulator(key, rules('emulator', key), fillPath);
  };
  const emulatorName = placeholders.find(({ name }) => name.startsWith('EMULATOR_'))?.name;
  const emulator = emulatorName && !shortcut ? find(emulatorName) : undefined;
  const [start] = parts;
  const firstWord = typeof start === 'string' ? /^"([^"]+)"|^\S+/.exec(start) : null;
  values = placeholderValues({ ...facts, emulatorPath: emulator?.path ?? firstWord?.[1] ?? firstWord?.[0] });

  const coreFolders = (owner: string) => {
    const { corepath = [], isBuiltIn } = rules('core', owner);
    const usual = corepath.map(fillPath);
    const configured =
      owner === 'RETROARCH' ? findRetroArch(setup, { program: emulator?.path, platform }).coreFolders : [];
    const folders = isBuiltIn ? [...configured, ...usual] : [...usual, ...configured];
    return [...new Set([command.coreFolder ?? [], folders].flat())];
  };
  const fillPlain = ({ name, source }: Placeholder): Piece[] => {
    const words = values.get(name) ?? (platform === 'win32' && process.env[name] ? [process.env[name]] : [source]);
    return words.flatMap((data, at) => (at > 0 ? [' ', { data }] : [{ data }]));
  };
  const fill = (placeholder: Placeholder): Piece[] => {
    const { name, argument } = placeholder;
    if (FLAGS.includes(name) || name === 'STARTDIR') return [];
    if (name === emulatorName) return emulator ? asPieces(emulator) : [];
    if (/^(EMULATOR|PRECOMMAND)_/.test(name)) return asPieces(find(name));
    if (name === 'ROM' && shortcut) return shortcut.pieces;
    if (argument === undefined) return fillPlain(placeholder);
    if (name === 'INJECT') {
      const injected = parseTemplate(readInjected(resolve(dirname(gamePath), fillText(argument))), 'none');
      return injected.flatMap((part) =>
        isPlaceholder(part) ? fillPlain({ ...part, name: part.argument ? '' : part.name }) : withoutShellSyntax(part),
      );
    }
    if (name.startsWith('CORE_')) return [{ data: findCore(argument, coreFolders(name.slice(5))) }];
    const file = fillPath(`%EMUDIR%/${argument}`);
    if (statIfReachable(file)) return [{ data: file }];
    throw new ProblemError({
      file,
      message: 'The launch command needs this file beside the emulator.',
      remedy: 'Put it there.',
    });
  };

  const startFolder = placeholders.find(({ name }) => name === 'STARTDIR')?.argument;
  const { startBeside, words = [] } = command;
  const beside =
    startBeside &&
    ['%GAMEDIR%', '%SYSTEMDIR%', '%EMUDIR%'].map(fillText).find((folder) => isFile(join(folder, startBeside)));
  return {
    pieces: [
      ...parts.flatMap((part) => (isPlaceholder(part) ? fill(part) : part)),
      ...words.flatMap((word) => [' ', ...wordAsPieces(word, platform)]),
    ],
    workingFolder: beside || (startFolder ? fillText(startFolder) : (shortcut?.workingFolder ?? command.workingFolder)),
    uses,
    emulator: emulator && emulatorName ? { ...emulator, name: emulatorName.replace('EMULATOR_', '') } : undefined,
  };
}
