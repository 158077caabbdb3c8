import { useState } from 'react';
import type { EditPreview } from '../../preload/contract/editing.ts';
import type { Row } from '../../preload/contract/library.ts';
import { call } from '../api.ts';
import { formatGameCount } from '../format.ts';
import { holdInput } from '../input/controls.ts';
import { ask, attempt } from '../menu-kit/dialogs.tsx';
import { Menu } from '../menu-kit/Menu.tsx';
import { save } from '../metadata/saving.ts';
import { describeChange } from '../metadata/values.tsx';
import { compareWithSources } from '../scraper/Comparison.tsx';
import { notify, show } from '../stores/overlays.ts';
import { t, translate } from '../text.ts';
import { type Draft, editorRows } from './editor-rows.tsx';

function Preview({
  preview: { games, total, changes },
  close,
}: {
  preview: EditPreview;
  close(isConfirmed: boolean): void;
}) {
  const rows = changes.map((change) => ({
    key: `${change.system} ${change.path} ${change.field}`,
    label: change.title,
    value: describeChange(change),
  }));
  const apply = () => close(true);
  return (
    <Menu
      title={t('Change {games}?', { games: formatGameCount(games) })}
      subtitle={t(
        '{count, plural, one {# value will change. One undo takes it back.} other {# values will change. One undo takes it all back.}}',
        { count: total },
      )}
      shape="wide"
      rows={[...rows, total > changes.length && { label: t('…and {n} more', { n: total - changes.length }) }]}
      controls={{ accept: apply }}
      help={{ a: t('Apply') }}
      onBack={() => close(false)}
    />
  );
}

async function confirmChanges(ids: number[], { fields }: Draft): Promise<boolean> {
  const preview = await attempt(t('The changes cannot be made'), () => holdInput(call('previewEdit', { ids, fields })));
  if (!preview) return false;
  if (preview.total === 0) {
    notify(t('These games already have those values.'));
    return false;
  }
  return show<boolean>((close) => <Preview preview={preview} close={close} />);
}

/** Edits one game or folder, or several together. `close` is told whether anything was saved. */
export function Editor({ ids, rows, close }: { ids: number[]; rows: Row[]; close(isSaved: boolean): void }) {
  const [draft, setDraft] = useState<Draft>({ fields: {}, media: {} });
  const changes = Object.keys(draft.fields).length + Object.keys(draft.media).length;
  const [first, ...others] = rows as [Row, ...Row[]];

  const commit = async () => {
    if (ids.length > 1 && !(await confirmChanges(ids, draft))) return;
    const media = Object.fromEntries(Object.entries(draft.media).map(([type, place]) => [type, place?.token ?? null]));
    const result = await save(() => holdInput(call('edit', { ids, fields: draft.fields, media })));
    if (result?.waiting.length === 0)
      notify(result.summaryText ? t('Saved {edit}', { edit: translate(result.summaryText) }) : t('Nothing changed.'));
    if (result) close(true);
  };
  const canScrape = ids.length === 1 && first.kind === 'game';
  const scrape = async () => {
    const accepted = await compareWithSources(first);
    if (accepted)
      setDraft((now) => ({
        fields: { ...now.fields, ...accepted.fields },
        media: { ...now.media, ...accepted.media },
      }));
  };
  const leave = async () => {
    if (changes === 0) return close(false);
    const answer = await ask({
      title: t('Save your changes?'),
      message: t('{count, plural, one {You have changed # field.} other {You have changed # fields.}}', {
        count: changes,
      }),
      answers: ['Save', 'Discard', 'Keep editing'],
    });
    if (answer === 'Save') await commit();
    if (answer === 'Discard') close(false);
  };
  return (
    <Menu
      title={t('Edit {what}', { what: ids.length > 1 ? formatGameCount(ids.length) : first.title })}
      subtitle={ids.length > 1 ? t('Only the fields that you change here are touched.') : first.path}
      shape="wide"
      rows={editorRows({ rows: [first, ...others], count: ids.length, draft, setDraft })}
      controls={{ menu: changes > 0 && commit, options: canScrape && scrape }}
      help={{
        back: canScrape && t('Scrape'),
        start: changes > 0 && t('{count, plural, one {Save # change} other {Save # changes}}', { count: changes }),
        b: t('Close'),
      }}
      onBack={leave}
    />
  );
}
