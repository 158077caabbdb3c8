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
    const title = identity && childText(identity, 'title');
    return attributes.name && identity && title ? { set: attributes.name.toLowerCase(), identity, title } : [];
  });
  return new Map(
    games.map(({ set, identity, title }) => {
      const isShared = games.some((other) => other.title === title && other.set !== set);
      const version = isShared ? childText(identity, 'version') : undefined;
      const name = version ? `${title} (${version})` : title;
      return [
        set,
        metadataFrom({
          name,
          developer: childText(identity, 'manufacturer'),
          releasedate: childText(identity, 'year'),
        }),
      ];
    }),
  );
}
