import { ProblemError } from '../../../preload/contract/problem.ts';
import type { ThemeOption } from '../../../preload/contract/theme/scene.ts';
import type { Session } from '../../app/session.ts';
import { drawSample } from '../../themes/check.ts';
import { placeNamed } from '../../themes/installed-themes.ts';
import { Theme } from '../../themes/theme.ts';

/** A picture of something other than what was asked for would mislead, so nothing falls back here. */
async function checkTheme({ theme: active, options }: Session): Promise<void> {
  const theme = new Theme(placeNamed(active.places(), active.selection().name).path);
  await drawSample(theme);
  for (const [option, name] of Object.entries(options.theme?.choices ?? {}) as [ThemeOption, string][]) {
    const details = theme.dialect.options[option].map((each) => each.name);
    if (!details.includes(name))
      throw new ProblemError({
        message: `The theme has no ${option} called "${name}".`,
        remedy: 'It has these:',
        details,
      });
  }
}

/** Brings the library up to date for a screenshot, and turns the pose's system from a name into an id. */
export async function prepareToPose(session: Session, pose: { system: string }): Promise<void> {
  await session.library.refresh();
  await checkTheme(session);
  const { systems } = session.overview();
  const system = systems.find(({ name, id }) => [name, id].includes(pose.system || name));
  if (!system) {
    const message = `No system${pose.system && ` called "${pose.system}"`} has games.`;
    throw new ProblemError({
      message,
      remedy: 'Name one that does, or use --demo.',
      details: systems.map(({ name }) => name),
    });
  }
  pose.system = system.id;
}
