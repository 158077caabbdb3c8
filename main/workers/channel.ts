import { createBirpc } from 'birpc';
import { ProblemError, toProblem, unwrap } from '../../preload/common/problems.ts';
import type { Outcome } from '../../preload/contract/problem.ts';
import { errorCode } from '../files/probe.ts';
import { log, logFailure } from '../log.ts';

type Method = (input: never) => unknown;
type MethodsOf<Service> = {
  [K in keyof Service as Service[K] extends Method ? K : never]: Extract<Service[K], Method>;
};
export type MethodName<Service> = keyof MethodsOf<Service> & string;
export type InputOf<Service, K extends MethodName<Service>> = Parameters<MethodsOf<Service>[K]>;
export type ResultOf<Service, K extends MethodName<Service>> = Awaited<ReturnType<MethodsOf<Service>[K]>>;

/** An error loses its own fields between threads, so they travel beside the outcome. */
interface Reply {
  outcome: Outcome<unknown>;
  code?: string | undefined;
}

interface Endpoint {
  invoke(method: string, input: unknown): Promise<Reply>;
}

interface Port {
  postMessage(message: unknown): void;
  on(event: 'message', listener: (message: unknown) => void): unknown;
}

async function invoke(service: () => object, method: string, input: unknown): Promise<Reply> {
  try {
    const methods = service() as Record<string, (input: unknown) => unknown>;
    return { outcome: { value: await methods[method]?.(input) } };
  } catch (error) {
    // The stack does not cross to the caller.
    if (!(error instanceof ProblemError)) log.error(`The task ${method} failed.`, error);
    return { outcome: { problem: toProblem(error) }, code: errorCode(error) };
  }
}

/** One end of the link between two threads. Each end offers a service, and calls the other's in the same way. */
export class Channel<Remote> {
  readonly #rpc;

  constructor(port: Port, service: () => object) {
    this.#rpc = createBirpc<Endpoint, Endpoint>(
      { invoke: (method, input) => invoke(service, method, input) },
      { post: (message) => port.postMessage(message), on: (listener) => port.on('message', listener), timeout: -1 },
    );
  }

  async call<K extends MethodName<Remote>>(method: K, ...[input]: InputOf<Remote, K>): Promise<ResultOf<Remote, K>> {
    const { outcome, code } = await this.#rpc.invoke(method, input);
    try {
      return unwrap(outcome) as ResultOf<Remote, K>;
    } catch (error) {
      throw Object.assign(error as Error, { code });
    }
  }

  /** Calls a method without waiting for it. The message leaves at once, even from a busy thread. */
  notify<K extends MethodName<Remote>>(method: K, ...[input]: InputOf<Remote, K>): void {
    this.#rpc.$callEvent('invoke', method, input).catch(logFailure(`The notice ${method} was not sent.`));
  }

  /** Fails every call that still waits. */
  close(cause: unknown): void {
    this.#rpc.$close(new ProblemError(toProblem(cause)));
  }
}
