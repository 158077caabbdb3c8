import { Search, X } from 'lucide-react';
import { useState } from 'react';
import type { Row } from '../../preload/contract/library.ts';
import { SCRAPE_SOURCE_NAMES } from '../../preload/contract/scraping.ts';
import { call } from '../api.ts';
import { Menu } from '../menu-kit/Menu.tsx';
import { enterText } from '../menu-kit/TextEntry.tsx';
import { useLoaded } from '../menu-kit/use-loaded.ts';
import { show } from '../stores/overlays.ts';
import { t } from '../text.ts';

type Choice = string | null | undefined;

function Matches({ row, mayDismiss, close }: { row: Row; mayDismiss: boolean; close(choice: Choice): void }) {
  const [title, setTitle] = useState<string>();
  const { loaded, status } = useLoaded(
    async () => ({ of: title, matches: await call('scrapeMatches', { id: row.id, title }) }),
    title,
    { isSlow: true },
  );
  const matches = loaded?.of === title ? loaded?.matches : undefined;
  const search = async () => {
    const typed = await enterText({
      title: t('Search for another title'),
      initial: title ?? row.title.replace(/\s*[([].*/, ''),
    });
    if (typed?.trim()) setTitle(typed.trim().slice(0, 200));
  };
  const others = [
    { label: t('Search for another title'), icon: Search, value: title, onSelect: search },
    mayDismiss && { label: t('None of these'), icon: X, onSelect: () => close(null) },
  ];
  const rows = (matches ?? []).map(({ key, source, title: label, note, confidence }) => ({
    key,
    label: `${label} ${note && !note.startsWith('(') ? `(${note})` : note}`.trim(),
    value: `${t(SCRAPE_SOURCE_NAMES[source])} · ${Math.round(100 * confidence)}%`,
    onSelect: () => close(key),
  }));
  return (
    <Menu
      key={matches ? `for ${title}` : 'loading'}
      title={t('Which game is this?')}
      subtitle={row.path}
      banner={
        rows.length === 0 && <p>{matches ? t('The sources know nothing like it.') : (status ?? t('Loading…'))}</p>
      }
      shape="wide"
      rows={[...rows, ...others]}
      onBack={() => close(undefined)}
    />
  );
}

/** The key of the match that the user picks, null for none of them, or undefined if they go back. */
export const pickMatch = (row: Row, { mayDismiss = false } = {}): Promise<Choice> =>
  show<Choice>((close) => <Matches row={row} mayDismiss={mayDismiss} close={close} />);
