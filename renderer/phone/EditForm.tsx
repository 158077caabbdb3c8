import { type FormEvent, useState } from 'react';
import type { SaveResult } from '../../preload/contract/editing.ts';
import { FIELDS, type FieldEdits, type FieldKey, PHONE_FIELDS } from '../../preload/contract/fields.ts';
import { call } from '../api.ts';
import { describeValue } from '../metadata/values.tsx';
import { notify } from '../stores/overlays.ts';
import { problemText, t, translate } from '../text.ts';
import { Failure } from './Failure.tsx';
import { useGame } from './Game.tsx';
import { Header } from './parts.tsx';
import { goBack } from './screens.ts';
import { notifyOnFailure, useLive } from './use-live.ts';

interface FieldProps {
  field: FieldKey;
  value: string;
  onChange(value: string): void;
}

function Field({ field, value, onChange }: FieldProps) {
  const { kind, label, suggested } = FIELDS[field];
  const { value: suggestions } = useLive(async () => (suggested ? call('suggestions', { field }) : []));
  const shared = { id: field, value, onChange: ({ target }: { target: { value: string } }) => onChange(target.value) };
  const inputs: Partial<Record<typeof kind, React.ReactNode>> = {
    flag: (
      <input
        id={field}
        type="checkbox"
        checked={value === 'true'}
        onChange={({ target }) => onChange(target.checked ? 'true' : '')}
      />
    ),
    multiline: <textarea {...shared} rows={6} />,
    rating: (
      <input
        id={field}
        type="range"
        max={1}
        step={0.1}
        value={value || 0}
        onChange={({ target }) => onChange(Number(target.value) ? target.value : '')}
      />
    ),
    date: <input {...shared} placeholder="1995-03-11" />,
  };
  return (
    <div className={kind === 'flag' ? 'field is-flag' : 'field'}>
      <label htmlFor={field}>
        {t(label)} {kind === 'rating' && describeValue(field, value)}
      </label>
      {inputs[kind] ?? <input {...shared} list={`${field}-values`} />}
      {suggested && (
        <datalist id={`${field}-values`}>
          {suggestions?.map((each) => (
            <option key={each} value={each} />
          ))}
        </datalist>
      )}
    </div>
  );
}

function describeSave({ summaryText, waiting: [problem] }: SaveResult): string {
  if (problem) return problemText(problem);
  return summaryText ? t('Saved {edit}', { edit: translate(summaryText) }) : t('Nothing changed.');
}

/** Only what is typed here is sent, so the other fields follow the television meanwhile. */
export function EditForm({ id }: { id: number }) {
  const { value: row, failure } = useGame(id);
  const [fields, setFields] = useState<FieldEdits>({});
  const save = async (event: FormEvent) => {
    event.preventDefault();
    const result = await notifyOnFailure(call('edit', { ids: [id], fields }));
    if (!result) return;
    notify(describeSave(result));
    goBack();
  };
  return (
    <form onSubmit={save}>
      <Header title={row?.title ?? ''}>
        <button type="submit" className="primary" disabled={Object.keys(fields).length === 0}>
          {t('Save')}
        </button>
      </Header>
      {failure && <Failure {...failure} />}
      {row &&
        PHONE_FIELDS.filter((field) => (FIELDS[field].only ?? row.kind) === row.kind).map((field) => (
          <Field
            key={field}
            field={field}
            value={fields[field] ?? String(row.metadata[field] || '')}
            onChange={(value) => setFields({ ...fields, [field]: value })}
          />
        ))}
    </form>
  );
}
