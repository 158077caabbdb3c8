import { msg } from '../../preload/common/messages.ts';
import { ProblemError } from '../../preload/common/problems.ts';

const LONGEST_NAME = 160;

/** ES-DE passes over a collection whose name breaks these rules, which also keep it a plain file name. */
export function checkCollectionName(typed: string): string {
  const name = typed.trim();
  if (name !== '' && name.length <= LONGEST_NAME && !/[*",./:;<>\\|?\p{Cc}]/u.test(name)) return name;
  throw new ProblemError({
    message: msg('A collection cannot have that name.'),
    remedy: msg('Use up to 160 characters, and none of * " , . / : ; < > \\ | ? among them.'),
  });
}
