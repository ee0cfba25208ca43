import {
  constructorOf,
  isStatic,
  memberVisibility,
  named,
  type Classifier,
  type Member,
  type Parameter,
} from "@n4lint/model";
import { walk, type CallExpression, type MethodDeclaration, type Node } from "@n4lint/parser";
import type { Context } from "../../context.js";
import { toAnnotation } from "../../related.js";
import { chainOf, isNoValue, nodeOf } from "./declarations.js";

const hasSpec = ({ annotations }: Parameter): boolean => named(annotations, "Spec") !== undefined;
const takesFields = ({ declaredType }: Parameter): boolean =>
  declaredType?.type === "ThisType" && declaredType.strategy === "~i~";

export function checkSpecChain(context: Context, type: Classifier): void {
  const own = type.superclass && constructorOf(type);
  const parameter = own?.parameters.find(takesFields);
  if (!own || !parameter) return;
  const above = chainOf(type, context.hierarchy).slice(1);
  const inherited = above.map(constructorOf).find(Boolean);
  const position = inherited?.parameters.findIndex(hasSpec) ?? -1;
  if (position < 0) return;
  const { call, uses } = usesOf(parameter, own);
  if (!call) return;

  const argument = call.arguments[position];
  const report = (holders: Classifier[], cause: string, advice: Parameters<Context["report"]>[3]): void => {
    const dropped = holders.flatMap(({ members }) => members).find((one) => isGiven(one, own));
    if (dropped)
      context.report("RUN_SPEC_DROPPED", parameter.nameSpan, [String(dropped.name), cause], {
        ...advice,
        related: toAnnotation(inherited!, "Spec"),
      });
  };
  // A constructor that reads the object may copy the fields itself.
  if (!hasSpec(parameter) && uses.length === 1 && uses[0] === argument) {
    const edits = [{ start: parameter.nameSpan.start, end: parameter.nameSpan.start, text: "@Spec " }];
    report([type], "this parameter has no @Spec", {
      help: "The @Spec of the superclass fills only its own fields. Repeat it here.",
      fix: { title: "Add @Spec", safe: false, edits },
    });
  } else if (
    hasSpec(parameter) &&
    uses.length === 0 &&
    (isNoValue(argument) || (argument!.type === "ObjectLiteral" && argument.properties.length === 0))
  ) {
    report(above, "the object is not handed on to the superclass", { help: `Pass ${parameter.name} to super.` });
  }
}

/** A field that callers may give, and that the constructor does not set itself. */
function isGiven(field: Member, constructor: Member): boolean {
  const isPublic = field.kind === "Field" && !isStatic(field) && memberVisibility(field).endsWith("public");
  return isPublic && !constructor.assignments?.some(({ name }) => name === field.name);
}

function usesOf({ name }: Parameter, constructor: Member): { call: CallExpression | undefined; uses: Node[] } {
  const node = nodeOf(constructor) as MethodDeclaration;
  const uses: Node[] = [];
  let call: CallExpression | undefined;
  walk({ tree: node.body }, (one) => {
    if (one.type === "Identifier" && (one.name === name || one.name === "arguments")) uses.push(one);
    if (one.type === "CallExpression" && one.callee.type === "SuperExpression") call ??= one;
  });
  return { call, uses };
}
