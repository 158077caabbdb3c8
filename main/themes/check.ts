import { toProblem } from '../../preload/common/problems.ts';
import type { Problem } from '../../preload/contract/problem.ts';
import { THEME_OPTIONS, type ThemeChoices, VIEW_NAMES } from '../../preload/contract/scene.ts';
import { SYSTEMS } from '../../resources/catalog/systems.ts';
import { type Theme, uniqueProblems } from './theme.ts';

function systemsKnownTo(theme: Theme): string[] {
  const known = new Set([
    ...Object.keys(SYSTEMS).filter((name) => theme.folder.mentions(name)),
    ...theme.systemsWithOwnFile(),
  ]);
  return known.size > 0 ? [...known] : ['snes'];
}

async function draw(theme: Theme, name: string, choices: ThemeChoices = {}, hasMedia = true): Promise<Problem[]> {
  const problems: Problem[] = [];
  for (const view of VIEW_NAMES) {
    const request = { view, choices, screen: [1920, 1080] as const, hasMedia: async () => hasMedia };
    problems.push(...(await theme.scene({ name, fullName: name, theme: name }, request, () => 'file')).problems);
  }
  return problems;
}

/** Throws a `ProblemError` if the theme cannot be drawn at all. */
export const drawSample = (theme: Theme): Promise<Problem[]> => draw(theme, systemsKnownTo(theme)[0] ?? '');

/** Every problem that drawing the theme meets: for each of its systems, and for each of its options in each variant. */
export async function checkTheme(theme: Theme): Promise<Problem[]> {
  const systems = systemsKnownTo(theme);
  const { options } = theme.dialect;
  const variants = options.variant.length > 0 ? options.variant.map(({ name }) => name) : [undefined];
  const others = THEME_OPTIONS.filter((option) => option !== 'variant' && option !== 'transitions');
  let problems: Problem[] = [];
  const collect = async (...args: [string, ThemeChoices, boolean?]) => {
    problems = uniqueProblems([...problems, ...(await draw(theme, ...args).catch((error) => [toProblem(error)]))]);
  };
  for (const system of systems) await collect(system, {});
  for (const variant of variants) {
    await collect(systems[0] ?? '', { variant }, false);
    for (const { name } of [{ name: undefined }, ...options.aspectRatio])
      await collect(systems[0] ?? '', { variant, aspectRatio: name });
  }
  for (const option of others)
    for (const { name } of options[option]) await collect(systems[0] ?? '', { [option]: name });
  return problems.sort((a, b) => (a.file ?? '').localeCompare(b.file ?? '') || (a.line ?? 0) - (b.line ?? 0));
}
