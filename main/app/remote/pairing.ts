import { randomInt } from 'node:crypto';

const CODE_LIFETIME_MS = 180_000;
/** After this many guesses at one of a million codes, there is none until someone at the television asks for another. */
const MAX_ATTEMPTS = 5;

/** The one code that lets a phone in, once. */
export class PairingCode {
  current: { code: string; expiresAt: number } | undefined;
  #attempts = 0;

  renew(): void {
    this.current = { code: String(randomInt(1_000_000)).padStart(6, '0'), expiresAt: Date.now() + CODE_LIFETIME_MS };
    this.#attempts = 0;
  }

  withdraw(): void {
    this.current = undefined;
  }

  redeem(typed: string): boolean {
    const { code, expiresAt = 0 } = this.current ?? {};
    const isRight = typed.replace(/\D/g, '') === code && Date.now() < expiresAt;
    this.#attempts++;
    if (isRight || this.#attempts >= MAX_ATTEMPTS) this.withdraw();
    return isRight;
  }
}
