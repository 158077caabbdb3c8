import { problemLocation } from '../../preload/common/problems.ts';
import type { Problem } from '../../preload/contract/problem.ts';
import { call } from '../api.ts';
import { showProblem } from '../menu-kit/dialogs.tsx';
import { Menu, type MenuRow } from '../menu-kit/Menu.tsx';
import { NoteLines } from '../menu-kit/Panel.tsx';
import { useLoaded } from '../menu-kit/use-loaded.ts';
import { useApp } from '../stores/app.ts';
import { show } from '../stores/overlays.ts';
import { t, translateProblem } from '../text.ts';

const DETAILS_SHOWN = 3;

export function problemRow(problem: Problem, index: number): MenuRow {
  const { message, remedy, details = [] } = translateProblem(problem);
  return {
    key: String(index),
    label: message,
    aside: (
      <>
        <strong>{message}</strong>
        <p>{remedy}</p>
        <NoteLines lines={[problemLocation(problem), ...details.slice(0, DETAILS_SHOWN)]} />
      </>
    ),
    onSelect: details.length > 0 ? () => showProblem(t('Details'), problem) : undefined,
  };
}

function Problems({ close }: { close(): void }) {
  const {
    loaded = [],
    status,
    retry,
  } = useLoaded(
    () => call('problems', {}),
    useApp(({ overview }) => overview.problemCount),
  );
  const rows = loaded.map(problemRow);
  return (
    <Menu
      title={t('Problems')}
      shape="wide"
      rows={rows}
      onRetry={retry}
      empty={status ?? t('Nothing is wrong.')}
      onBack={close}
    />
  );
}

export const openProblems = (): Promise<void> => show((close) => <Problems close={close} />);
