import {
  isGap,
  PRIMITIVES,
  resolveInside,
  resolveModule,
  resolveName,
  resolveQualifiedName,
  withoutParentheses,
  type Gap,
  type Named,
  type Tree,
} from "@n4lint/model";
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
import { checkEnumUse } from "../enums.js";
import { checkImported, checkUnresolved } from "../globals.js";
import { becauseInternal, internalBarrierOf } from "../../causes/advice.js";
import { defineRules } from "../../family.js";
import { undeclaredNamesIn } from "../../unresolved.js";
import { checkLoadTimeUse } from "./load-time.js";
import { reportUnresolved } from "./presence.js";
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
  #access: { object: Node; property: string } | undefined;

  constructor(context: Context) {
    this.#context = context;
  }

  visitProperty(node: MemberExpression): void {
    const { object, property } = node;
    this.#access = { object: withoutParentheses(object), property: property.name };
    const scope = this.#context.inference.typeOf(object, this.#context.tree);
    if (scope.kind === "scope")
      this.#checkVisible(resolveInside(scope.named, property.name, "values"), property.name, property);
  }

  visitIdentifier(node: Identifier, parent: Node): void {
    const statement = parent.type === "ExportSpecifier" ? this.#context.tree.parentOf(parent) : undefined;
    // The `A` of `export { A } from "a"` is a name of that module.
    if (statement?.type !== "ExportDeclaration" || !statement.source) this.#visitName(node);
  }

  visitType(node: TypeReference): void {
    const { tree } = this.#context;
    const last = node.name.at(-1)!;
    const isPlain = node.name.length === 1;
    if (isPlain && PRIMITIVES.has(last.name)) return;
    const [first] = node.name;
    if (!isPlain) this.#checkNamespace(resolveName(first!.name, tree.scopeOf(node).element, "types"), first!);
    const named = resolveQualifiedName(
      node.name.map(({ name }) => name),
      tree.scopeOf(node).element,
      "types",
    );
    if (!isGap(named)) this.#checkVisible(named, last.name, last);
    else if (!isBoundByFunctionType(node, node.name[0]!.name, tree)) this.#visitUnresolved(node, last);
  }

  /** A name in an annotation's argument is ours whatever its cause, as in `@UseBinder(Misspelt)`. */
  #visitUnresolved(node: TypeReference, last: Identifier): void {
    const context = this.#context;
    const { tree } = context;
    let around = tree.parentOf(node);
    while (around && around.type !== "Annotation") around = tree.parentOf(around);
    if (around) context.hasUnresolvedArgument = true;
    if ((node.name.length === 1 && checkUnresolved(context, last, "types")) || !around) return;
    for (const name of undeclaredNamesIn(node, tree.scopeOf(node).element))
      reportUnresolved(context, name, "types", { help: "An annotation's argument must name a declared type." });
  }

  visitLink(node: ImportDeclaration | ExportDeclaration): void {
    const { module } = this.#context;
    if (!node.source) return;
    checkImported(this.#context, node, node.source);
    if (node.type === "ImportDeclaration") {
      for (const { imported, local, start, end } of node.specifiers) {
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

  #visitName(use: Identifier): void {
    const { tree } = this.#context;
    if (tree.lookUp(use) || use.name === "undefined" || use.name === "arguments") return;
    const named = resolveName(use.name, tree.scopeOf(use).element, "values");
    if (isGap(named)) return void checkUnresolved(this.#context, use, "values");
    this.#checkVisible(named, use.name, use);
    const property = this.#access?.object === use ? this.#access.property : undefined;
    checkEnumUse(this.#context, named, use, property);
    if (named.kind === "Enum" && property !== undefined) checkLoadTimeUse(this.#context, named, use, property);
  }

  #checkNamespace(named: Named | Gap, use: Identifier): void {
    if (!isGap(named) && named.kind === "Namespace") this.#checkVisible(named, use.name, use);
  }

  #checkVisible(named: Named | Gap, name: string, span: Span): void {
    if (isGap(named) || named.kind === "TypeVariable" || named.kind === "ModuleObject") return;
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

/** Such as the `T` in `{function<T>(T): T}`, which no element declares. */
function isBoundByFunctionType(node: Node, name: string, tree: Tree): boolean {
  for (let around = tree.parentOf(node); around; around = tree.parentOf(around)) {
    const declaration = around.type === "ExportDeclaration" ? (around.declaration ?? around) : around;
    const generic = "signature" in declaration ? declaration.signature : declaration;
    if ("typeParameters" in generic && generic.typeParameters.some((one) => one.name.name === name)) return true;
  }
  return false;
}
