import type { Measurement } from "./measure.js";

export const time = (ms: number): string =>
  ms < 1000 ? `${ms.toFixed(ms < 100 ? 1 : 0)} ms` : `${(ms / 1000).toFixed(ms < 10_000 ? 2 : 1)} s`;
export const show = ({ milliseconds, peakMegabytes }: Measurement): string =>
  `${time(milliseconds)}, ${peakMegabytes.toFixed(0)} MB`;
export const row = (...cells: string[]): void => console.log(`| ${cells.join(" | ")} |`);

export function compare(work: string, ours: Measurement, theirs: Measurement): void {
  row(work, show(ours), `n4jsc: ${show(theirs)}`, `${(theirs.milliseconds / ours.milliseconds).toFixed(0)}× sooner`);
}
