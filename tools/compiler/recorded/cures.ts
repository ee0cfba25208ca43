import { applyEdits } from "@n4lint/diagnostics";
import { checkFiles, type Diagnostic } from "@n4lint/api";
import { folder } from "../../test/support/sandbox.js";
import type { Case } from "./cases.js";
import { writeCasesTo } from "./compare.js";

/** Code with one error, the fix that n4lint offers for it, and a part of its help. */
export interface Cure extends Case {
  readonly title: string;
  readonly help: string;
}

function cure(title: string, help: string, text: string | Case["files"], n4js?: Case["n4js"]): Cure {
  const files = typeof text === "string" ? { [text.includes("external") ? "src/a.n4jsd" : "src/a.n4js"]: text } : text;
  return { id: `${title}: ${Object.values(files).at(-1)}`, title, help, files, n4js, expected: [] };
}

const SHOP = { name: "shop", version: "1.0.0", type: "module", dependencies: { "n4js-runtime": "*" } };
const FILLING = { projectType: "library", output: "src-gen", sources: { source: ["src", "fill"] } };

export const CURES: readonly Cure[] = [
  cure("Remove @StringBased", "@StringBased on enum E (line 1)", "@StringBased export enum E { A }\nE.A.name;"),
  cure("Remove @NumberBased", "@NumberBased on enum E", "@NumberBased enum E { A } let o: Object = E.A;"),
  cure(
    "Remove @StringBased",
    "@StringBased on enum E",
    "@StringBased enum E { A } enum F { B } let u: E | F; u.value;",
  ),
  cure("Add @StringBased", "@StringBased is missing on enum E (line 2)", "\nexport public enum E { A } E.A.length;"),
  cure("Add @NumberBased", "@NumberBased is missing on enum E", "enum E { A } let n: number = E.A;"),
  cure("Add @StringBased", "@StringBased is missing on enum E", 'enum E { A } "A" as E;'),
  cure("Add @StringBased", "@StringBased is missing on enum E", "enum E { A } class C { [E.A]: int; }"),
  cure("Add @StringBased", "@StringBased is missing on enum E", 'export external public enum E { A: "a" }'),
  cure("Add @EcmaScript", "@EcmaScript is missing on class A", "export external public class A { (): void; }"),
  cure("Add @CovariantConstructor", "unless A is marked", "export class A { static make() { new this(); } }"),
  cure(
    "Add @CovariantConstructor",
    "unless A is marked",
    "class A {} function <T extends A> f(c: constructor{T}) { new c(); }",
  ),
  cure("Add @CovariantConstructor", "is missing on", "class A {} let c: constructor{A} = new A().constructor;"),
  cure("Add @Final", "@Final is missing on field A.f", "class A<out T> { f: T = null; }"),
  cure("Remove @Final", "@Final on class A", "@Final class A {} interface I {} new A() as I;"),
  cure(
    "Add @ProvidesInitializer",
    "is missing on setter A.s",
    "class A { public set s(v: int) {} constructor(@Spec s: ~i~this) {} } new A({});",
  ),
  cure(
    "Add @Promisifiable",
    "@Promisifiable is missing on function f",
    "function f(done: (Error) => void): int { return 1; } async function g() { await f(); }",
  ),
  cure("Remove @This", "@This on method B.m", "class A { m() {} } class B extends A { @This(B) @Override m() {} }"),
  cure("Remove @This", "@This on function f", "class A {} @This(A) function f() {} let g: () => void = f;"),
  cure(
    "Remove @Internal",
    "@Internal on method B.m",
    "class A { public m() {} } class B extends A { @Internal @Override public m() {} }",
  ),
  cure("Remove @Internal", "@Internal on field I.f", "interface ~I { @Internal public f: int; } let i: I; i.f;"),
  cure("Write A<?, ?>", "The type in @This must be written in full", "class A<T, U> {} @This(A) function f() {}"),
  cure(
    "Add @This(A)",
    "@This is missing on function f (line 1)",
    "class A { x: int; y: int; } class B { x: int; } function f() { return this.x + this.y; }",
  ),
  cure("Add @This(B)", "B has that member", "class A { m() { this.x; } } class B extends A { x: int; }"),
  cure("Remove the import", "@@Global on the module", {
    "src/g.n4jsd": "@@Global\nexport external public class G {}",
    "src/a.n4js": 'import { G } from "g";\nnew G();',
  }),
  cure(
    "Add @Polyfill",
    "it needs @Polyfill",
    "@@Global @@ProvidedByRuntime\nexport external public interface ~Iterator<out T> extends Iterator<T> {}",
    { projectType: "runtimeLibrary" },
  ),
  cure("Add @@StaticPolyfillModule", "this one needs @@StaticPolyfillModule", {
    "packages/shop/package.json": JSON.stringify({ ...SHOP, n4js: FILLING }),
    "packages/shop/src/a.n4js": "@@StaticPolyfillAware\nexport public class A {}",
    "packages/shop/fill/a.n4js": "@StaticPolyfill export public class A extends A {}",
  }),
];

/** The diagnostics of a case, with paths from its own folder. */
export async function checkCase(one: Case): Promise<Diagnostic[]> {
  const root = folder();
  writeCasesTo(root, [one]);
  return (await checkFiles(["."], { cwd: `${root}/0` })).diagnostics;
}

/** The first diagnostic that has a fix, and the case after that fix. */
export async function applyCure(one: Case): Promise<{ found: Diagnostic; cured: Case }> {
  const found = (await checkCase(one)).find(({ fix }) => fix);
  if (!found) throw new Error(`No fix is offered for ${one.id}`);
  const files = { ...one.files, [found.file]: applyEdits(one.files[found.file]!, found.fix!.edits) };
  return { found, cured: { ...one, files } };
}
