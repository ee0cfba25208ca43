/** `undefined` means that declarations alone do not tell. */
export type Verdict = boolean | undefined;

export function allOf(verdicts: readonly Verdict[]): Verdict {
  return verdicts.includes(false) ? false : verdicts.includes(undefined) ? undefined : true;
}

export function anyOf(verdicts: readonly Verdict[]): Verdict {
  return verdicts.includes(true) ? true : verdicts.includes(undefined) ? undefined : false;
}

/** As `anyOf`, but it asks no further once one holds. */
export function someOf<T>(items: readonly T[], judge: (item: T) => Verdict): Verdict {
  let verdict: Verdict = false;
  for (const item of items) if ((verdict = anyOf([verdict, judge(item)]))) break;
  return verdict;
}
