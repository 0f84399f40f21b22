/** What a row measures and prints with. A missed target is printed; only a wrong answer fails the run. */
import assert from 'node:assert/strict';
import { setTimeout } from 'node:timers/promises';
import { GCProfiler } from 'node:v8';

/** From the command line: `vouchers`, `repeats` and `cpu`. */
export const settings = JSON.parse(process.env.BENCH_SETTINGS);

export const count = (number) => Math.round(number).toLocaleString('en');

export function now() {
  if (!settings.cpu) return performance.now();
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

export const median = (figures) => figures.toSorted((a, b) => a - b)[figures.length >> 1];

export const heading = (title) => console.log(`\n${title}`);

/** Prints a figure. With `ratio`, the target applies to that, and otherwise to the figure itself. */
export function report(name, figure, unit, { ratio, atMost } = {}) {
  const shown = `${figure < 100 ? figure.toFixed(1) : count(figure)} ${unit}`;
  const verdict = (ratio ?? figure) <= atMost ? 'met' : 'MISSED';
  const notes = [
    ratio === undefined ? '' : `ratio ${ratio.toFixed(2)}`,
    atMost === undefined ? '' : `at most ${atMost}: ${verdict}`,
  ];
  console.log(`  ${name.padEnd(34)}${shown.padStart(12)}   ${notes.filter(Boolean).join(', ')}`.trimEnd());
}

/**
 * Times several ways of doing one job, taking turns so that a busy spell hits all alike. The first side is
 * ours, and each ratio is our time over the other's. A side has:
 *
 * - `name`
 * - `prepare()`, optional and untimed, before every run
 * - `run(prepared)`, which is timed and may be async
 * - `answer(result)`, optional and untimed, which turns the result into what all sides must agree on
 * - `atMost`, on a peer, the highest ratio that meets the target
 * - `runs`, the timed runs in each round, for a side so short that one run is not steady
 * - `expected`, on a side that does a job of another size, which its answer must equal instead
 */
export async function compare(title, sides, { repeats = settings.repeats } = {}) {
  heading(title);
  const times = sides.map(() => []);
  // A result is not kept, so that every run starts from the same heap.
  const time = async ({ prepare, run }, use) => {
    const prepared = await prepare?.();
    globalThis.gc();
    // The collector goes on sweeping in the background for a moment.
    await setTimeout(100);
    const start = now();
    const result = await run(prepared);
    const elapsed = now() - start;
    await use?.(result);
    return elapsed;
  };

  // The run that checks the answers also warms the compiler up.
  let ours;
  for (const side of sides) {
    await time(side, async (result) => {
      const answer = side.answer ? await side.answer(result) : result;
      assert.notEqual(answer, undefined, `${side.name} gave no answer.`);
      ours ??= answer;
      assert.deepEqual(answer, side.expected ?? ours, `${side.name} gave a different answer.`);
    });
  }
  for (let round = 0; round < repeats; round++) {
    for (const [index, side] of sides.entries())
      for (let run = 0; run < (side.runs ?? 1); run++) times[index].push(await time(side));
  }

  const medians = times.map(median);
  sides.forEach(({ name, atMost }, index) =>
    report(name, medians[index], 'ms', index === 0 ? {} : { ratio: medians[0] / medians[index], atMost }),
  );
  return medians;
}

/** The most megabytes that a side adds to the heap and its buffers, garbage included. */
async function peakOf({ prepare, run }) {
  const prepared = await prepare?.();
  const inUse = ({ usedHeapSize, externalMemory }) => usedHeapSize + externalMemory;
  const used = () => process.memoryUsage().heapUsed + process.memoryUsage().external;
  // Until the next turn of the event loop, the results of earlier steps may still be on the stack.
  await setTimeout(10);
  globalThis.gc();
  await setTimeout(100);
  const [before, profiler] = [used(), new GCProfiler()];
  profiler.start();
  await run(prepared);
  const peaks = [used(), ...profiler.stop().statistics.map(({ beforeGC }) => inUse(beforeGC.heapStatistics))];
  return (Math.max(...peaks) - before) / 1e6;
}

/** Compares the time and the memory of one job at two sizes, the larger ten times the smaller. */
export async function tenfold(title, unit, largest, sideFor) {
  const atMost = 12;
  const [large, small] = [largest, Math.round(largest / 10)].map((size) => ({
    name: `${count(size)} ${unit}`,
    ...sideFor(size),
  }));
  await compare(title, [large, { ...small, atMost }], { repeats: Math.min(settings.repeats, 3) });
  const [least, most] = [await peakOf(small), await peakOf(large)];
  report(`Peak memory, ${large.name}`, most, 'MB');
  report(`Peak memory, ${small.name}`, least, 'MB', { ratio: most / least, atMost });
}
