import type { Row } from '../../preload/contract/library.ts';
import { call } from '../api.ts';
import { useBrowse } from '../browsing/browse.ts';
import { useRows } from '../browsing/rows.ts';
import { holdInput } from '../input/controls.ts';
import { attempt } from '../menu-kit/dialogs.tsx';
import { save } from '../metadata/saving.ts';
import { show } from '../stores/overlays.ts';
import { t } from '../text.ts';
import { Editor } from './Editor.tsx';

/** How many marked games are read to see what they have in common. */
const MAX_COMPARED = 500;

export const editOne = (row: Row): Promise<boolean> =>
  show<boolean>((close) => <Editor ids={[row.id]} rows={[row]} close={close} />);

export async function editMarked(ids: number[]): Promise<void> {
  const rows = await attempt(t('That did not work'), () =>
    holdInput(call('rows', { ids: ids.slice(0, MAX_COMPARED) })),
  );
  if (!rows?.length) return;
  const isSaved = await show<boolean>((close) => <Editor ids={ids} rows={rows} close={close} />);
  if (isSaved) useBrowse.setState({ marked: undefined });
}

/** The change is shown before it is saved, and taken back if it cannot be. */
export async function toggleFavorite(row: Row): Promise<void> {
  const showRow = (shown: Row) => useRows.setState(({ rows }) => ({ rows: new Map(rows).set(row.id, shown) }));
  const favorite = !row.metadata.favorite;
  showRow({ ...row, metadata: { ...row.metadata, favorite } });
  const result = await save(() => call('edit', { ids: [row.id], fields: { favorite: favorite ? 'true' : '' } }));
  if (!result) showRow(row);
}
