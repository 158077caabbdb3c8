export const percentile = (values, share) => values.toSorted((a, b) => a - b)[Math.ceil(values.length * share) - 1];
export const median = (values) => percentile(values, 0.5);

/** One line of the table. A figure with a `target` must not be above it. */
export function report(name, figure, unit, { target, note = '' } = {}) {
  const needsDecimals = unit === '×' || (figure < 20 && !Number.isInteger(figure));
  const shown = figure.toFixed(needsDecimals ? 2 : 0);
  const outcome = figure <= target ? 'met' : 'MISSED';
  const verdict = target === undefined ? '' : `${outcome} (${target})`;
  console.log(`${name.padEnd(58)}${shown.padStart(8)} ${unit.padEnd(3)} ${verdict.padEnd(14)} ${note}`.trimEnd());
}

export const reportRatio = (name, figure, baseline, unit, target, note = '') =>
  report(name, figure / baseline, '×', { target, note: `${figure.toFixed(0)} ${unit}${note && `, ${note}`}` });

export const named = ({ games, systems, largeCovers }) =>
  `${games.toLocaleString('en')}${systems === 1 ? ' in one system' : ''}${largeCovers ? ', large covers' : ''}`;
