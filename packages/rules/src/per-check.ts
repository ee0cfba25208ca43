import type { Context } from "./context.js";

/** Makes `work` run once for each subject while a module is checked, however many of its elements ask. */
export function oncePerCheck<Subject, Result>(
  work: (context: Context, subject: Subject) => Result,
): (context: Context, subject: Subject) => Result {
  const byCheck = new WeakMap<Context, Map<Subject, Result>>();
  return (context, subject) => {
    const known = byCheck.get(context) ?? new Map<Subject, Result>();
    if (!known.has(subject)) byCheck.set(context, known.set(subject, work(context, subject)));
    return known.get(subject) as Result;
  };
}
