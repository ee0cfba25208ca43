import type { Syntax } from "@n4lint/inference";
import { hasAnnotation, isConstructor, membersIn, spend, type Classifier, type Module } from "@n4lint/model";
import { propertyNameOf, resolveInside } from "@n4lint/model/internal";
import type { Binding, Node } from "@n4lint/parser";
import type { Context } from "../context.js";
import { checkAccess, checkEarlyUse, modeOf } from "./access.js";
import { becauseInternal, hiderOf } from "./cause.js";
import { checkConstruction, effectiveConstructor, mayConstructWrongly } from "./construction.js";
import { checkImport, checkName, checkNamed, checkTypeReference } from "./declarations.js";
import { Reach } from "./reach.js";
import { nameOf } from "../wording.js";
import { checkPromisified } from "../families/promisify.js";

/** Checks what annotations forbid elsewhere. The summary tells whether a file has a use that may need a type. */
export function checkUses(context: Context): void {
  const { module } = context;
  const hasUses = module.accessed.size + module.imports.size + module.nameUses.length > 0;
  const reach = hasUses ? new Reach(module) : undefined;
  if (reach?.hidesAnything) for (const one of context.classifiers) checkSuperConstructor(context, one);
  const needs = {
    names: reach !== undefined && mayNameHidden(module, reach),
    accesses:
      reach !== undefined && [...module.accessed].some((name) => reach.concerns(name, module.assigned.has(name))),
    earlyUses: context.classifiers.some((one) => mayUseEarly(context, one)),
    constructions: mayConstructWrongly(context),
  };
  if (!Object.values(needs).includes(true) && module.promisified.length === 0) return;

  const syntax = context.typer.syntaxOf(module);
  syntax.forEachNode((node, parent) => {
    if (node.type === "NewExpression" && needs.constructions) checkConstruction(context, node, syntax);
    else if (node.type === "PromisifyExpression") checkPromisified(context, node, syntax);
    else if (node.type === "MemberExpression" && node.object.type === "ThisExpression" && needs.earlyUses)
      checkEarlyUse(context, node, syntax);
    if (needs.names) visitName(context, node, syntax, reach!);
    if (needs.accesses) visitAccess(context, node, parent, syntax, reach!);
  });
}

function mayNameHidden({ imports, nameUses, accessed, text }: Module, reach: Reach): boolean {
  if (!reach.hidesAnything) return false;
  const isHidden = ({ name }: { name: string }): boolean => reach.mayBeHidden(name);
  return (
    reach.mentionsHiddenType(text) ||
    [...imports.values()].some(isHidden) ||
    nameUses.some(isHidden) ||
    [...accessed].some((name) => reach.mayBeHidden(name))
  );
}

function mayUseEarly({ hierarchy, module }: Context, classifier: Classifier): boolean {
  const { hasInjectedMember, members } = hierarchy.lineageOf(classifier);
  if (!hasInjectedMember || !classifier.members.some(isConstructor)) return false;
  spend("lookUp", module.accessed.size);
  return [...module.accessed].some((name) =>
    membersIn(members.get(hierarchy.key(name, false))).some((one) => hasAnnotation(one, "Inject")),
  );
}

function checkSuperConstructor(context: Context, subclass: Classifier): void {
  const { superclass } = context.hierarchy.lineageOf(subclass);
  const constructor =
    superclass?.reference && subclass.kind === "Class"
      ? effectiveConstructor(context, superclass.classifier)
      : undefined;
  const hider = constructor && hiderOf(constructor, context.module);
  if (hider)
    context.report(
      "CLF_EXTEND_NON_ACCESSIBLE_CTOR",
      superclass!.reference!,
      [nameOf(superclass!.classifier)],
      becauseInternal(context, hider),
    );
}

function visitName(context: Context, node: Node, syntax: Syntax, reach: Reach): void {
  const mayBeHidden = (name: string): boolean => reach.mayBeHidden(context.module.imports.get(name)?.name ?? name);
  if (node.type === "ImportSpecifier") {
    if (mayBeHidden(node.local.name)) checkImport(context, node);
  } else if (node.type === "TypeReference") {
    if (mayBeHidden(node.name.at(-1)!.name)) checkTypeReference(context, node, syntax);
  } else if (node.type === "Identifier") {
    if (mayBeHidden(node.name)) checkName(context, node, syntax);
  } else if (node.type === "MemberExpression" && reach.mayBeHidden(node.property.name)) {
    const scope = context.typer.typeOf(node.object, syntax);
    const { name } = node.property;
    if (scope.kind === "scope") checkNamed(context, resolveInside(scope.named, name, "values"), name, node.property);
  }
}

function visitAccess(context: Context, node: Node, parent: Node, syntax: Syntax, reach: Reach): void {
  const name = propertyNameOf(node);
  if (name === undefined || !reach.concerns(name, true)) return;
  const { typer } = context;
  if (node.type === "MemberExpression" || node.type === "IndexExpression") {
    const mode = modeOf(node, syntax);
    if (!reach.concerns(name, mode !== "read")) return;
    const [span, object] = node.type === "MemberExpression" ? [node.property, node.object] : [node, undefined];
    checkAccess(context, { receiver: typer.typeOf(node.object, syntax), name, span, mode, object, node }, syntax);
  } else if ((node.type === "PatternProperty" || node.type === "Property") && node.key) {
    const owner = syntax.parentOf(parent)!;
    const source =
      node.type === "PatternProperty"
        ? (owner as Binding)
        : owner.type === "AssignmentExpression" && owner.left === parent
          ? owner.right
          : undefined;
    if (source)
      checkAccess(
        context,
        { receiver: typer.typeOf(source, syntax), name, span: node.key, mode: "read", object: undefined, node },
        syntax,
      );
  }
}
