import { isGap, isMember, isStatic, ownAnnotation, resolveName, type Gap } from "@n4lint/model";
import type { Named } from "@n4lint/model/internal";
import type { Binding, Expression, Identifier, Node } from "@n4lint/parser";
import { guardsAt } from "./guards.js";
import { isSubtypeOf, join } from "./members.js";
import type { Syntax } from "./syntax.js";
import type { Typer } from "./typer.js";
import { boundOf, instanceOf, primitive, UNKNOWN, type ExpressionType as Type } from "./types.js";
import { ownInstance, signatureOf, typeOfWritten } from "./written.js";

/** The type of what a declaration's name stands for. */
export function typeOfNamed(named: Named | Gap, typer: Typer): Type {
  if (isGap(named)) return UNKNOWN;
  switch (named.kind) {
    case "Class":
    case "Interface":
    case "Enum":
      return {
        kind: "classifier",
        keyword: named.kind === "Class" && !named.modifiers.includes("abstract") ? "constructor" : "type",
        of: instanceOf(named),
      };
    case "Function":
    case "FunctionExpression":
      return signatureOf(named);
    case "Namespace":
    case "ModuleObject":
      return { kind: "scope", named };
    case "Variable": {
      if (named.declaredType) return typeOfWritten(named.declaredType, named);
      const syntax = typer.syntaxOf(named.module);
      const binding = syntax.declarationAt(named.nameSpan.start);
      return binding ? typer.typeOf(binding as Binding, syntax) : UNKNOWN;
    }
    default:
      return UNKNOWN;
  }
}

export function typeOfName(use: Identifier, syntax: Syntax, typer: Typer): Type {
  const local = syntax.lookUp(use);
  if (local === "unknown") return UNKNOWN;
  if (!local && use.name === "undefined") return primitive("undefined");
  const declared =
    local && "type" in local
      ? typer.typeOf(local, syntax)
      : typeOfNamed(local ?? resolveName(use.name, syntax.blockOf(use).element, "values"), typer);
  return narrowed(declared, use, syntax, typer);
}

function narrowed(declared: Type, use: Identifier, syntax: Syntax, typer: Typer): Type {
  const guarded = guardsAt(use, syntax);
  if (!guarded) return UNKNOWN;
  const { hierarchy } = typer;
  const tested = (right: Expression): Type => {
    const type = typer.typeOf(right, syntax);
    return type.kind === "classifier" && type.of.kind === "instance"
      ? instanceOf(
          type.of.declaration,
          type.of.declaration.typeParameters.map(() => UNKNOWN),
        )
      : UNKNOWN;
  };
  const [passed, failed] = [guarded.passed.map(tested), guarded.failed.map(tested)];
  if (passed.length > 1) return UNKNOWN;
  const [guard] = passed;
  if (guard) {
    if (guard.kind !== "instance") return UNKNOWN;
    const bound = boundOf(declared);
    if (bound.kind === "instance" && isSubtypeOf(bound, instanceOf(guard.declaration), hierarchy)) return declared;
    const isNarrower = isSubtypeOf(
      guard,
      declared.kind === "instance" ? instanceOf(declared.declaration) : declared,
      hierarchy,
    );
    return isNarrower ||
      isDynamicAny(use, syntax) ||
      (declared.kind === "instance" && declared.declaration.name === "Object")
      ? guard
      : UNKNOWN;
  }
  if (declared.kind !== "union" || failed.length === 0) return declared;
  const verdicts = declared.members.map((member) => failed.map((one) => isSubtypeOf(member, one, hierarchy)));
  return verdicts.flat().includes(undefined)
    ? UNKNOWN
    : join(
        declared.members.filter((_, index) => !verdicts[index]!.includes(true)),
        hierarchy,
      );
}

/** `any+` has every member, so it counts as unknown until it is narrowed. A catch variable is `any`. */
function isDynamicAny(use: Identifier, syntax: Syntax): boolean {
  const local = syntax.lookUp(use);
  if (typeof local !== "object" || !("type" in local)) return false;
  const { declaredType } = local;
  return declaredType
    ? declaredType.type === "TypeReference" && declaredType.name[0]!.name === "any"
    : syntax.parentOf(local)?.type === "CatchClause";
}

/** The function or member whose `this` is in force at a node. */
export function thisOwnerOf(node: Node, syntax: Syntax): Node {
  let { body } = syntax.blockOf(node);
  while (body.node.type === "ArrowFunction") ({ body } = syntax.blockOf(body.node).outer!);
  return body.node;
}

export function typeOfThis(node: Node, syntax: Syntax, typer: Typer): Type {
  const owner = thisOwnerOf(node, syntax);
  const element = syntax.elementOf(owner);
  if (!element) return UNKNOWN;
  const [declared] = node.type === "ThisExpression" ? (ownAnnotation(element, "This")?.arguments ?? []) : [];
  if (declared) {
    const type = declared.type === "Literal" ? UNKNOWN : typeOfWritten(declared, element);
    return type.kind === "instance" && !type.strategy && !type.dynamic ? { kind: "this", base: type } : type;
  }
  if (!isMember(element))
    return owner.type.startsWith("Property") && node.type === "ThisExpression"
      ? typer.typeOf(syntax.parentOf(owner) as Expression, syntax)
      : UNKNOWN;

  const { parent } = element;
  const own = ownInstance(parent);
  if (node.type === "ThisExpression")
    return isStatic(element)
      ? {
          kind: "classifier",
          keyword: parent.kind === "Interface" ? "type" : "constructor",
          of: { kind: "this", base: instanceOf(parent) },
        }
      : { kind: "this", base: own };
  const { superclass } = typer.hierarchy.lineageOf(parent);
  if (!superclass) return UNKNOWN;
  const above = superclass.reference ? typeOfWritten(superclass.reference, parent) : instanceOf(superclass.classifier);
  return isStatic(element)
    ? { kind: "classifier", keyword: "constructor", of: instanceOf(superclass.classifier) }
    : above;
}
