import { randomInt } from 'node:crypto';

const CODE_LASTS_MS = 180_000;
/** Of a million codes. After that there is none until someone at the television asks for another. */
const ATTEMPTS = 5;

/** The one code that lets a phone in, once. */
export class PairingCode {
  current: { code: string; expiresAt: number } | undefined;
  #attempts = 0;

  renew(): void {
    this.current = { code: String(randomInt(1_000_000)).padStart(6, '0'), expiresAt: Date.now() + CODE_LASTS_MS };
    this.#attempts = 0;
  }

  withdraw(): void {
    this.current = undefined;
  }

  redeem(typed: string): boolean {
    const { code, expiresAt = 0 } = this.current ?? {};
    const isRight = typed.replace(/\D/g, '') === code && Date.now() < expiresAt;
    if (isRight || ++this.#attempts >= ATTEMPTS) this.withdraw();
    return isRight;
  }
}
