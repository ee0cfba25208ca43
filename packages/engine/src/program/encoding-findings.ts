import type { Finding } from "@n4lint/diagnostics";
import type { Decoded } from "@n4lint/workspace/pure";

/** A file in another encoding has one in every line, and all have one cure. */
const MAX_MISFITS = 100;

const aboutTheFile = (message: string): Finding => ({
  code: "ENCODING",
  severity: "error",
  message,
  help: "Save it as UTF-8.",
  start: 0,
  end: 0,
});

/** It takes the place of the syntax errors in a text that has NUL characters, which say nothing to a reader. */
export const NO_TEXT = aboutTheFile(
  "This file was not checked, because it holds NUL bytes, as binary data, UTF-32, or UTF-16 without a byte-order mark do.",
);

export function encodingFindings({ encoding: { name }, misfits = [] }: Decoded): Finding[] {
  if (name.startsWith("utf-16")) return [aboutTheFile("This file is UTF-16, which the compiler cannot read.")];
  return misfits.slice(0, MAX_MISFITS).map((start) => ({
    code: "ENCODING",
    severity: "warning",
    message: `A byte here is not valid ${name.toUpperCase()}. Save the file so, or name its encoding in the setting "encoding".`,
    start,
    end: start + 1,
  }));
}
