import { once } from 'node:events';
import { realpathSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { buffer } from 'node:stream/consumers';
import { describe, expect, test } from 'vitest';
import { bytesOf, nameFromBytes } from '../files/raw-names.ts';
import { prepareStandby, runInStandby } from './standby.ts';

async function ran(program, args, env = {}) {
  prepareStandby();
  const child = runInStandby(program, args, tmpdir(), env);
  const [output, [code]] = await Promise.all([buffer(child.stdout), once(child, 'exit')]);
  return { output, code, pid: child.pid };
}

describe.runIf(process.platform === 'linux')('the shell that waits for a launch', () => {
  test('passes any argument on as it is', async () => {
    const rawName = nameFromBytes(Buffer.from([0x41, 0x81, 0x82, 0x88, 0xe9, 0xff]));
    const args = [
      '',
      ' a  b ',
      '$(echo c) `echo d` $HOME',
      '\\n \\',
      '*',
      `'"`,
      '-i',
      'e=f',
      '\x01\r\t',
      'é日本',
      rawName,
    ];
    const { output } = await ran('/bin/sh', ['-c', 'printf "%s|" "$@"', 'sh', ...args]);
    expect(output).toEqual(bytesOf(`${args.join('|')}|`));
  });

  test('gives exactly the environment', async () => {
    const { output } = await ran('/usr/bin/env', [], { 'odd.name': 'a b', IFS: 'x', UNSET: undefined });
    expect(String(output)).toBe('odd.name=a b\nIFS=x\n');
  });

  test('becomes the program, in its folder and with nothing to read', async () => {
    const { output, code, pid } = await ran('/bin/sh', ['-c', 'read -r line; echo "$$ $(pwd -P) $line"; exit 7']);
    expect(String(output)).toBe(`${pid} ${realpathSync(tmpdir())} \n`);
    expect(code).toBe(7);
  });

  test.each([
    ['a program that is not there', '/nowhere/emulator', []],
    ['a file that is no program', import.meta.filename, []],
    ['a name with a line break', '/bin/sh', ['a\nb']],
  ])('leaves %s to a plain start', (_, program, args) => {
    prepareStandby();
    expect(runInStandby(program, args, tmpdir(), {})).toBeUndefined();
  });
});
