// Statements that put a value into a place, drawn at random. Most values are made for the place's type, with a slip
// here and there, so that they nearly fit.
import { parse } from "@n4lint/parser";
import { Random } from "../../../test/support/random.js";
import type { Case } from "../../recorded/cases.js";

const DECLARATIONS = `class A { public id: int; } class B extends A implements I { public m(): void {} } interface I {}
@Final class Last { public id: int; } enum Plain { X, Y } @StringBased enum Text { a, b } @NumberBased enum Count { One }
class Box<E> { public f: E; } class Frozen<E> { @Final public f: E = null; } class Source<out E> {} class Sink<in E> {}
interface ~Shape<E> { public f: E; } type Alias<E> = Box<E>; class Needy extends A { public constructor(n: int) { super(); } }
let a: A, b: B, n: int, dyn: any+; const fresh = {}; function nothing(): void {}
function <T> same(x: T): T { return x; } function <T> boxed(x: T): Box<T> { return null; } function <T> made(): T { return null; }
function <T> first(x: Iterable<T>): T { return null; } function <T> call(x: () => T): T { return null; }
function <T> unbox(x: Box<? extends T> | T): T { return null; } function <T> feed(x: T, to: (T) => void): T { return x; }`;

/** A type as it is written, and its values. */
type Form = readonly [type: string, ...values: string[]];

const ATOMS: readonly Form[] = [
  ["A", "a", "new A()", "b"],
  ["B", "b", "new B()"],
  ["I", "b"],
  ["Last", "new Last()"],
  ["int", "1", "n", "-1"],
  ["number", "1.5", "n + 1"],
  ["string", '"a"', "`a${n}`", '"a" + n'],
  ["boolean", "true", "!a"],
  ['"a"', '"a"'],
  ["Plain", "Plain.X"],
  ["Plain.X", "Plain.X"],
  ["Text", "Text.a", '"a"'],
  ["Count", "Count.One", "0"],
  ["any", "dyn", "null", "undefined"],
  ["Object", "{}", "fresh", "[]"],
  ["N4Enum", "Plain.Y"],
  ["Function", "nothing", "A"],
  ["constructor{A}", "A", "B", "Needy", "a.constructor"],
  ["type{? extends A}", "B", "I", "Plain"],
  ["{function(): void}", "nothing", "() => nothing()", "() => 1", "function () {}"],
  ["~A", "{ id: 1 }", "new Last()"],
];

/** `t` and `u` are types, `v` is a value for `t`, and `w` one for `u`. */
type Template<Result> = (t: string, v: string, u: string, w: string) => Result;

const fields = (t: string, v: string): string[] => [
  `{ f: ${v} }`,
  `{ f: ${v}, g: 1 }`,
  `{ get f(): ${t} { return ${v}; } }`,
  `{ get f() { return ${v}; } }`,
  `{ set f(p: ${t}) {} }`,
  `new Box<${t}>()`,
  `new Frozen<${t}>()`,
  "{}",
  "fresh",
  "new Last()",
];
const lists = (t: string, v: string, w: string): string[] => [
  `[${v}]`,
  `[${v}, ${w}]`,
  `[...[${v}]]`,
  `[${v}, , ${v}]`,
  `new Array<${t}>()`,
  "[]",
];
const functions: Template<string[]> = (t, v, u, w) => [
  `(p: ${t}): ${u} => (${w})`,
  `(p) => (${w})`,
  "(p) => p",
  `(p: ${t}) => { return ${w}; }`,
  `(p: ${t}) => {}`,
  `(p, q) => (${w})`,
  `(p: ${t} = ${v}): ${u} => null`,
  `(...p: ${t}): ${u} => null`,
  `function (p): ${u} { return p; }`,
  `async (p) => (${w})`,
  `@This(A) function (p: ${t}): ${u} { return null; }`,
  "same",
];

const COMPOUNDS: readonly Template<Form>[] = [
  (t, v, _, w) => [`Array<${t}>`, ...lists(t, v, w)],
  (t, v, _, w) => [`Array<? extends ${t}>`, ...lists(t, v, w)],
  (t, v, _, w) => [`Iterable<${t}>`, ...lists(t, v, w)],
  (t, v, u, w) => [`[${t}, ${u}]`, `[${v}, ${w}]`, `[${v}, ${w}, ${w}]`, `[${v}]`],
  (t, v) => [`Box<${t}>`, `new Box<${t}>()`, `boxed(${v})`],
  (t, v) => [`Box<? super ${t}>`, `new Box<${t}>()`, `boxed(${v})`],
  (t, v) => [`Alias<${t}>`, `new Box<${t}>()`, `boxed(${v})`],
  (t, _, u) => [`Source<${t}>`, `new Source<${t}>()`, `new Source<${u}>()`],
  (t, _, u) => [`Sink<${t}>`, `new Sink<${t}>()`, `new Sink<${u}>()`],
  (t, v) => [`Promise<${t}, any>`, `Promise.resolve(${v})`],
  (t, v, u, w) => [`union{${t}, ${u}}`, v, w, `(n ? ${v} : ${w})`],
  (t, v, u, w) => [`intersection{${t}, ${u}}`, v, w],
  (t, v, u, w) => [`{function(${t}): ${u}}`, ...functions(t, v, u, w)],
  (t, v, u, w) => [`{function(${t}=): ${u}?}`, ...functions(t, v, u, w)],
  (t, v, u, w) => [`{function(...${t}): Promise<${u}, any>}`, ...functions(t, v, u, w)],
  (t, v) => [`Shape<${t}>`, ...fields(t, v)],
  ...["~", "~~", "~r~", "~w~", "~i~"].map((strategy): Template<Form> => (t, v) => [
    `${strategy}Box<${t}>`,
    ...fields(t, v),
  ]),
  (t, v) => [`~Object with { f: ${t} }`, ...fields(t, v)],
  (t, v) => [`~Object with { f?: ${t} }`, ...fields(t, v)],
  (t, v) => [`~Object with { get f(): ${t} }`, ...fields(t, v)],
  (t, v) => [`~Object with { set f(p: ${t}) }`, ...fields(t, v)],
  (t, v) => [`~Object with { f(): ${t} }`, `{ f: (): ${t} => null }`, `{ f: () => (${v}) }`, "{ f() {} }"],
];

const DETOURS: readonly Template<string>[] = [
  (_, v) => `(${v})`,
  (_, v) => `same(${v})`,
  (_, v) => `first([${v}])`,
  (_, v) => `unbox(${v})`,
  (t, v) => `call((): ${t} => (${v}))`,
  (t, v) => `feed(${v}, (p: ${t}) => {})`,
  () => "made()",
  (_, v) => `(n ? ${v} : null)`,
  (_, v, __, w) => `((${v}) || (${w}))`,
  (_, v) => `[${v}][0]`,
  (_, v) => `({ f: ${v} }).f`,
  (t) => `(null as ${t})`,
  (t) => `new Box<${t}>().f`,
  (t) => `(null as Box<? extends ${t}>).f`,
];

const inFunction: readonly Template<string>[] = [
  (t, v) => `let x: ${t} = ${v};`,
  (t, v) => `let x: ${t}; x = ${v};`,
  (t, v) => `let x: ${t}; x += ${v};`,
  (t, v) => `const c = ${v}; let x: ${t} = c;`,
  (t, v) => `let c = ${v}; let x: ${t} = c;`,
  (t, v) => `function g(p: ${t}) {} g(${v});`,
  (t, v, _, w) => `function g(...p: ${t}) {} g(${v}, ${w});`,
  (t, v) => `function g(p: ${t} = ${v}) {}`,
  (t, v) => `function g(): ${t} { return ${v}; }`,
  (t, v) => `async function g(): ${t} { return ${v}; }`,
  (t, v) => `async function g(): Promise<${t}, any> { return ${v}; }`,
  (t, v) => `function* g(): ${t} { yield ${v}; }`,
  (t, v, u, w) => `function* g(): Generator<${t}, ${u}, any> { yield ${v}; return ${w}; }`,
  (t, v) => `async function* g(): AsyncGenerator<${t}, any, any> { yield ${v}; }`,
  (t, v) => `function* g(): ${t} { yield* [${v}]; }`,
  (t, _, u) => `function* g(): ${t} { yield* (null as Generator<${u}, any, any>); }`,
  (t, v) => `let g = (): ${t} => (${v});`,
  (t, v) => `let x: ${t} = await (${v});`,
  (t, v) => `new Box<${t}>().f = ${v};`,
  (t, v) => `new Array<${t}>()[0] = ${v};`,
  (t, v) => `let o: ~Object with { set f(p: ${t}) }; o.f = ${v};`,
  (t, v) => `<${t}>same(${v});`,
  (t, v) => `function <T extends ${t}> g(p: T) {} g(${v});`,
  (t, _, u) => `function <T extends ${t}> g() {} <${u}>g();`,
  (t, _, u) => `function <T extends ${t}> g(p: T) { let x: ${u} = p; }`,
  (t, _, u) => `function <T extends union{${t}, ${u}}> g(p: T) { let x: union{${u}, ${t}, I} = p; }`,
  (t, v) => `function <T extends ${t}> g(p: T) { p = ${v}; p.f; p.name; }`,
  (t, _, u) => `function <T> g(p: T, q: Box<T>): ${t} { let x: union{T, ${u}} = q.f; return p; }`,
  (t, v) => `let x: union{${t}, Plain.X, Plain.Y, true, false} = ${v};`,
  (t, _, u) => `@This(${t}) function g() { let x: ${u} = this; this.f; }`,
  (t) => `function g(): ${t} { return this; }`,
  (t, _, u) => `@Promisifiable function g(done: (Error, ${t}) => void) {} let x: ${u} = await g();`,
  (t, v, u) => `@Promisifiable function g(p: ${t}, done: (${t}) => void) {} let x: ${u} = @Promisify g(${v});`,
  (t, v) => `let x: ${t} = { ${t} f: ${v} }.f;`,
  (t, v, u) => `for (const c of [${v}]) { let x: ${t} = c, y: ${u} = c; }`,
  (t, v) => `[${v}].forEach((c) => { let x: ${t} = c; });`,
  (t, v, _, w) => `let x: Array<${t}> = [${v}].map((c) => (${w}));`,
  (t, v) => `function g(c = ${v}) { let x: ${t} = c; }`,
  (t, v) => `let x: ${t}; x[${v}]; x["f"];`,
  (t, v) => `for (const x: ${t} of [${v}]) {}`,
  (t, v) => `let x: ${t}; for (x of ${v}) {}`,
  (t, v) => `for await (const x: ${t} of ${v}) {}`,
  (_, v) => `for (const x in ${v}) {}`,
  (t, v) => `let [x: ${t}] = [${v}];`,
  (t, v, _, w) => `let [x: ${t} = ${w}] = ${v};`,
  (t, v) => `let { f: x: ${t} } = { f: ${v} };`,
  (t, v) => `let { f: x: ${t} } = ${v};`,
  (t, v) => `let x: ${t}; [x] = [${v}];`,
  (t, v) => `let x: ${t}; ({ f: x } = { f: ${v} });`,
  (t, v) => `let f: ${t}; ({ f } = { f: ${v} });`,
  (t, v) => `let { g: [x: ${t}] } = { g: [${v}] };`,
  (t, v) => `for (const [x: ${t}] of [[${v}]]) {}`,
  (t, v) => `(${v}) as ${t};`,
  (t, _, u) => `let x: ${t}; x as ${u};`,
  (t, _, u) => `let x: ${t}, y: ${u} = x;`,
  (t, _, u) => `let x: ${t}; if (x instanceof B) { let y: ${u} = x; }`,
  (t, _, u) => `let x: union{${t}, B}; if (!(x instanceof A)) { let y: ${u} = x; }`,
  (_, v, __, w) => `(${v}) < (${w});`,
  (_, v, __, w) => `(${v}) in (${w});`,
  (_, v) => `-(${v}); (${v}) & 1;`,
  (t) => `let x: ${t}; x.length; x.name; x.f; x.id;`,
  (_, v) => `(${v}).toFixed; (${v})["length"]; (${v})[0];`,
];

const inClass: readonly Template<string>[] = [
  (t, v) => `class C { f: ${t} = ${v}; }`,
  (t, v) => `class C { f = ${v}; m(): ${t} { return this.f; } }`,
  (t, v) => `class C { set f(p: ${t}) {} m() { this.f = ${v}; } }`,
  (t, v) => `class C { constructor(p: ${t}) {} } class D extends C { constructor() { super(${v}); } }`,
  (t, v) => `class C { public f: ${t}; constructor(@Spec s: ~i~this) {} m() { new C({ f: ${v} }); } }`,
  (t, _, u) => `class C { m(): ${t} { return null; } } class D extends C { @Override m(): ${u} { return null; } }`,
  (t, _, u) => `class C { m(p: ${t}) {} } class D extends C { @Override m(p: ${u}) {} }`,
  (t, _, u) => `class C extends Box<${t}> { @Override public f: ${u}; }`,
  (t, _, u) =>
    `class C extends Box<${t}> { @Override public get f(): ${u} { return null; } @Override public set f(p: ${t}) {} }`,
  (t, _, u) =>
    `@CovariantConstructor class C { constructor(p: ${t}) {} } class D extends C { constructor(p: ${u}) { super(null); } }`,
  (t, _, u) => `class C extends Box<${t}> { m(): ${u} { return this; } static s(): ${u} { return this; } }`,
  (t, v) => `@Final class C extends Box<${t}> { m(): this { return n ? new C() : ${v}; } }`,
  (t, v) => `class C { const K = ${v}; static s = ${v}; m() { let x: ${t} = C.K, y: ${t} = C.s; } }`,
  (t, _, u) => `class C<T extends ${t}> {} let x: C<${u}>, y: C<? extends ${u}> = new C<${u}>();`,
];

/** Some lines crash one of the compiler's checks, and then it says nothing sure of their file. */
const LINES_PER_FILE = 25;

/** The grammar lacks a few crossings, such as `{function(): "a"?}`. */
const isSound = (line: string): boolean => parse(line).errors.length === 0;

export function drawPlaces(seed: number, count: number): Case {
  const random = new Random(seed);
  const fill = <Result>(template: Template<Result>, depth: number): Result =>
    template(...draw(depth), ...draw(random.below(depth + 1)));

  function draw(depth: number): [type: string, value: string] {
    const [type, ...values] = depth > 0 ? fill(random.pick(COMPOUNDS), depth - 1) : random.pick(ATOMS);
    const value = random.chance(0.2) ? draw(0)[1] : random.pick(values);
    return [type, random.chance(0.2) ? random.pick(DETOURS)(type, value, ...draw(0)) : value];
  }

  function line(index: number): string {
    const depth = random.pick([0, 0, 1, 1, 1, 2]);
    return random.chance(0.15)
      ? `namespace N${index} { ${fill(random.pick(inClass), depth)} }`
      : `async function f${index}() { ${fill(random.pick(inFunction), depth)} }`;
  }

  const files = Array.from({ length: Math.ceil(count / LINES_PER_FILE) }, (_, part): [string, string] => {
    const lines = Array.from({ length: LINES_PER_FILE }, (_, index) => line(index)).filter(isSound);
    return [`src/m${part}.n4js`, [DECLARATIONS, ...lines, ""].join("\n")];
  });
  return { id: `places/${seed}`, files: Object.fromEntries(files), expected: [] };
}
