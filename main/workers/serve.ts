import { parentPort, workerData } from 'node:worker_threads';
import { Channel } from './channel.ts';

/** The worker thread's side of `WorkerClient`. The service is made for the first call, which gets any failure. */
export function serve<Data, Owner = object>(create: (data: Data, owner: Channel<Owner>) => object): void {
  if (!parentPort) throw new Error('a worker script was run as a program');
  let service: object | undefined;
  const owner: Channel<Owner> = new Channel(parentPort, () => {
    service ??= create(workerData, owner);
    return service;
  });
}
