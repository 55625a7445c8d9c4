// Runs in the browser.
import { flushSync } from 'react-dom';

export const painted = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));

/** The time from the start of `work` to the end of the first frame in which `isDone` holds. */
export async function untilPainted(work, isDone) {
  await painted();
  const start = performance.now();
  flushSync(work);
  for (let frame = 0; frame < 100; frame++) {
    await painted();
    if (isDone()) return performance.now() - start;
  }
  throw new Error('The step did not finish.');
}
