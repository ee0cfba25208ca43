// The first releases gave these answers too.
import { test } from "uvu";
import * as assert from "uvu/assert";
import * as model from "../src/index.js";

const module = model.summarize(`
  class A<T extends Object = Object> { m(a: int): Array<T> { return null; } static s() {} make() { new this.constructor(); @Promisify this.m(); } }
  class B extends A<String> { m(a: int): Array<String> { return null; } async n(): int {} created = new C(); static t() { new this(); @Promisify super.s(); } }
  class C { m(a: string): void {} }
  class Fields<T> { any: any+; literal: "a"; nominal: ~A<C>; variable: T; union: B | C; intersection: B & C; function: (int) => void; classifier: type{B}; self: this; wildcard: A<?>; unknown: Nothing; }
  function f() {}
  let c: C; let g: () => void;
  new B(); new Nothing(); @Promisify f(); @Promisify c.m(); @Promisify g(); @Promisify new B().n(); @Promisify c.nothing();
`);
const hierarchy = new model.Hierarchy(module.place.project);
const [A, B, C, Fields] = module.script.types.values();
const member = (owner, name) => owner.members.find((one) => one.name === name);
const typeOf = (name, bindings) => model.resolveType(member(Fields, name).declaredType, member(Fields, name), bindings);

test("a lineage says whether a test or an injector is in it", () => {
  const { script, place } = model.summarize(
    "@GenerateInjector class T { @Test m() {} } class U extends T {} class V {}",
  );
  const said = [...script.types.values()].map((one) => {
    const { hasTest, isInjector } = new model.Hierarchy(place.project).lineageOf(one);
    return `${hasTest} ${isInjector}`;
  });
  assert.equal(said, ["true true", "true true", "false false"]);
});

test("resolveType keeps its kinds and fields", () => {
  assert.equal(
    Fields.members.map(({ name }) => typeOf(name).kind),
    "primitive literal nominal variable union intersection function classifier this nominal unknown".split(" "),
  );
  assert.equal(typeOf("any"), { kind: "primitive", name: "any", dynamic: true });
  assert.equal(
    [typeOf("nominal").strategy, typeOf("wildcard").typeArguments, typeOf("unknown").gap],
    ["~", [{ kind: "wildcard" }], "unresolved"],
  );
  assert.is(model.classifierOf(typeOf("classifier").argument), B);
  assert.is(model.classifierOf(typeOf("any")), undefined);
  assert.is(typeOf("variable", new Map([[Fields.typeParameters[0], model.nominal(C)]])).declaration, C);
});

test("isSubtype takes those types", () => {
  const verdicts = ["union", "intersection", "variable", "function", "classifier", "literal"].map((name) =>
    model.isSubtype(typeOf(name), model.nominal(C), hierarchy),
  );
  assert.equal(verdicts, [false, true, false, false, false, false]);
});

test("members have their types", () => {
  assert.equal(
    [B, C].map((one) => model.isTypeCompatible(member(one, "m"), member(A, "m"), hierarchy) === false),
    [false, true],
  );
  assert.equal(
    ["m", "n", "created"].map((name) => model.valueTypeOf(member(B, name)).declaration.name),
    ["Array", "Promise", "C"],
  );
  assert.is(model.valueTypeOf(model.builtInType("Error").members[0]).kind, "unknown");
});

test("types are printed", () => {
  assert.is(model.printType(member(Fields, "union").declaredType, Fields), "union{B,C}");
  assert.is(model.printTypeParameter(A.typeParameters[0], A), "T extends Object = Object");
});

test("callees are followed", () => {
  assert.equal(
    module.instantiations.map(({ callee }) => model.instantiatedClass(callee, hierarchy)?.name),
    [undefined, "C", "B", "B", undefined, "B"],
  );
  const called = module.promisified.map(({ callee }) => model.calledFunction(callee, hierarchy));
  assert.equal(
    called.map((one) => one?.name ?? one),
    ["m", "s", "f", "m", "function-typed", "n", undefined],
  );
});

test("an enum is no classifier, and a namespace no type", () => {
  const { script } = model.summarize(
    "enum E { X } namespace N {} class K { e: E; n: N; typed: E = new K(); *all(): int {} m(): () => void {} f: () => void; }",
  );
  const [e, n, typed, all, m, f] = script.types.get("K").members.map((one) => model.valueTypeOf(one));
  assert.equal([e.kind, model.classifierOf(e), typed.declaration.name], ["nominal", undefined, "E"]);
  assert.equal(n, { kind: "unknown", gap: "unresolved" });
  assert.equal([all.declaration.name, all.typeArguments, m.kind, f.kind], ["Generator", [], "function", "function"]);
  assert.equal(model.valueTypeOf(member(B, "n")).typeArguments, []);
  assert.is(model.valueTypeOf(member(B, "m")).typeArguments.length, 1);
});

test("callees are followed through locals, and not into the unknown", () => {
  const other = model.summarize(`
    class K { m() {} } class Lost extends Nothing { m() {} static s() { @Promisify super.s(); } }
    class Heir extends K { m(given: K, ...rest: K) {
      function local() {} const fixed = new K(); let loose = new K();
      @Promisify given.m(); @Promisify rest.m(); @Promisify local(); @Promisify fixed.m(); @Promisify loose.m();
      @Promisify new Lost().m(); @Promisify super.m(); @Promisify this.m(); @Promisify (1)();
    } @This(K) other() { @Promisify this.m(); } }`);
  const called = other.promisified.map(({ callee }) =>
    model.calledFunction(callee, new model.Hierarchy(other.place.project)),
  );
  assert.equal(
    called.map((one) => (one ? (one.kind === "Method" ? one.parent.name : one.name) : "?")).join(" "),
    "? K ? local K ? ? K Heir ? ?",
  );
});

test("a class is followed through a namespace", () => {
  const { instantiations } = model.summarize("namespace N { export class K {} } new N.K();");
  assert.is(model.instantiatedClass(instantiations[0].callee, hierarchy).name, "K");
});

test.run();
