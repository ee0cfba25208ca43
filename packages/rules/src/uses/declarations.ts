import type { Syntax } from "@n4lint/inference";
import { isGap, resolveName, type Gap } from "@n4lint/model";
import { resolvePath, type Named } from "@n4lint/model/internal";
import type { Identifier, ImportSpecifier, Span, TypeReference } from "@n4lint/parser";
import type { Context } from "../context.js";
import { becauseInternal, hiderOf } from "./cause.js";

/** Reports a use of a type, function or variable that `@Internal` hides. */
export function checkNamed(context: Context, named: Named | Gap, name: string, span: Span): void {
  if (isGap(named) || named.kind === "TypeVariable" || named.kind === "ModuleObject" || named.kind === "Namespace")
    return;
  const hider = hiderOf(named, context.module);
  if (!hider) return;
  const code =
    named.kind === "Function"
      ? "VIS_ILLEGAL_FUN_ACCESS"
      : named.kind === "Variable"
        ? "VIS_ILLEGAL_VARIABLE_ACCESS"
        : "VIS_ILLEGAL_TYPE_ACCESS";
  context.report(code, span, [name], becauseInternal(context, hider));
}

export function checkImport(context: Context, { imported, local, start, end }: ImportSpecifier): void {
  const { script } = context.module;
  const asValue = resolveName(local.name, script, "values");
  const isBare = imported === "default" && start === local.start;
  const span = { start, end: isBare ? end : start + imported.length };
  checkNamed(context, isGap(asValue) ? resolveName(local.name, script, "types") : asValue, imported, span);
}

export function checkName(context: Context, use: Identifier, syntax: Syntax): void {
  if (!syntax.lookUp(use))
    checkNamed(context, resolveName(use.name, syntax.blockOf(use).element, "values", "Internal"), use.name, use);
}

export function checkTypeReference(context: Context, node: TypeReference, syntax: Syntax): void {
  const last = node.name.at(-1)!;
  checkNamed(
    context,
    resolvePath(
      node.name.map(({ name }) => name),
      syntax.blockOf(node).element,
      "types",
    ),
    last.name,
    last,
  );
}
