/** Why a supertype could not be followed, in words. */
export const GAP_REASONS = {
  "not-installed": "a dependency is not installed",
  unmodelled: "a supertype may get more members from a `declare module` block in a .d.ts file",
  "not-n4js": "a supertype has no declaration, as in plain JavaScript",
  unreadable: "a .d.ts file is broken or too large",
  unresolved: "a supertype does not resolve",
  ambiguous: "an import may mean modules of several projects",
  expression: "the superclass is an expression",
  cycle: "the inheritance is circular",
  syntax: "a syntax error hides a member",
};

interface Unchecked {
  readonly name: string | null;
  readonly reason: keyof typeof GAP_REASONS;
  readonly supertype: string | null;
  readonly missing: readonly string[];
  readonly candidates?: readonly string[];
}

/** Such as `B is not fully checked: a supertype does not resolve (A)`. */
export function whyUnchecked({ name, reason, supertype, missing, candidates }: Unchecked): string {
  const origins = candidates && `from ${candidates.map((one) => JSON.stringify(one)).join(" or ")}`;
  const details = [supertype, origins, ...missing.map((one) => `needs ${one}`)].filter(Boolean).join(", ");
  return `${name ?? "a class"} is not fully checked: ${GAP_REASONS[reason]}${details && ` (${details})`}`;
}
