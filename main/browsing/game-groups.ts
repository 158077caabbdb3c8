import { AUTO_COLLECTIONS, type AutoCollectionId, type SystemKind } from '../../preload/contract/library.ts';
import type { Arrangement } from '../../preload/contract/lists.ts';
import type { Preferences } from '../../preload/contract/preferences.ts';
import type { CustomCollections } from '../collections/custom-collections.ts';
import type { IndexedSystem } from '../index/index-reader.ts';
import type { InheritedSettings } from '../systems/model.ts';
import type { SmartCollection } from '../user-data/smart-collections.ts';

/** A system or a collection: one place on the carousel. */
export interface GameGroup extends Arrangement {
  id: string;
  kind: SystemKind;
  name: string;
  fullName: string;
  theme: string;
  isShown: boolean;
  /** The scanned systems that its games come from. */
  systems: IndexedSystem[];
  /** A custom collection's games. */
  members?: (() => { stamp: string; ids: number[] }) | undefined;
}

interface Sources {
  systems: IndexedSystem[];
  custom: CustomCollections;
  smart: SmartCollection[];
  preferences: Preferences;
  /** Absent where there is no other frontend. */
  inherited: InheritedSettings | undefined;
}

function systemGroups(systems: IndexedSystem[], { systemsShown }: Preferences): GameGroup[] {
  const groups: GameGroup[] = [];
  for (const system of systems) {
    const { name, fullName, theme, mergesByName } = system;
    const namesake = mergesByName && groups.find((group) => group.name === name);
    const id = mergesByName ? name : system.id;
    if (namesake) namesake.systems.push(system);
    else
      groups.push({
        id,
        kind: 'system',
        name,
        fullName,
        theme,
        isShown: systemsShown[id] !== false,
        systems: [system],
      });
  }
  return groups;
}

/** Every group, hidden and empty ones too, in the user's order. A hidden system's games are in no collection. */
export function gameGroupsOf({ systems: scanned, custom, smart, preferences, inherited }: Sources): GameGroup[] {
  const own = systemGroups(scanned, preferences);
  const systems = own.flatMap((group) => (group.isShown ? group.systems : []));
  const collection = (kind: SystemKind, id: string, name: string, isShownThere: boolean): GameGroup => ({
    ...{ id, kind, name, fullName: name, theme: name, systems },
    isShown: preferences.systemsShown[id] ?? isShownThere,
  });
  const customs = custom.names().map((name) => ({
    ...collection('custom', `custom-${name}`, name, inherited?.customCollections?.includes(name) ?? true),
    members: () => custom.members(name, scanned),
  }));
  const smarts = smart.map(({ name, ...arrangement }) => ({
    ...collection('smart', `smart-${name}`, name, true),
    ...arrangement,
  }));
  const autos = (Object.keys(AUTO_COLLECTIONS) as AutoCollectionId[]).map(
    (id): GameGroup => ({
      ...collection(
        'auto',
        id,
        id,
        inherited?.autoCollections.includes(id) ?? (id !== 'auto-allgames' || own.length > 1),
      ),
      ...AUTO_COLLECTIONS[id],
      ...(id === 'auto-favorites' && { filter: { favorite: ['yes'] } }),
      ...(id === 'auto-lastplayed' && { sort: { by: 'lastplayed', descending: true } }),
    }),
  );
  const { systemOrder } = preferences;
  const place = ({ id }: GameGroup) => (systemOrder.includes(id) ? systemOrder.indexOf(id) : systemOrder.length);
  return [...own, ...customs, ...smarts, ...autos].sort((a, b) => place(a) - place(b));
}
