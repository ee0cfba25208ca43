// Model-written programs that compile. Each was run with n4js-runtime or mangelhaft 0.37.9: it goes wrong if it has a code.

/** The one warning that it gets, without `RUN_`. */
type Program = readonly [code: string | undefined, text: string];

const TYPES = `export interface Mailer {}
export class Smtp implements Mailer {}
export interface Clock {}
export class Quartz implements Clock {}
export class Timed implements Mailer { @Inject clock: Clock; }
export class Shop { @Inject mailer: Mailer; }
@Binder @Bind(Mailer, Smtp) export class Mail {}
@Binder @Bind(Mailer, Timed) export class TimedMail {}
@Binder @Bind(Clock, Quartz) export class Time {}
@Binder export class Made { @Provides mailer(clock: Clock): Mailer { return new Smtp(); } }
@GenerateInjector @UseBinder(Time) export class Clocks {}
export const clocks = N4Injector.of(Clocks);
export function check(holds: any): void { if (!holds) throw new Error("wrong"); }
export function done(): void { console.log("MARK done"); }
`;

const [FAILS, INCOMPLETE, TWICE] = ["INJECTION_FAILS", "INJECTION_INCOMPLETE", "SINGLETON_TWICE"];
const [NOT_RUN, DATA, NO_EFFECT, DROPPED] = ["TEST_NOT_RUN", "TEST_DATA", "NO_EFFECT", "SPEC_DROPPED"];
const FIELD = "@Inject mailer: Mailer;";
const app = (annotations: string, body: string, holds = "app", more = ""): string =>
  `@GenerateInjector ${annotations} class App { ${body} } const app = N4Injector.of(App${more}).create(App); check(${holds});`;
const child = (ofParent: string, own: string): string =>
  `@GenerateInjector ${ofParent} class Top {} ${app(`@WithParentInjector(Top) ${own}`, FIELD, "app", ", N4Injector.of(Top)")}`;
const SIZED = "@Binder class Sized { constructor(size: int) { check(size); } }";
const ONCE = "@Singleton class One {}";
const TWO = "@Inject a: One; @Inject b: One;";
const SPEC = "class A { public a: int; constructor(@Spec spec: ~i~this) {} }";

export const PROGRAMS: Record<string, Program> = {
  unbound: [FAILS, app("", FIELD)],
  bound: [undefined, app("@UseBinder(Mail)", FIELD)],
  nested: [FAILS, app("", "@Inject shop: Shop;")],
  alias: [FAILS, `type Post = Mailer; ${app("", "@Inject post: Post;")}`],
  target: [FAILS, app("@UseBinder(TimedMail)", FIELD)],
  twoBinders: [undefined, app("@UseBinder(TimedMail) @UseBinder(Time)", FIELD)],
  laterBinderWins: [undefined, app("@UseBinder(Made) @UseBinder(Mail)", FIELD)],
  provided: [FAILS, app("@UseBinder(Made)", FIELD)],
  providedFully: [undefined, app("@UseBinder(Made) @UseBinder(Time)", FIELD)],
  boundToItself: [FAILS, `@Binder @Bind(Shop, Shop) class B {} ${app("@UseBinder(B)", "@Inject shop: Shop;")}`],
  inheritedField: [FAILS, `class Heir extends Shop {} ${app("", "@Inject heir: Heir;")}`],
  inheritedConstructor: [
    FAILS,
    `class A { @Inject constructor(c: Clock) {} } class B extends A {} ${app("", "@Inject b: B;")}`,
  ],
  provider: [FAILS, app("", "@Inject later: N4Provider<Mailer>;", "app.later.get()")],
  itself: [undefined, app("", "@Inject injector: N4Injector;")],
  fromParent: [undefined, child("@UseBinder(Mail)", "")],
  childServesTarget: [undefined, child("@UseBinder(TimedMail)", "@UseBinder(Time)")],
  childServesNoProvider: [FAILS, child("@UseBinder(Made)", "@UseBinder(Time)")],
  parentWithUnmetNeed: [
    undefined,
    `@GenerateInjector class Top { ${FIELD} } ${app("@WithParentInjector(Top) @UseBinder(Mail)", FIELD, "app", ", N4Injector.of(Top)")}`,
  ],
  siblingAsParent: [
    undefined,
    `@GenerateInjector class Top {} @GenerateInjector @WithParentInjector(Top) @UseBinder(Mail) class Mid {} ${app("@WithParentInjector(Top)", FIELD, "app", ", N4Injector.of(Mid, N4Injector.of(Top))")}`,
  ],
  importedInjector: [FAILS, "clocks.create(Shop);"],
  localInjector: [
    FAILS,
    "function f() { let one = N4Injector.of(Clocks); const Wanted = Shop; (one).create(Wanted); } f();",
  ],
  reassignedInjector: [
    undefined,
    "@GenerateInjector @UseBinder(Mail) class M {} let one = clocks; one = N4Injector.of(M); one.create(Shop);",
  ],
  unknownParent: [
    undefined,
    "@GenerateInjector @UseBinder(Mail) class M {} @GenerateInjector @WithParentInjector(M) class C {} function f(p: N4Injector) { N4Injector.of(C, p).create(Shop); } f(N4Injector.of(M));",
  ],
  abstractClass: [
    INCOMPLETE,
    `abstract class A { abstract m(): int; } abstract class B extends A {} ${app("", "@Inject b: B;", "app.b.m()")}`,
  ],
  abstractInNameOnly: [undefined, `abstract class A {} ${app("", "@Inject a: A;")}`],
  fieldCycle: [undefined, `class Loop { @Inject next: Loop; } ${app("", "@Inject loop: Loop;")}`],
  cycleThroughBinding: [
    FAILS,
    `class A implements Mailer { @Inject constructor(m: Mailer) {} } @Binder @Bind(Mailer, A) class B {} ${app("@UseBinder(B)", FIELD)}`,
  ],
  cycleOfThree: [
    FAILS,
    `class A { @Inject constructor(b: B) {} } class B { @Inject constructor(c: C) {} } class C { @Inject constructor(a: A) {} } ${app("", "@Inject a: A; @Inject c: C;")}`,
  ],
  bareConstructor: [
    INCOMPLETE,
    `class A { constructor(q: Quartz) { check(q); } } class B extends A {} ${app("", "@Inject b: B;")}`,
  ],
  constructorBesideField: [
    undefined,
    `class A { @Inject q: Quartz; constructor(q: Quartz) { } } class S { constructor(@Spec s: ~i~this) {} } ${app("", "@Inject a: A; @Inject s: S;", "app.a.q")}`,
  ],
  binderArguments: [INCOMPLETE, SIZED + app("@UseBinder(Sized)", "")],
  binderPassed: [undefined, SIZED + app("@UseBinder(Sized)", "", "app", ", null, new Sized(1)")],
  binderOfUnknownType: [
    undefined,
    `${SIZED} const some: N4Object = new Sized(1); ${app("@UseBinder(Sized)", "", "app", ", null, some")}`,
  ],
  binderField: [
    INCOMPLETE,
    `@Binder class B { @Inject q: Quartz; @Provides c(): Clock { return this.q; } } ${app("@UseBinder(B)", "@Inject c: Clock;", "app.c")}`,
  ],
  foreignBinder: [FAILS, `const mail = new Mail(); ${app("@UseBinder(Time)", "", "app", ", undefined, mail")}`],
  parentMissing: [FAILS, app("@WithParentInjector(Clocks)", "")],
  parentWrong: [FAILS, `@GenerateInjector class Top {} ${app("@WithParentInjector(Top)", "", "app", ", clocks")}`],
  parentUnwanted: [FAILS, app("", "", "app", ", clocks")],
  noComponent: [FAILS, "N4Injector.of(Smtp);"],
  heirOfComponent: [undefined, "class Heir extends Clocks {} N4Injector.of(Heir).create(Timed); N4Injector.of(Shop);"],
  providedTwice: [
    FAILS,
    `@Binder class B { @Provides a(): Mailer { return null; } @Provides b(): Mailer { return null; } } ${app("@UseBinder(B)", FIELD)}`,
  ],
  singletonBound: [
    TWICE,
    `${ONCE} class Heir extends One {} @Binder @Bind(One, Heir) class B {} ${app("@UseBinder(B)", TWO, "app.a === app.b")}`,
  ],
  singletonBoundTwice: [
    undefined,
    `${ONCE} class Heir extends One {} @Singleton class Last extends Heir {} @Binder @Bind(One, Heir) @Bind(Heir, Last) class B {} ${app("@UseBinder(B)", TWO, "app.a === app.b")}`,
  ],
  singletonProvided: [
    TWICE,
    `${ONCE} @Binder class B { @Provides one(): One { const one = new One(); return one; } } ${app("@UseBinder(B)", TWO, "app.a === app.b")}`,
  ],
  singletonKept: [
    undefined,
    `${ONCE} const kept = new One(); @Binder class B { @Provides one(): One { return kept; } } ${app("@UseBinder(B)", TWO, "app.a === app.b")}`,
  ],
  ...Object.fromEntries(
    (
      [
        ["singletonInCycle", TWICE, "@Inject s: S;", "app.s.a.b.s === app.s"],
        ["singletonEnteredLate", undefined, "@Inject a: A;", "app.a.b.s.a === app.a"],
      ] as const
    ).map(([name, code, field, holds]) => [
      name,
      [
        code,
        `@Singleton class S { a: A; @Inject constructor(a: A) { this.a = a; } } class A { @Inject b: B; } class B { @Inject s: S; } ${app("", field, holds)}`,
      ],
    ]),
  ),
  readInInitializer: [INCOMPLETE, app("", "@Inject q: Quartz; copy = this.q;", "app.copy")],
  readInMethod: [INCOMPLETE, app("", "@Inject q: Quartz; constructor() { this.start(); } start() { check(this.q); }")],
  readLater: [
    undefined,
    app(
      "",
      "@Inject q: Quartz; f = () => this.q; g = this.q?.toString(); constructor() { this.start(); } start() { if (!this.q) return; check(this.q); }",
      "app.f()",
    ),
  ],
  enumerableGetter: [
    NO_EFFECT,
    'class A { @Enumerable(true) get a(): int { return 1; } } check(Object.getOwnPropertyDescriptor(A.prototype, "a").enumerable);',
  ],
  configurableGetter: [
    NO_EFFECT,
    'class A { @Configurable(false) get a(): int { return 1; } } check(!Object.getOwnPropertyDescriptor(A.prototype, "a").configurable);',
  ],
  writableConstant: [
    NO_EFFECT,
    'class A { @Writable(false) const a = 1; } check(!Object.getOwnPropertyDescriptor(A, "a").writable);',
  ],
  specMissing: [
    DROPPED,
    `${SPEC} class M extends A {} class B extends M { public b: int; constructor(s: ~i~this) { super(s); } } check(new B({ a: 1, b: 2 }).b);`,
  ],
  specCopied: [
    undefined,
    `${SPEC} class B extends A { public b: int; constructor(s: ~i~this) { super(s); this.b = s.b; } } check(new B({ a: 1, b: 2 }).b);`,
  ],
  specNotHandedOn: [
    DROPPED,
    `${SPEC} class B extends A { constructor(@Spec s: ~i~this) { super(undefined); } } check(new B({ a: 1 }).a);`,
  ],
  specSetByHand: [
    undefined,
    `${SPEC} class B extends A { constructor(@Spec s: ~i~this) { super(null); this.a = 1; } } check(new B({ a: 1 }).a);`,
  ],
};

const suite = (body: string, head = ""): string => `export class T ${head} { ${body} }`;
const DONE = "@Test t() { done(); }";
const ONE_ROW = "@Parameters static rows() { return [[1]]; }";
const filled = (fields: string, rows = ONE_ROW): string => `${rows} ${fields} @Test t() { if (this.a === 1) done(); }`;
const OVERRIDE = "@Override m() { done(); }";

/** Each goes right if its tests pass, and call `done` once. */
export const TEST_PROGRAMS: Record<string, Program> = {
  staticHook: [NOT_RUN, suite("@After static a() { done(); } @Test t() {}")],
  generatorHook: [NOT_RUN, suite("@Before *a() { done(); } @Test t() {}")],
  hookParameter: [DATA, suite("@Before a(n: int) { if (n) done(); } @Test t() {}")],
  overriddenTest: [NOT_RUN, `abstract class B { @Test m() {} } ${suite(OVERRIDE, "extends B")}`],
  overriddenTestAnnotated: [undefined, `abstract class B { @Test m() {} } ${suite(`@Test ${OVERRIDE}`, "extends B")}`],
  overriddenHookOfInterface: [
    NOT_RUN,
    `interface I { @Before m() {} } ${suite(`${OVERRIDE} @Test t() {}`, "implements I")}`,
  ],
  overriddenTestOfInterface: [
    NOT_RUN,
    `interface I { @Test m() {} } ${suite(`${OVERRIDE} @Test t() {}`, "implements I")}`,
  ],
  overriddenFarHook: [
    NOT_RUN,
    `class A { @AfterAll m() {} } class B extends A {} ${suite(`${OVERRIDE} @Test t() {}`, "extends B")}`,
  ],
  templateMethod: [
    undefined,
    `abstract class B { @Before b() { this.m(); } m() {} } ${suite(`${OVERRIDE} @Test t() {}`, "extends B")}`,
  ],
  defaultExport: [NOT_RUN, `abstract class B { ${DONE} } export default class T extends B {}`],
  timeoutOfPromise: [undefined, suite("@Timeout(500) @Test t() { done(); return Promise.resolve(1); }")],
  ownParent: [NOT_RUN, `@GenerateInjector @WithParentInjector(Clocks) abstract class B {} ${suite(DONE, "extends B")}`],
  inheritedInjector: [
    undefined,
    `@GenerateInjector @UseBinder(Mail) abstract class B {} ${suite(FIELD + DONE, "extends B")}`,
  ],
  unboundInTest: [FAILS, suite(`@Inject shop: Shop; ${DONE}`)],
  binderOfTest: [INCOMPLETE, `${SIZED} @GenerateInjector @UseBinder(Sized) ${suite(DONE)}`],
  rows: [undefined, suite(filled("@Parameter a: int;"))],
  instanceRows: [undefined, suite(filled("@Parameter a: int;", "@Parameters rows() { return [[1]]; }"))],
  rowsFromThis: [DATA, suite(filled("@Parameter a: int;", "all = [[1]]; @Parameters rows() { return this.all; }"))],
  rowsFromClass: [
    undefined,
    suite(filled("@Parameter a: int;", "static all = [[1]]; @Parameters static rows() { return this.all; }")),
  ],
  inheritedRows: [undefined, `abstract class B { ${ONE_ROW} } ${suite(filled("@Parameter a: int;", ""), "extends B")}`],
  inheritedFieldWithoutRows: [DATA, `abstract class B { @Parameter a: int; } ${suite(filled("", ""), "extends B")}`],
  lastColumn: [undefined, suite(filled("@Parameter(1) a: int;", "@Parameters static rows() { return [[0, 1]]; }"))],
  pastLastColumn: [DATA, suite(filled("@Parameter(1) a: int;"))],
  sameColumn: [DATA, suite(filled("@Parameter(0) a: int; @Parameter b: int;"))],
  flatRows: [DATA, suite(filled("@Parameter a: int;", "@Parameters static rows() { return [1]; }"))],
  rowsInSet: [DATA, suite(filled("@Parameter a: int;", "@Parameters static rows() { return new Set<int[]>([[1]]); }"))],
  rowsTwice: [DATA, suite(filled("@Parameter a: int;", `${ONE_ROW} @Parameters static more() { return [[2]]; }`))],
};

const INJECTOR = 'import { N4Injector } from "n4js/lang/N4Injector";\n';

/** The program as the module `main`, beside the declarations that all share. */
export function filesOf(text: string, main: string): Record<string, string> {
  const names = TYPES.match(/(?<=export \w+ )\w+/g)!.filter((name) => new RegExp(`\\b${name}\\b`).test(text));
  const imports = `${text.includes("N4Injector") ? INJECTOR : ""}import { ${names.join(", ")} } from "types";\n`;
  return { [main]: imports + text, [main.replace(/\w+\.n4js$/, "types.n4js")]: INJECTOR + TYPES };
}
