import { Memo } from "@n4lint/model";
import type { Context } from "./context.js";

/** Makes `work` run once for each subject while a module is checked, however many of its elements ask. */
export function oncePerCheck<Subject, Result>(
  work: (context: Context, subject: Subject) => Result,
): (context: Context, subject: Subject) => Result {
  const memos = new WeakMap<Context, Memo<Subject, Result>>();
  return (context, subject) => {
    if (!memos.has(context)) memos.set(context, new Memo(false));
    return memos.get(context)!.compute(subject, () => work(context, subject));
  };
}
