import fc from "fast-check";

/** Fixed, so that CI repeats. `npm run fuzz` is the search for new failures. */
export const SEEDED = { seed: 10, numRuns: 500 };

export const FRAGMENTS = [
  ..."( ) { } [ ] < > ; , : . ? ?. ... = => + - / * | & ~ ~i~ @ @@ ` ${ ' \" \\ /* */ // #! ∅ é 😀 0 1.5 0x".split(" "),
  ..."class interface enum type namespace function async await yield get set static public const let var new".split(
    " ",
  ),
  ..."import export default from as extends implements with if else for of in switch case try catch return this".split(
    " ",
  ),
  "a",
  "B",
  '"s"',
  "@Final",
  "@Override",
  "@Promisify",
  '@IDEBUG(1, "…")',
  "class A {",
  "m() {",
  " ",
  " ",
  "\n",
  "\r\n",
  "\u2028",
  "\ufeff",
];

/** Text that is mostly made of N4JS tokens, in no sensible order. */
export const tokenSoup = fc
  .array(
    fc.oneof({ weight: 20, arbitrary: fc.constantFrom(...FRAGMENTS) }, fc.string({ unit: "binary", maxLength: 2 })),
    { maxLength: 60, size: "max" },
  )
  .chain((parts) => fc.constantFrom(parts.join(""), parts.join(" ")));

const annotations = fc
  .array(
    fc.constantFrom(
      "@Override",
      "@Final",
      "@Internal",
      "@Global",
      "@overide",
      "@Zap",
      "@Timeout ( 5 )",
      "@Timeout ( 9 )",
      "@Test",
      '@IDEBUG ( 1 , "The\u00a0annotation..." )',
      '@IDEBUG ( 2 , "type\u00a0error" )',
      '@IDEBUG ( 3 , "The\u00a0method..." )',
    ),
    { maxLength: 3 },
  )
  .map((list) => list.join(" ").replaceAll(" (", "("));
const member = fc.tuple(
  annotations,
  fc.constantFrom("m ( ) { }", "n ( p : int ) { }", "f : int ;", "get g ( ) : int { return 1 ; }"),
);
const classHeads = ["class A", "class B extends A", "export public class C extends B", "interface I"];
const declaration = fc.oneof(
  {
    weight: 4,
    arbitrary: fc
      .tuple(annotations, fc.constantFrom(...classHeads), fc.array(member, { maxLength: 3 }))
      .map(([before, head, members]) => `${before} ${head} { ${members.flat().join(" ")} }`),
  },
  annotations.map((before) => `${before} function f ( ) { }`),
  fc.constantFrom("@@StaticPolyfillAware", "@@Global", "let v = 1 ;"),
);

/** The tokens of a program without syntax errors, but with many wrong annotations. Any trivia may stand between them. */
export const programTokens = fc.array(declaration, { minLength: 1, maxLength: 5 }).map((declarations) =>
  declarations
    .join(" ")
    .split(" ")
    .filter(Boolean)
    .map((token) => token.replaceAll("\u00a0", " ")),
);
