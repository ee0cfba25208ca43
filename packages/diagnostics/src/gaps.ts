/** Why a supertype could not be followed, in words. */
export const GAP_REASONS = {
  "not-installed": "a dependency is not installed",
  "not-n4js": "a supertype has no declaration, as in plain JavaScript",
  unreadable: "a .d.ts file is broken or too large",
  unresolved: "a supertype does not resolve",
  expression: "the superclass is an expression",
  cycle: "the inheritance is circular",
  syntax: "a syntax error hides a member",
};
