let pending = 0;

/** Counts work that the screen is waiting for, so that it is known when a view is complete. */
export function track<T>(work: Promise<T>): Promise<T> {
  pending++;
  return work.finally(() => pending--);
}

const nextFrame = () => new Promise(requestAnimationFrame);

/** Resolves once nothing has been loading for a whole frame, or after `patience` milliseconds. */
export async function whenDrawn(timeoutMs: number, quietFrames = 1): Promise<void> {
  const deadline = performance.now() + timeoutMs;
  for (let quiet = 0; quiet < quietFrames && performance.now() < deadline; quiet = pending > 0 ? 0 : quiet + 1)
    await nextFrame();
  await nextFrame();
}
