/** Users may write an annotation's name as `Final`, `@Final` or `@@Global`. */
export function withoutSign(written: string): string {
  return written.replace(/^@@?/, "");
}
