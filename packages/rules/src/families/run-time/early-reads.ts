import { constructorOf, isConstructor, isStatic, named, type Classifier, type Member } from "@n4lint/model";
import type { Node } from "@n4lint/parser";
import type { Context } from "../../context.js";
import { toAnnotation } from "../../related.js";
import { chainOf, instanceFieldsWith, walkOwn } from "./declarations.js";

/** Code in and after these may run only where the field has a value, as after `if (!this.log) return`. */
const CONDITIONAL = /^(?:If|Try|Switch|While|For\w*)Statement$|^ConditionalExpression$/;

/** The injector fills fields after the constructor and the initializers have run. */
export function checkEarlyReads(context: Context, type: Classifier): void {
  if (!context.hierarchy.lineageOf(type).hasInjectedMember) return;
  const chain = chainOf(type, context.hierarchy);
  const constructors = chain.flatMap((one) => constructorOf(one) ?? []);
  if (constructors.some(({ parameters }) => parameters.some(({ annotations }) => named(annotations, "Spec")))) return;
  const assigned = new Set(constructors.flatMap(({ assignments = [] }) => assignments.map(({ name }) => name)));
  const fields = instanceFieldsWith("Inject", chain).filter(
    ({ name, initializer }) => !initializer && !assigned.has(name!),
  );
  const unfilled = new Map(fields.map((field) => [field.name, field]));

  const running = new Set(type.members.filter(runsWhileCreated));
  for (const member of running) {
    let isGuarded = false;
    walkOwn(member, (node, parent) => {
      isGuarded ||= isConditional(node);
      if (isGuarded || node.type !== "MemberExpression" || node.object.type !== "ThisExpression") return !isGuarded;
      const { name } = node.property;
      const isCalled = parent.type === "CallExpression" && parent.callee === node;
      for (const one of context.hierarchy.findMembers(type, name, false))
        if (
          one.parent === type &&
          (one.kind === "Getter" || (isCalled && one.kind === "Method")) &&
          !one.generator &&
          !one.async
        )
          running.add(one);
      // The compiler itself reports a use in the constructor.
      const field = isConstructor(member) || ("optional" in parent && parent.optional) ? undefined : unfilled.get(name);
      if (field && !(parent.type === "AssignmentExpression" && parent.left === node))
        context.report(
          "RUN_INJECTION_INCOMPLETE",
          node,
          [`${name} here`, "this runs while the object is created, and it fills fields afterwards"],
          {
            help: "Take the value as a parameter of a constructor with @Inject, or read the field later, as in a getter.",
            related: toAnnotation(field, "Inject"),
          },
        );
      return false;
    });
  }
}

function runsWhileCreated(member: Member): boolean {
  return isConstructor(member) || (member.kind === "Field" && !isStatic(member) && member.initializer !== undefined);
}

function isConditional(node: Node): boolean {
  return (
    CONDITIONAL.test(node.type) ||
    (node.type === "BinaryExpression" && /^(?:&&|\|\||\?\?|[!=]==?)$/.test(node.operator))
  );
}
