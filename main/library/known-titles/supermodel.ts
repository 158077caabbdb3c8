import { join } from 'node:path';
import type { Metadata } from '../../../preload/contract/fields.ts';
import type { Problem } from '../../../preload/contract/problem.ts';
import { isFile } from '../../files/probe.ts';
import { childText, descendants, named, readXml } from '../../formats/xml/tree.ts';
import { emulatorFolder } from '../../launch/installed-program.ts';
import { folderVariablesOf, type Setup, type System } from '../../systems/model.ts';
import { metadataFrom } from '../sources/source.ts';

const FLATPAK = 'app/com.supermodel3.Supermodel/current/active/files/bin';

export function findSupermodelList(setup: Setup, { romFolder }: System): string | undefined {
  const { home } = setup;
  return [
    romFolder,
    ...emulatorFolder('SUPERMODEL', setup),
    join(home, '.supermodel'),
    join(folderVariablesOf(setup).XDG_CONFIG_HOME || join(home, '.config'), 'supermodel'),
    join(home, '.var/app/com.supermodel3.Supermodel/config/supermodel'),
    join(home, '.local/share/flatpak', FLATPAK),
    join('/var/lib/flatpak', FLATPAK),
    '/usr/share/supermodel',
    '/opt/retropie/emulators/supermodel',
  ]
    .flatMap((folder) => [join(folder, 'Config/Games.xml'), join(folder, 'Games.xml')])
    .find(isFile);
}

/** Supermodel's Games.xml, by set name. A title that several sets share gets its version, to tell them apart. */
export function readSupermodelList(file: string, problems: Problem[]): Map<string, Metadata> {
  const games = descendants(readXml(file, problems), 'game').flatMap(({ attributes, children }) => {
    const [identity] = named(children, 'identity');
    if (!attributes.name || !identity) return [];
    const title = childText(identity, 'title');
    return title ? { set: attributes.name.toLowerCase(), identity, title } : [];
  });
  const bySet = new Map<string, Metadata>();
  for (const { set, identity, title } of games) {
    const isShared = games.some((other) => other.title === title && other.set !== set);
    const version = isShared ? childText(identity, 'version') : undefined;
    const name = version ? `${title} (${version})` : title;
    const developer = childText(identity, 'manufacturer');
    const releasedate = childText(identity, 'year');
    bySet.set(set, metadataFrom({ name, developer, releasedate }));
  }
  return bySet;
}
