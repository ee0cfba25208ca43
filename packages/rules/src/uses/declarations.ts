import { isGap, resolveModule, resolveName, type Gap } from "@n4lint/model";
import { isReference, resolveInside, resolvePath, withoutParentheses, type Named } from "@n4lint/model/internal";
import type { Identifier, MemberExpression, Node, Span } from "@n4lint/parser";
import type { Context } from "../context.js";
import { checkEnumUse, mayMisuseEnum } from "../families/enums.js";
import { becauseInternal, hiderOf } from "./cause.js";
import type { Reach } from "./reach.js";

/** Checks the names of types, functions and variables: those that `@Internal` hides, and those of erased enums. */
export class NameUses {
  readonly #context: Context;
  readonly #reach: Reach;
  /** By name, whether it means an enum anywhere in the module. Most names are locals, and this spares looking for their scope. */
  readonly #mayBeEnum: Map<string | undefined, boolean>;
  #access: { object: Node; property: string } | undefined;

  constructor(context: Context, reach: Reach) {
    this.#context = context;
    this.#reach = reach;
    this.#mayBeEnum = new Map(
      context.module.elements.flatMap(({ kind, name }) => (kind === "Enum" ? [[name, true]] : [])),
    );
  }

  visitProperty(node: MemberExpression): void {
    const { inference, tree, module } = this.#context;
    const { object, property } = node;
    this.#access = { object: withoutParentheses(object), property: property.name };
    const isThroughImport = object.type === "Identifier" && module.imports.get(object.name)?.name === "*";
    if (!this.#reach.mayHideDeclaration(property.name) && !(isThroughImport && this.#reach.hidesDeclarations)) return;
    const scope = inference.typeOf(object, tree);
    if (scope.kind === "scope")
      this.#checkVisible(resolveInside(scope.named, property.name, "values"), property.name, property);
  }

  /** Returns false for what has nothing more to check inside. */
  visit(node: Node, parent: Node | undefined): boolean {
    const { tree, module } = this.#context;
    if (node.type === "Identifier" && isReference(node, parent!)) {
      this.#visitName(node);
    } else if (
      node.type === "TypeReference" &&
      (this.#mayBeHidden(node.name[0]!.name) || this.#mayBeHidden(node.name.at(-1)!.name))
    ) {
      const named = resolvePath(
        node.name.map(({ name }) => name),
        tree.scopeOf(node).element,
        "types",
      );
      this.#checkVisible(named, node.name.at(-1)!.name, node.name.at(-1)!);
    } else if (node.type === "ImportSpecifier" && this.#mayBeHidden(node.local.name)) {
      const { imported, local, start, end } = node;
      const isBare = imported === "default" && start === local.start;
      const named = eitherSpace((space) => resolveName(local.name, module.script, space));
      this.#checkVisible(named, imported, { start, end: isBare ? end : start + imported.length });
    } else if (node.type === "ExportSpecifier" && parent?.type === "ExportDeclaration" && parent.source) {
      const target = resolveModule(String(parent.source.value), module.place.project);
      const { local } = node;
      if (!local || isGap(target)) return false;
      const named = eitherSpace((space) => resolveInside({ kind: "ModuleObject", module: target }, local.name, space));
      this.#checkVisible(named, local.name, local);
      checkEnumUse(this.#context, named, local, undefined);
      return false;
    }
    return true;
  }

  #visitName(use: Identifier): void {
    const { tree } = this.#context;
    const property = this.#access?.object === use ? this.#access.property : undefined;
    const isEnumUse = mayMisuseEnum(property) && this.#namesEnum(use.name);
    if ((!isEnumUse && !this.#mayBeHidden(use.name)) || tree.lookUp(use)) return;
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
      this.#reach.mayHideDeclaration(name) || (this.#context.module.imports.has(name) && this.#reach.hidesDeclarations)
    );
  }

  #checkVisible(named: Named | Gap, name: string, span: Span): void {
    if (isGap(named) || named.kind === "TypeVariable" || named.kind === "ModuleObject" || named.kind === "Namespace")
      return;
    const hider = hiderOf(named, this.#context.module);
    if (!hider) return;
    const code =
      named.kind === "Function"
        ? "VIS_ILLEGAL_FUN_ACCESS"
        : named.kind === "Variable"
          ? "VIS_ILLEGAL_VARIABLE_ACCESS"
          : "VIS_ILLEGAL_TYPE_ACCESS";
    this.#context.report(code, span, [name], becauseInternal(this.#context, hider));
  }
}

function eitherSpace(resolve: (space: "values" | "types") => Named | Gap): Named | Gap {
  const asValue = resolve("values");
  return isGap(asValue) ? resolve("types") : asValue;
}
