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
const COMPARED = 500;

export const editOne = (row: Row): Promise<boolean> =>
  show<boolean>((close) => <Editor ids={[row.id]} rows={[row]} close={close} />);

export async function editMarked(ids: number[]): Promise<void> {
  const rows = await attempt(t('That did not work'), () => holdInput(call('rows', { ids: ids.slice(0, COMPARED) })));
  if (!rows?.length) return;
  const isSaved = await show<boolean>((close) => <Editor ids={ids} rows={rows} close={close} />);
  if (isSaved) useBrowse.setState({ marked: undefined });
}

/** Shown before it is saved, and taken back if it cannot be. */
export async function toggleFavorite(row: Row): Promise<void> {
  const put = (shown: Row) => useRows.setState(({ rows }) => ({ rows: new Map(rows).set(row.id, shown) }));
  const favorite = !row.metadata.favorite;
  put({ ...row, metadata: { ...row.metadata, favorite } });
  if (!(await save(() => call('edit', { ids: [row.id], fields: { favorite: favorite ? 'true' : '' } })))) put(row);
}
