import { isGap, resolveModule, resolveName, type Gap, type Tree } from "@n4lint/model";
import { PRIMITIVES, resolveInside, resolvePath, withoutParentheses, type Named } from "@n4lint/model/internal";
import type {
  ExportDeclaration,
  ImportDeclaration,
  Identifier,
  MemberExpression,
  Node,
  Span,
  TypeReference,
} from "@n4lint/parser";
import type { Context } from "../../context.js";
import { checkEnumUse, mayMisuseEnum } from "../enums.js";
import { checkImported, reportMissingGlobal, wouldBeGlobal } from "../globals.js";
import { becauseInternal, internalBarrierOf } from "../../causes/advice.js";
import type { RestrictedNames } from "./restricted-names.js";
import { defineRules } from "../../family.js";
import { acrossVendors } from "../examples.js";

export const nameRules = defineRules({
  VIS_ILLEGAL_TYPE_ACCESS: {
    message: "The type {0} is not visible.",
    decidedBy: "compiler",
    explanation: "An `@Internal` type is visible only to projects with the same `vendorId`.",
    ...acrossVendors("let bank: Bank;", "@Internal export public class Bank {}"),
    parts: ["Bank"],
  },
  VIS_ILLEGAL_FUN_ACCESS: {
    message: "The function {0} is not visible.",
    decidedBy: "compiler",
    explanation: "An `@Internal` function is visible only to projects with the same `vendorId`.",
    ...acrossVendors("Bank();", "@Internal export public function Bank() {}"),
    parts: ["Bank"],
  },
  VIS_ILLEGAL_VARIABLE_ACCESS: {
    message: "The variable {0} is not visible.",
    decidedBy: "compiler",
    explanation: "An `@Internal` variable is visible only to projects with the same `vendorId`.",
    ...acrossVendors("let bank = Bank;", "@Internal export public const Bank = 1;"),
    parts: ["Bank"],
  },
});

/** Checks the names of types, functions and variables: those that `@Internal` hides, and those of erased enums. */
export class NameUses {
  readonly #context: Context;
  readonly #restricted: RestrictedNames;
  /**
   * By name, whether it means an enum anywhere in the module. Most names are locals, and this spares looking for their
   * scope.
   */
  readonly #mayBeEnum: Map<string | undefined, boolean>;
  /** By name, whether it means something throughout the module. */
  readonly #isResolved = {
    types: new Map([...PRIMITIVES].map((name) => [name, true])),
    values: new Map([
      ["arguments", true],
      ["undefined", true],
    ]),
  };
  #access: { object: Node; property: string } | undefined;

  constructor(context: Context, restricted: RestrictedNames) {
    this.#context = context;
    this.#restricted = restricted;
    this.#mayBeEnum = new Map(
      context.module.elements.filter(({ kind }) => kind === "Enum").map(({ name }) => [name, true]),
    );
  }

  visitProperty(node: MemberExpression): void {
    const { inference, module } = this.#context;
    const { object, property } = node;
    this.#access = { object: withoutParentheses(object), property: property.name };
    if (!this.#restricted.hidesDeclarations) return;
    const isThroughImport = object.type === "Identifier" && module.imports.get(object.name)?.name === "*";
    if (!this.#restricted.mayHideDeclaration(property.name) && !isThroughImport) return;
    const scope = inference.typeOf(object, this.#context.tree);
    if (scope.kind === "scope")
      this.#checkVisible(resolveInside(scope.named, property.name, "values"), property.name, property);
  }

  visitIdentifier(node: Identifier, parent: Node): void {
    const statement = parent.type === "ExportSpecifier" ? this.#context.tree.parentOf(parent) : undefined;
    // The `A` of `export { A } from "a"` is a name of that module.
    if (statement?.type !== "ExportDeclaration" || !statement.source) this.#visitName(node);
  }

  visitType(node: TypeReference): void {
    const [first, last] = [node.name[0]!, node.name.at(-1)!];
    if (first === last) this.#checkGlobal(first, node, "types");
    if (!this.#restricted.hidesDeclarations || !(this.#mayBeHidden(first.name) || this.#mayBeHidden(last.name))) return;
    const path = node.name.map(({ name }) => name);
    this.#checkVisible(resolvePath(path, this.#context.tree.scopeOf(node).element, "types"), last.name, last);
  }

  visitLink(node: ImportDeclaration | ExportDeclaration): void {
    const { module } = this.#context;
    if (!node.source) return;
    checkImported(this.#context, node, node.source);
    if (node.type === "ImportDeclaration") {
      for (const { imported, local, start, end } of node.specifiers.filter((one) =>
        this.#mayBeHidden(one.local.name),
      )) {
        const isBare = imported === "default" && start === local.start;
        const named = eitherSpace((space) => resolveName(local.name, module.script, space));
        this.#checkVisible(named, imported, { start, end: isBare ? end : start + imported.length });
      }
      return;
    }
    const target = resolveModule(String(node.source.value), module.place.project);
    for (const { local } of node.specifiers) {
      if (!local || isGap(target)) continue;
      const named = eitherSpace((space) => resolveInside({ kind: "ModuleObject", module: target }, local.name, space));
      this.#checkVisible(named, local.name, local);
      checkEnumUse(this.#context, named, local, undefined);
    }
  }

  #checkGlobal(use: Identifier, node: Node, space: "types" | "values"): void {
    const { tree, module } = this.#context;
    const known = this.#isResolved[space];
    if (known.get(use.name) || (space === "values" && tree.lookUp(use))) return;
    if (!isGap(resolveName(use.name, tree.scopeOf(node).element, space))) {
      if (!known.has(use.name)) known.set(use.name, !isGap(resolveName(use.name, module.script, space)));
      return;
    }
    if (space === "types" && isBoundByFunctionType(node, use.name, tree)) return;
    const declaration = wouldBeGlobal(this.#context, use.name, space);
    if (declaration) reportMissingGlobal(this.#context, use, declaration, space);
  }

  #visitName(use: Identifier): void {
    this.#checkGlobal(use, use, "values");
    const property = this.#access?.object === use ? this.#access.property : undefined;
    const isEnumUse = mayMisuseEnum(property) && this.#namesEnum(use.name);
    if (!isEnumUse && !this.#mayBeHidden(use.name)) return;
    const { tree } = this.#context;
    if (tree.lookUp(use)) return;
    const named = resolveName(use.name, tree.scopeOf(use).element, "values");
    this.#checkVisible(named, use.name, use);
    if (isEnumUse) checkEnumUse(this.#context, named, use, property);
  }

  #namesEnum(name: string): boolean {
    if (!this.#mayBeEnum.has(name)) {
      const named = resolveName(name, this.#context.module.script, "values", "Based");
      this.#mayBeEnum.set(name, !isGap(named) && named.kind === "Enum");
    }
    return this.#mayBeEnum.get(name)!;
  }

  #mayBeHidden(name: string): boolean {
    return (
      this.#restricted.hidesDeclarations &&
      (this.#restricted.mayHideDeclaration(name) || this.#context.module.imports.has(name))
    );
  }

  #checkVisible(named: Named | Gap, name: string, span: Span): void {
    if (isGap(named) || named.kind === "TypeVariable" || named.kind === "ModuleObject" || named.kind === "Namespace")
      return;
    const barrier = internalBarrierOf(named, this.#context.module);
    if (!barrier) return;
    const code =
      named.kind === "Function"
        ? "VIS_ILLEGAL_FUN_ACCESS"
        : named.kind === "Variable"
          ? "VIS_ILLEGAL_VARIABLE_ACCESS"
          : "VIS_ILLEGAL_TYPE_ACCESS";
    this.#context.report(code, span, [name], becauseInternal(this.#context, barrier));
  }
}

function eitherSpace(resolve: (space: "values" | "types") => Named | Gap): Named | Gap {
  const asValue = resolve("values");
  return isGap(asValue) ? resolve("types") : asValue;
}

/** Such as the `T` in `{function<T>(T): T}` and in `<T>(x: T) => x`, which no element declares. */
function isBoundByFunctionType(node: Node, name: string, tree: Tree): boolean {
  for (let around = tree.parentOf(node); around; around = tree.parentOf(around)) {
    const generic = "signature" in around ? around.signature : around;
    if ("typeParameters" in generic && generic.typeParameters.some((one) => one.name.name === name)) return true;
  }
  return false;
}
