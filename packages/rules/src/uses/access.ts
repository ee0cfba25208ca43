import { spellType, type ExpressionType, type Syntax } from "@n4lint/inference";
import { boundOf, holderOf, isSubtypeOf, thisOwnerOf, typeOfWritten } from "@n4lint/inference/internal";
import {
  hasAnnotation,
  isConst,
  isConstructor,
  isFinal,
  isMember,
  isStatic,
  memberVisibility,
  ownAnnotation,
  spend,
  type Member,
} from "@n4lint/model";
import type { Expression, Node, Span } from "@n4lint/parser";
import type { Advice, Context } from "../context.js";
import { messageFor, READ_AND_WRITE, type RuleCode } from "../messages.js";
import { describeMember, keywordOf } from "../wording.js";
import { because, becauseInternal, hiderOf } from "./cause.js";

/** A use of a property. */
export interface Access {
  readonly receiver: ExpressionType;
  readonly name: string;
  readonly span: Span;
  readonly mode: "read" | "write" | "both";
  /** The `a` of `a.name`. Absent for brackets and patterns. */
  readonly object: Expression | undefined;
  readonly node: Node;
}

interface Breach {
  readonly code: RuleCode;
  readonly message: string;
  readonly advice: () => Advice;
}

export function modeOf(node: Expression, syntax: Syntax): Access["mode"] {
  let [child, parent]: [Node, Node | undefined] = [node, syntax.parentOf(node)];
  while (parent?.type === "ParenthesizedExpression") [child, parent] = [parent, syntax.parentOf(parent)];
  if (parent?.type === "AssignmentExpression" && parent.left === child)
    return parent.operator === "=" ? "write" : "both";
  return parent?.type === "UnaryExpression" && (parent.operator === "++" || parent.operator === "--") ? "both" : "read";
}

export function checkAccess(context: Context, access: Access, syntax: Syntax): void {
  const bound = boundOf(access.receiver);
  const parts = bound.kind === "union" || bound.kind === "intersection" ? bound.members : [access.receiver];
  spend("lookUp", parts.length);
  // Where the parts of a union differ, the compiler says so under a code of its own.
  const [first, ...others] = parts.map((receiver) => breachOf(context, { ...access, receiver }, syntax));
  if (first && others.every((other) => other?.message === first.message)) {
    const { start, end } = access.span;
    context.add({ code: first.code, severity: "error", message: first.message, start, end, ...first.advice() });
  } else if (parts.length === 1 && access.object) {
    checkReceiver(context, access);
  }
}

/** A write means the setter where there is one, and a read the getter. */
function memberFor({ typer }: Context, { receiver, name, mode }: Access): Member | undefined {
  const members = typer.membersOf(receiver, name);
  return members.find(({ kind }) => (kind === "Setter") === (mode !== "read")) ?? members[0];
}

function breachOf(context: Context, access: Access, syntax: Syntax): Breach | undefined {
  const { module, hierarchy } = context;
  const { receiver, name, mode } = access;
  const holder = holderOf(receiver);
  if (!holder) return undefined;
  const { declaration } = holder.instance;
  const member = memberFor(context, access);
  // Of a member that a polyfill repeats, a subclass may get either.
  const isRepeated = member && hasAnnotation(member.parent, "Polyfill") && hasAnnotation(member, "Override");
  if (isRepeated && member.parent.name !== holder.classifier.name) return undefined;
  // A member from an interface may lie behind one of an unknown superclass.
  if (
    member?.parent.kind === "Interface" &&
    member.parent !== declaration &&
    hierarchy.lineageOf(holder.classifier).gap
  )
    return undefined;

  const hider = (member && hiderOf(member, module)) ?? hiderOf(declaration, module);
  if (hider) {
    const isLiteral =
      holder.isStatic && declaration.kind === "Enum" && declaration.literals.some((one) => one.name === name);
    const keyword = isLiteral ? "enum literal" : member && (isConstructor(member) ? "method" : keywordOf(member));
    if (!keyword) return undefined;
    return {
      code: "VIS_ILLEGAL_MEMBER_ACCESS",
      message: messageFor("VIS_ILLEGAL_MEMBER_ACCESS", [keyword, name]),
      advice: () => becauseInternal(context, hider),
    };
  }
  if (mode === "read" || member?.kind !== "Field" || !isFinal(member) || isConst(member)) return undefined;
  if (hierarchy.lineageOf(holder.classifier).members.get(hierarchy.key(name, holder.isStatic))?.writable)
    return undefined;
  if (!isSurelyVisible(context, member, receiver.kind === "this") || isInitialization(member, access, syntax))
    return undefined;
  return {
    code: "VIS_WRONG_READ_WRITE_ACCESS",
    message: mode === "both" ? READ_AND_WRITE : messageFor("VIS_WRONG_READ_WRITE_ACCESS", [name]),
    advice: () => because(context, "Final", member, "lets only its own constructor assign it"),
  };
}

/** Of a member that is not visible, the compiler says only that. */
function isSurelyVisible({ module }: Context, member: Member, isOnThis: boolean): boolean {
  const visibility = memberVisibility(member);
  if (visibility === "private") return member.module === module;
  if (member.module.place.project === module.place.project || visibility.endsWith("public")) return true;
  return visibility !== "project" && isOnThis;
}

function isInitialization(field: Member, { object, mode, node }: Access, syntax: Syntax): boolean {
  if (object?.type !== "ThisExpression" || mode !== "write" || syntax.parentOf(node)?.type !== "AssignmentExpression")
    return false;
  const owner = syntax.elementOf(syntax.blockOf(object).body.node);
  if (!isMember(owner) || !isConstructor(owner)) return false;
  // A static polyfill's constructor stands in for that of the class it fills.
  return (
    owner.parent === field.parent ||
    (hasAnnotation(owner.parent, "StaticPolyfill") && owner.parent.name === field.parent.name)
  );
}

function checkReceiver(context: Context, access: Access): void {
  const { receiver, span } = access;
  const member = memberFor(context, access);
  const [declared, surplus] = (member && member.kind !== "Field" && ownAnnotation(member, "This")?.arguments) || [];
  if (!member || !declared || surplus || declared.type === "Literal" || holderOf(receiver)?.instance.dynamic) return;
  const wanted = typeOfWritten(declared, member);
  if (isSubtypeOf(receiver, wanted, context.hierarchy) !== false) return;
  const [given, required] = [spellType(receiver), spellType(wanted)];
  if (given === undefined || required === undefined) return;
  const advice = because(context, "This", member, "narrows what it may be called on");
  context.report("EXP_ACCESS_INVALID_TYPE_OF_TARGET", span, [describeMember(member), given, required], advice);
}

/** Fields are injected after the constructor has run, unless it is injected itself with a value for them. */
export function checkEarlyUse(
  context: Context,
  node: Extract<Expression, { type: "MemberExpression" }>,
  syntax: Syntax,
): void {
  const { hierarchy } = context;
  const owner = thisOwnerOf(node.object, syntax);
  const constructor = syntax.elementOf(owner);
  if (
    !isMember(constructor) ||
    !isConstructor(constructor) ||
    !("signature" in owner) ||
    node.start < owner.signature.end
  )
    return;
  const [field] = hierarchy.findMembers(constructor.parent, node.property.name, false);
  if (field?.kind !== "Field" || isStatic(field) || !hasAnnotation(field, "Inject") || modeOf(node, syntax) !== "read")
    return;
  if (!isSurelyVisible(context, field, true) || hiderOf(field, context.module)) return;
  const { injectedConstructor } = hierarchy.lineageOf(constructor.parent);
  const wanted = typeOfWritten(field.declaredType, field);
  const mayProvide = injectedConstructor?.parameters.some(
    ({ declaredType }) => isSubtypeOf(typeOfWritten(declaredType, injectedConstructor), wanted, hierarchy) !== false,
  );
  if (mayProvide) return;
  context.report(
    "DI_FIELD_IS_NOT_INJECTED_YET",
    node,
    [node.property.name],
    because(context, "Inject", field, "fills it only after the constructor has run"),
  );
}
