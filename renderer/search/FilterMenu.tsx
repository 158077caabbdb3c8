import { FilterX, Save } from 'lucide-react';
import { isFiltering } from '../../preload/common/filters.ts';
import { FACETS, type Facet, type Filter } from '../../preload/contract/lists.ts';
import { call } from '../api.ts';
import { useBrowse } from '../browsing/browse.ts';
import { arrange } from '../browsing/lists.ts';
import { formatGameCount } from '../format.ts';
import { Menu } from '../menu-kit/Menu.tsx';
import { enterText } from '../menu-kit/TextEntry.tsx';
import { useLoaded } from '../menu-kit/use-loaded.ts';
import { systemById, useIsFullMode } from '../stores/app.ts';
import { notify, show } from '../stores/overlays.ts';
import { formatNumber, t } from '../text.ts';
import { describeFacetValue, FACET_LABELS, listedValues } from './facets.ts';

const NO_FILTER: Filter = {};

function useFilter(system: string): { filter: Filter; subtitle: string | undefined } {
  const filter = useBrowse(({ arrangements }) => arrangements[system]?.filter ?? NO_FILTER);
  const matches = useBrowse(({ list }) => list?.count ?? 0);
  return { filter, subtitle: formatGameCount(isFiltering(filter) ? matches : (systemById(system)?.games ?? 0)) };
}

function FacetMenu({ system, facet, close }: { system: string; facet: Facet; close(): void }) {
  const { filter, subtitle } = useFilter(system);
  const chosen = filter[facet] ?? [];
  const { loaded, status, retry } = useLoaded(() => call('facetCounts', { system, filter, facet }));
  const set = (values: string[]) => arrange({ filter: { ...filter, [facet]: values } });
  const rows = listedValues(facet, loaded ?? [], loaded ? chosen : []).map(({ value, games }) => ({
    key: value,
    label: describeFacetValue(facet, value),
    value: formatNumber(games),
    isOn: chosen.includes(value),
    onSelect: () => set(chosen.includes(value) ? chosen.filter((each) => each !== value) : [...chosen, value]),
  }));
  const clear = chosen.length > 0 && (() => set([]));
  return (
    <Menu
      title={t(FACET_LABELS[facet].label)}
      subtitle={subtitle}
      shape="side"
      rows={rows}
      onRetry={retry}
      empty={status ?? t('No game here is missing any.')}
      controls={{ favorite: clear }}
      help={{ y: clear && t('Clear') }}
      onBack={close}
    />
  );
}

async function saveAsCollection(system: string): Promise<void> {
  const save = (name: string) =>
    call('saveSmartCollection', { name, system, ...useBrowse.getState().arrangements[system] }).then(() => name);
  const name = await enterText({ title: t('Name of the collection'), initial: '', check: save });
  if (name) notify(t('{name} is now among your systems.', { name }));
}

function FilterMenu({ system, close }: { system: string; close(): void }) {
  const { filter, subtitle } = useFilter(system);
  const { kind, id } = systemById(system) ?? {};
  const canSave = useIsFullMode() && kind !== 'custom' && id !== 'auto-lastplayed';
  const rows = FACETS.filter((facet) => facet !== 'system' || kind !== 'system').map((facet) => ({
    label: t(FACET_LABELS[facet].label),
    value: filter[facet]?.map((value) => describeFacetValue(facet, value)).join(', '),
    isChanged: Boolean(filter[facet]?.length),
    onSelect: () => show((done) => <FacetMenu system={system} facet={facet} close={done} />),
  }));
  const isOn = isFiltering(filter);
  return (
    <Menu
      title={t('Filter')}
      subtitle={subtitle}
      shape="side"
      rows={[
        ...rows,
        isOn && { label: t('Clear the filter'), icon: FilterX, onSelect: () => arrange({ filter: {} }) },
        isOn && canSave && { label: t('Save as a collection'), icon: Save, onSelect: () => saveAsCollection(system) },
      ]}
      onBack={close}
    />
  );
}

export const openFilterMenu = (system: string): Promise<void> =>
  show((close) => <FilterMenu system={system} close={close} />);
