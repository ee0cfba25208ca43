import { test } from "uvu";
import * as assert from "uvu/assert";
import { spellType, Typer } from "@n4lint/inference";
import { Hierarchy, summarize } from "@n4lint/model";

const DECLARATIONS = `
  class A { self(): this { return this; } get twin(): A { return null; } }
  class B extends A {}
  class Box<T> { value: T; }
  function <T> same(x: T): T { return x; }
  function untyped() { return new A(); }
  const list = [new B()];
  const [first] = list;
  var ping = pong, pong = ping;
`;

for (const [expression, expected] of [
  ["new B().self()", "B"],
  ["new B().twin", "A"],
  ["new Box<Box<B>>().value.value", "B"],
  ["same(new B())", "B"],
  ["list[0]", "B"],
  ["first", "B"],
  ["null as Box<A>", "Box<A>"],
  ["untyped().twin", undefined],
  ["ping", undefined],
  ["undeclared", undefined],
]) {
  test(`${expression} is ${expected ?? "unknown"}`, () => {
    const module = summarize(`${DECLARATIONS}${expression};`);
    const typer = new Typer(new Hierarchy(module.place.project));
    const syntax = typer.syntaxOf(module);
    assert.is(spellType(typer.typeOf(syntax.tree.body.at(-1).expression, syntax)), expected);
  });
}

function typed(text) {
  const module = summarize(`${DECLARATIONS}${text}`);
  const typer = new Typer(new Hierarchy(module.place.project));
  const syntax = typer.syntaxOf(module);
  const nodes = [];
  syntax.forEachNode((node) => node.start >= DECLARATIONS.length && nodes.push(node));
  const last = (type) => nodes.findLast((node) => node.type === type);
  return { module, typer, syntax, nodes, last, typeOf: (type) => typer.typeOf(last(type), syntax) };
}

test("types keep their kinds and fields", () => {
  const { typeOf } = typed(`
    namespace Space {} enum E { X } const literal = 1;
    class C { m(dynamic: any+, open: Box<? extends B>) { this; ({ size: literal }); (dynamic); open as Box<? extends B>; E.X; Space; } }`);
  assert.equal(typeOf("ParenthesizedExpression"), { kind: "unknown" });
  assert.equal(typeOf("ObjectLiteral").added("size"), { kind: "primitive", name: "int" });
  assert.is(typeOf("ObjectLiteral").added("other"), undefined);
  assert.equal([typeOf("ThisExpression").base.declaration.name, typeOf("ThisExpression").base.added], ["C", undefined]);
  assert.is(typeOf("CastExpression").typeArguments[0].upper.alias, undefined);
  assert.is(spellType(typeOf("CastExpression").typeArguments[0].upper), "B");
  assert.is(spellType(typeOf("MemberExpression")), "E");
  assert.equal([typeOf("Identifier").kind, typeOf("Identifier").named.name], ["scope", "Space"]);
  assert.equal(typed("(1);").typeOf("ParenthesizedExpression"), { kind: "primitive", name: "int" });
  assert.is(spellType(typed("(same);").typeOf("Identifier")), "{function<T>(T):T}");
});

test("a type that was built by hand is understood", () => {
  const { module, typer, typeOf } = typed("namespace Space { export const inner = new B(); } Space;");
  const b = { kind: "instance", declaration: module.script.types.get("B"), typeArguments: [] };
  assert.equal(
    [
      b,
      { ...b, alias: "Other" },
      { kind: "this", base: b },
      { kind: "wildcard", upper: b },
      { kind: "classifier", keyword: "type", of: b },
      { kind: "union", members: [b, { kind: "primitive", name: "int" }] },
      { kind: "function", typeParameters: [], parameters: [], returns: b },
    ].map(spellType),
    ["B", "Other", "this[B]", "? extends B", "type{B}", "union{B,int}", undefined],
  );
  assert.is(spellType(typer.typeOfProperty({ ...typeOf("Identifier") }, "inner")), "B");
  assert.is(spellType(typer.typeOfMember(typer.membersOf(b, "twin")[0], b)), "A");
});

test("forEachNode leaves out the script, literals and the names that read nothing", () => {
  assert.equal(
    typed("first.twin + 1;").nodes.map(({ type }) => type),
    ["ExpressionStatement", "BinaryExpression", "MemberExpression", "Identifier"],
  );
});

test("lookUp finds variables and parameters, but no class", () => {
  const found = ["list", "given", "A"].map((name) => {
    const { syntax, last } = typed(`function f(given) { ${name}; }`);
    return syntax.lookUp(last("Identifier"))?.type;
  });
  assert.equal(found, ["Variable", "Parameter", undefined]);
});

test("a block knows its names and the blocks around it", () => {
  const { syntax, last } = typed("function f(given) { { let inner; inner; } }");
  const block = syntax.blockOf(last("Identifier"));
  assert.is(block, syntax.blockOf(last("Identifier")));
  assert.equal([[...block.names.keys()], block.element.name], [["inner"], "f"]);
  assert.is(block.outer.body.node, last("FunctionDeclaration"));
});

test("signatureAt fills in type parameters", () => {
  const returned = ["same(new B());", "undeclared();"].map((call) => {
    const { typer, syntax, last } = typed(call);
    const signature = typer.signatureAt(last("CallExpression"), syntax);
    return signature && [signature.typeParameters, spellType(signature.returns), signature.parameters.map(Object.keys)];
  });
  assert.equal(returned, [[[], "B", [["type", "rest"]]], undefined]);
});

test("the types inside `this` and a wildcard have the old shape, in both directions", () => {
  const { module, typeOf } = typed("class C { m(open: Box<?>) { this; open as Box<? extends B>; open; } }");
  const inner = [typeOf("ThisExpression").base, typeOf("CastExpression").typeArguments[0].upper];
  assert.equal(
    inner.map((type) => "alias" in type),
    [true, true],
  );
  assert.equal(typeOf("Identifier").typeArguments, [{ kind: "wildcard", upper: undefined }]);
  const b = { kind: "instance", declaration: module.script.types.get("B"), typeArguments: [], alias: "Other" };
  assert.equal(
    [{ kind: "wildcard", upper: b }, { kind: "wildcard" }, { kind: "this", base: b }, { kind: "this" }].map(spellType),
    ["? extends Other", "?", "this[Other]", undefined],
  );
});

test.run();
