import { accessedName, thisOwnerOf } from "@n4lint/inference";
import {
  boundOf,
  constructorOf,
  filledType,
  hasAnnotation,
  hasMember,
  holderOf,
  isBuiltIn,
  isConst,
  isConstructor,
  isDynamicAny,
  isFinal,
  isMember,
  isStatic,
  isStaticPolyfillModule,
  isSubtypeOf,
  isTestedBy,
  membersOf,
  memberVisibility,
  ownAnnotation,
  spell,
  typeOfWritten,
  type Classifier,
  type Member,
  type StaticType,
  type Tree,
} from "@n4lint/model";
import type { Expression, IndexExpression, MemberExpression, Node, Span } from "@n4lint/parser";
import type { Advice, Context } from "../../context.js";
import type { RuleCode } from "../../catalog.js";
import { describeMember, keywordOf } from "../../wording.js";
import { because, becauseInternal, internalBarrierOf } from "../../causes/advice.js";
import { reassignment } from "../final.js";
import { defineRules } from "../../family.js";
import { checkComposed } from "./composed-access.js";
import { effectiveConstructor } from "./construction.js";
import { acrossVendors } from "../examples.js";

export const accessRules = defineRules({
  VIS_WRONG_READ_WRITE_ACCESS: {
    message: "The final field {0} is read-only.",
    decidedBy: "compiler",
    explanation:
      "A `@Final` field is assigned only by `this.name = …` directly in its own constructor. For `+=` and `++` the message says that the operation needs both read and write access.",
    wrong: "class Account { @Final id = 1; }\nnew Account().id = 2;",
    right: "class Account { id = 1; }\nnew Account().id = 2;",
    parts: ["id"],
  },
  VIS_ILLEGAL_MEMBER_ACCESS: {
    message: "The {0} {1} is not visible.",
    decidedBy: "compiler",
    explanation:
      "An `@Internal` member, and any member of an `@Internal` type, is visible only to projects with the same `vendorId`.",
    ...acrossVendors("new Bank().audit();", "export public class Bank { @Internal public audit() {} }"),
    parts: ["method", "audit"],
  },
  DESTRUCT_PROP_WITH_ERROR: {
    message: "Property named '{0}' is not readable: {1}",
    decidedBy: "compiler",
    hasOtherCauses: true,
    explanation: "As `VIS_ILLEGAL_MEMBER_ACCESS`, for a name that stands alone in a pattern.",
    ...acrossVendors("const { balance } = new Bank();", "export public class Bank { @Internal public balance: int; }"),
    parts: ["balance", "The field balance is not visible."],
  },
  EXP_ACCESS_INVALID_TYPE_OF_TARGET: {
    message: "Target of property access not a subtype of the declared @This type of {0}: {1} is not a subtype of {2}.",
    decidedBy: "compiler",
    explanation: "A member with `@This` exists on its class, but may be used only on the type that it names.",
    wrong: "class Item { @This(Gift) wrap() {} }\nclass Gift extends Item {}\nnew Item().wrap();",
    right: "class Item { @This(Gift) wrap() {} }\nclass Gift extends Item {}\nnew Gift().wrap();",
    parts: ["method Item.wrap", "Item", "Gift"],
  },
  DI_FIELD_IS_NOT_INJECTED_YET: {
    message: "{0} is not yet injected at this point.",
    decidedBy: "compiler",
    explanation: "Fields are injected after the constructor has run. It can take the value as an injected parameter.",
    wrong: "class Mailer {}\nclass Shop { @Inject mailer: Mailer; constructor() { console.log(this.mailer); } }",
    right:
      "class Mailer {}\nclass Shop { @Inject mailer: Mailer; @Inject constructor(mailer: Mailer) { console.log(mailer); } }",
    parts: ["mailer"],
  },
});

/** The second message of VIS_WRONG_READ_WRITE_ACCESS, for `+=` and `++`. */
const READ_AND_WRITE = "The operation requires both read and write access, but only read-access is available.";

/** A use of a property. */
export interface Access {
  readonly receiver: StaticType;
  readonly name: string;
  readonly span: Span;
  readonly mode: "read" | "write" | "both";
  /** The `a` of `a.name`. Absent for brackets and patterns. */
  readonly object: Expression | undefined;
  readonly node: Node;
  /** It is the `name` of `const { name } = a`. */
  readonly isShorthand?: boolean;
}

export interface Violation {
  readonly code: RuleCode;
  readonly message: string;
  readonly advice: () => Advice;
}

/** The name of an access that the compiler checks. It does not check `a[Symbol.iterator]`. */
export function checkedName(node: MemberExpression | IndexExpression, tree: Tree): string | undefined {
  const name = accessedName(node, tree);
  return name?.startsWith("#") ? undefined : name;
}

export function modeOf(node: Expression, tree: Tree): Access["mode"] {
  let child: Node = node;
  let parent = tree.parentOf(node);
  while (parent?.type === "ParenthesizedExpression") [child, parent] = [parent, tree.parentOf(parent)];
  if (parent?.type === "AssignmentExpression" && parent.left === child)
    return parent.operator === "=" ? "write" : "both";
  return parent?.type === "UnaryExpression" && (parent.operator === "++" || parent.operator === "--") ? "both" : "read";
}

export function checkAccess(context: Context, access: Access, tree: Tree): void {
  const bound = boundOf(access.receiver);
  if ("members" in bound) return checkComposedAccess(context, access, bound, tree);
  const member = memberFor(context, access);
  const violation = violationOf(context, access, member, tree);
  if (violation) reportViolation(context, access, violation);
  else if (access.object && member) checkReceiver(context, access, member);
}

function checkComposedAccess(
  context: Context,
  access: Access,
  { kind, members }: Extract<StaticType, { members: unknown }>,
  tree: Tree,
): void {
  // The `any+` in `Row & any+` has every member, and excuses none of the others.
  const parts = members
    .filter((one) => !isDynamicAny(one))
    .map((type) => {
      const ofPart = { ...access, receiver: type };
      const member = memberFor(context, ofPart);
      return { type, member, violation: violationOf(context, ofPart, member, tree) };
    });
  const first = parts[0]?.violation;
  if (first && parts.every(({ violation }) => violation?.message === first.message)) {
    reportViolation(context, access, first);
  } else if (parts.some(({ violation }) => violation) && access.node.type.endsWith("Expression")) {
    const isLacking = (type: StaticType): boolean => hasMember(type, access.name, context.hierarchy) === false;
    const described = parts.map((part) => ({ ...part, isLacking: isLacking(part.type) }));
    checkComposed(context, kind === "union", described, access.span, access.name);
  }
}

function reportViolation(context: Context, { span, name, isShorthand }: Access, violation: Violation): void {
  const { code, message, advice } = violation;
  if (isShorthand) context.report("DESTRUCT_PROP_WITH_ERROR", span, [name, message], advice());
  else context.reportAs(code, span, message, advice());
}

/** A write means the setter where there is one, and a read the getter. */
function memberFor({ hierarchy }: Context, { receiver, name, mode }: Access): Member | undefined {
  const members = membersOf(receiver, name, hierarchy);
  return members.find(({ kind }) => (kind === "Setter") === (mode !== "read")) ?? members[0];
}

/** The field that a static polyfill in this very module gives the class. The hierarchy hides those from it. */
function filledIn({ module, classifiers }: Context, type: Classifier, name: string): Member | undefined {
  const polyfill = isStaticPolyfillModule(module)
    ? classifiers.find((one) => hasAnnotation(one, "StaticPolyfill") && filledType(one) === type)
    : undefined;
  return polyfill?.members.find((one) => one.kind === "Field" && one.name === name && !isStatic(one));
}

function violationOf(context: Context, access: Access, found: Member | undefined, tree: Tree): Violation | undefined {
  const { module, hierarchy } = context;
  const { receiver, name, mode } = access;
  const holder = holderOf(receiver);
  if (!holder || (holder.instance.dynamic && access.node.type === "IndexExpression")) return undefined;
  const { declaration } = holder.instance;
  const member = found ?? (holder.isStatic ? undefined : filledIn(context, holder.classifier, name));
  // If a polyfill overrides `A.m`, it is not known which of the two a subclass of A gets.
  const isRepeated = member && hasAnnotation(member.parent, "Polyfill") && hasAnnotation(member, "Override");
  if (isRepeated && member.parent.name !== holder.classifier.name) return undefined;
  // A member from an interface may lie behind one of an unknown superclass.
  if (
    member?.parent.kind === "Interface" &&
    member.parent !== declaration &&
    hierarchy.lineageOf(holder.classifier).gap
  )
    return undefined;

  const barrier = (member && internalBarrierOf(member, module)) ?? internalBarrierOf(declaration, module);
  if (barrier) {
    const isLiteral =
      holder.isStatic && declaration.kind === "Enum" && declaration.literals.some((one) => one.name === name);
    const keyword = isLiteral ? "enum literal" : member && (isConstructor(member) ? "method" : keywordOf(member));
    if (!keyword) return undefined;
    return {
      code: "VIS_ILLEGAL_MEMBER_ACCESS",
      message: context.messageFor("VIS_ILLEGAL_MEMBER_ACCESS", [keyword, name]),
      advice: () => becauseInternal(context, barrier),
    };
  }
  if (mode === "read" || member?.kind !== "Field" || !isFinal(member) || isConst(member)) return undefined;
  if (hierarchy.lineageOf(holder.classifier).members.get(hierarchy.key(name, holder.isStatic))?.writable)
    return undefined;
  if (!isSurelyVisible(context, member, receiver.kind === "this")) return undefined;
  if (isInitialization(context, member, access, tree)) {
    // In a constructor of the field's own class, that class's check reports this.
    const owner = tree.elementOf(tree.scopeOf(access.node).body) as Member;
    if (!member.initializer || (member.parent === owner.parent && isConstructor(owner))) return undefined;
    return reassignment(context, member, name);
  }
  return {
    code: "VIS_WRONG_READ_WRITE_ACCESS",
    message: mode === "both" ? READ_AND_WRITE : context.messageFor("VIS_WRONG_READ_WRITE_ACCESS", [name]),
    advice: () => because(context, "Final", member, "lets only its own constructor assign it"),
  };
}

/** For an assignment to a final field that is not visible, the compiler reports only the visibility. */
function isSurelyVisible({ module }: Context, member: Member, isOnThis: boolean): boolean {
  const visibility = memberVisibility(member);
  if (visibility === "private") return member.module === module;
  if (member.module.place.project === module.place.project || visibility.endsWith("public")) return true;
  return (visibility !== "project" && isOnThis) || isTestedBy(member.module.place.project, module.place.project);
}

function isInitialization(context: Context, field: Member, { object, mode, node }: Access, tree: Tree): boolean {
  if (object?.type !== "ThisExpression" || mode !== "write" || tree.parentOf(node)?.type !== "AssignmentExpression")
    return false;
  const owner = tree.elementOf(tree.scopeOf(object).body);
  if (!isMember(owner) || owner.kind !== "Method") return false;
  if (isConstructor(owner) && owner.parent === field.parent) return true;
  const filledBy = ({ parent }: Member): Classifier | undefined =>
    hasAnnotation(parent, "StaticPolyfill") ? filledType(parent) : undefined;
  if (isConstructor(owner) && filledBy(field) === owner.parent) return true;
  const filled = filledBy(owner);
  if (!filled) return false;
  // The compiler takes any method of a static polyfill for the constructor that the filled class declares or inherits.
  // So it may assign the fields from that constructor's class downwards.
  const { hierarchy } = context;
  const built = effectiveConstructor(context, filled)?.parent;
  if (!built || isBuiltIn(built)) return hierarchy.lineageOf(filled).gap !== undefined;
  if (field.parent === owner.parent) return !constructorOf(owner.parent);
  return hierarchy.descendsFrom(field.parent, built) === true || (built === filled && isConstructor(owner));
}

function checkReceiver(context: Context, { receiver, span }: Access, member: Member): void {
  const annotation = member.kind !== "Field" && ownAnnotation(member, "This");
  if (!annotation) return;
  const [declared, surplus] = annotation.arguments;
  if (!declared || surplus || declared.type === "Literal" || holderOf(receiver)?.instance.dynamic) return;
  const wanted = typeOfWritten(declared, member);
  if (isSubtypeOf(receiver, wanted, context.inference) !== false) return;
  const [given, required] = [spell(receiver), spell(wanted)];
  if (given === undefined || required === undefined) return;
  const advice = because(context, "This", member, "narrows what it may be called on");
  context.report("EXP_ACCESS_INVALID_TYPE_OF_TARGET", span, [describeMember(member), given, required], advice);
}

/** Fields are injected after the constructor has run, unless it is injected itself with a value for them. */
export function checkEarlyUse(context: Context, node: MemberExpression, tree: Tree): void {
  const { hierarchy } = context;
  const owner = thisOwnerOf(node.object, tree);
  const constructor = tree.elementOf(owner);
  if (
    !isMember(constructor) ||
    !isConstructor(constructor) ||
    !("signature" in owner) ||
    node.start < owner.signature.end
  )
    return;
  const [field] = membersOf(context.inference.typeOf(node.object, tree), node.property.name, hierarchy);
  if (field?.kind !== "Field" || isStatic(field) || !hasAnnotation(field, "Inject") || modeOf(node, tree) !== "read")
    return;
  if (!isSurelyVisible(context, field, true) || internalBarrierOf(field, context.module)) return;
  const wanted = typeOfWritten(field.declaredType, field);
  const mayProvide =
    hasAnnotation(constructor, "Inject") &&
    constructor.parameters.some(
      ({ declaredType }) => isSubtypeOf(typeOfWritten(declaredType, constructor), wanted, context.inference) !== false,
    );
  if (mayProvide) return;
  context.earlyUsers.add(constructor);
  context.report(
    "DI_FIELD_IS_NOT_INJECTED_YET",
    node,
    [node.property.name],
    because(context, "Inject", field, "fills it only after the constructor has run"),
  );
}
