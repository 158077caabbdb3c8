import { expect, test } from 'vitest';
import { folderWith } from '../test-support/files.ts';
import { layerViolations } from './layers.ts';

const STACK = {
  'main/layers.json': '[["app"], ["media", "launch"], ["files"]]',
  'main/app/a.ts': "import '../files/a.ts'; import './parts/a.ts';",
  'main/files/a.test.ts': "import '../app/a.ts';",
};
const violationsWith = (files) => layerViolations(folderWith({ ...STACK, ...files }));

test('a stack that only imports downwards passes', () => {
  expect(violationsWith({})).toEqual([]);
});

test.each([
  "import { a } from '../app/a.ts';",
  "import type { A } from '../app/a.ts';",
  "export { a } from '../app/a.ts';",
  "export * from '../app/a.ts';",
  "const load = () => import('../app/a.ts');",
  "type A = import('../app/a.ts').A;",
])('a planted upward import fails: %s', (line) => {
  expect(violationsWith({ 'main/files/a.ts': line })).toEqual([
    'main/files/a.ts imports main/app/a.ts, which is not below it in main/layers.json.',
  ]);
});

test('so do an import within a row, a cycle of subfolders, and a folder that has no place', () => {
  const violations = violationsWith({
    'main/media/a.ts': "import '../launch/a.ts';",
    'main/app/parts/a.ts': "import '../b.ts';",
    'main/new/a.ts': '',
  });
  expect(violations).toEqual([
    'main/new has no place in main/layers.json.',
    'main/media/a.ts imports main/launch/a.ts, which is not below it in main/layers.json.',
    'main/app/a.ts imports main/app/parts/a.ts, whose folder leads back to its own.',
    'main/app/parts/a.ts imports main/app/b.ts, whose folder leads back to its own.',
  ]);
});
