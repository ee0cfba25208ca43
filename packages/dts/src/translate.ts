import { parse } from "@babel/parser";
import type * as ts from "@babel/types";
import { declaredIn, spellScope } from "./declarations.js";
import { importsNameFrom, spellImports, spellLinks } from "./links.js";
import { extractOrigins, type Origins } from "./origins.js";

/**
 * What a `declare module` block does. One in a file with imports or exports only adds to a module. One with a relative
 * specifier surely does so only if the file also imports a name from there.
 */
type BlockRole = "declares" | "adds" | "may add";

/**
 * A .d.ts file as texts of .n4jsd files. They hold classes, interfaces, aliases and namespaces, and no values. Where
 * one name has several declarations, the class keeps it; the others get `$interface` and `$namespace` after it.
 * What `export =` names is exported as `$exports`.
 */
export interface DtsTranslation {
  /** What an import of the file sees. */
  readonly module: string;
  /** What it adds to the global scope. */
  readonly global: string;
  /** Each `declare module "name"`, by that specifier as `resolve` rewrites it. */
  readonly ambient: ReadonlyMap<string, string>;
  readonly roles: ReadonlyMap<string, BlockRole>;
  /** For each of those texts, where its classes, interfaces and members are declared. */
  readonly origins: {
    readonly module: Origins;
    readonly global: Origins;
    readonly ambient: ReadonlyMap<string, Origins>;
  };
}

/** Throws an error with the cause if the text is broken. `resolve` rewrites specifiers; `""` is the file itself. */
export function translateDts(text: string, resolve: (specifier: string) => string = String): DtsTranslation {
  const { body } = parse(text, {
    sourceType: "module",
    plugins: [["typescript", { dts: true }], "decoratorAutoAccessors", "decorators", "deprecatedImportAssert"],
    errorRecovery: true,
    attachComment: false,
  }).program;
  const isModule = body.some(({ type }) => /Import|Export/.test(type));
  const spellModule = (statements: readonly ts.Statement[]): string =>
    spellLinks(statements, resolve) + spellScope(statements);

  const blocks = new Map<string, ts.Statement[]>();
  const roles = new Map<string, BlockRole>();
  const globals = isModule ? [] : [...body];
  let globalImports = "";
  const collect = (statements: readonly ts.Statement[], around: string): void => {
    for (const node of statements) {
      if (node.type !== "TSModuleDeclaration" || node.body?.type !== "TSModuleBlock") continue;
      const inner = node.body.body;
      if (node.id.type === "StringLiteral") {
        const { value } = node.id;
        const name = resolve(value);
        // The compiler's parser loses the rest of a block at `infer N extends number`.
        const isReadWhole = !/\binfer\s+[\w$]+\s+extends\b/.test(text.slice(node.start!, node.end!));
        const isSure = isReadWhole && (!value.startsWith(".") || body.some((one) => importsNameFrom(one, value)));
        // Of two blocks for one module in a file, the compiler sees the last.
        blocks.set(name, [...body.filter(({ type }) => type === "ImportDeclaration"), ...inner]);
        roles.set(name, !isSure ? "may add" : isModule ? "adds" : "declares");
        collect(inner, name);
      } else if (node.kind === "global") {
        // The block sees the names of the module around it.
        globalImports += `import { ${[...declaredIn(statements).keys()].join()} } from ${JSON.stringify(around)};\n`;
        globalImports += spellImports(statements, resolve);
        for (const statement of inner) globals.push(statement);
      }
    }
  };
  collect(body, resolve(""));
  const module = extractOrigins(isModule ? spellModule(body) : "");
  const global = extractOrigins(globalImports + spellScope(globals));
  const ambient = [...blocks].map(([name, statements]) => ({ name, ...extractOrigins(spellModule(statements)) }));
  return {
    module: module.text,
    global: global.text,
    ambient: new Map(ambient.map(({ name, text }) => [name, text])),
    roles,
    origins: {
      module: module.origins,
      global: global.origins,
      ambient: new Map(ambient.map(({ name, origins }) => [name, origins])),
    },
  };
}
