import { join } from 'node:path';
import { z } from 'zod';
import { msg } from '../../preload/common/messages.ts';
import { ProblemError } from '../../preload/common/problems.ts';
import { ACCOUNT_SOURCES, type AccountSource, SCRAPE_SOURCE_NAMES } from '../../preload/contract/scraping.ts';
import { readOwnFile, updateOwnFile } from '../storage/own-file.ts';

/** The system's keyring. Each gives undefined where it does not work. */
export interface Vault {
  seal(text: string): Promise<string | undefined>;
  unseal(sealed: string): Promise<string | undefined>;
}

const accountShape = z.union([z.object({ sealed: z.string() }), z.object({ plain: z.array(z.string()) })]);
const fileShape = z.partialRecord(z.enum(ACCOUNT_SOURCES), accountShape);

/** The user's credentials: sealed where there is a keyring, and always in a file that only its owner can read. */
export class Accounts {
  readonly #file: string;
  readonly #vault: Vault | undefined;

  constructor(dataFolder: string, vault: Vault | undefined) {
    this.#file = join(dataFolder, 'accounts.json');
    this.#vault = vault;
  }

  stored(): AccountSource[] {
    const all = readOwnFile(this.#file, fileShape) ?? {};
    return ACCOUNT_SOURCES.filter((source) => all[source]);
  }

  /** Null forgets the account. */
  async store(source: AccountSource, plain: string[] | null): Promise<void> {
    const account = plain ? await this.#sealIfPossible(plain) : undefined;
    updateOwnFile(this.#file, fileShape, (all) => ({ ...all, [source]: account }));
  }

  async open(source: AccountSource): Promise<string[]> {
    const account = readOwnFile(this.#file, fileShape)?.[source];
    if (account && 'plain' in account) return account.plain;
    const unsealed = account && (await this.#vault?.unseal(account.sealed));
    if (unsealed) return JSON.parse(unsealed);
    const service = SCRAPE_SOURCE_NAMES[source];
    throw new ProblemError({
      message: account
        ? msg("The credentials for {service} are in the desktop's keyring, which cannot be opened from here.", {
            service,
          })
        : msg('There are no credentials for {service}.', { service }),
      remedy: msg('Enter them under Scrape, Sources, or with "divan account".'),
    });
  }

  async #sealIfPossible(plain: string[]): Promise<z.infer<typeof accountShape>> {
    const sealed = await this.#vault?.seal(JSON.stringify(plain));
    return sealed ? { sealed } : { plain };
  }
}
