import { isMember, isStatic, isSubtype, nominal, ownAnnotation, resolveType, type Type } from "@n4lint/model";
import type { Context } from "../context.js";
import type { Family } from "../family.js";
import { describeMember, keywordOf, nameOf } from "../wording.js";

export const thisType: Family = () => ({
  title: "The type of this",
  rules: {
    ANN_THIS_NOT_SUBTYPE_OF_CONTAINING_TYPE: {
      explanation: "A member is always called on its own type, so `@This` can only narrow that type.",
      wrong: "class Item {}\nclass Gift extends Item { @This(Item) wrap() {} }",
      right: "class Item { @This(Gift) wrap() {} }\nclass Gift extends Item {}",
    },
  },
});

export function checkThisTypes(context: Context): void {
  if (!context.has("This")) return;
  for (const member of context.module.elements) {
    if (!isMember(member) || member.kind === "Field") continue;
    const [argument, surplus] = ownAnnotation(member, "This")?.arguments ?? [];
    const owner = member.parent;
    if (!argument || surplus || argument.type === "Literal" || (isStatic(member) && owner.kind === "Interface"))
      continue;

    const wanted: Type = isStatic(member) ? { kind: "classifier", argument: nominal(owner) } : nominal(owner);
    const given = resolveType(argument, member);
    // `this` has no meaning inside the annotation that defines it.
    if (given.kind !== "this" && isSubtype(given, wanted, context.hierarchy) !== false) continue;

    const name = nameOf(owner);
    const wildcards = owner.typeParameters.map(() => "?").join();
    const printed = isStatic(member) ? `type{${name}}` : wildcards ? `${name}<${wildcards}>` : name;
    context.report("ANN_THIS_NOT_SUBTYPE_OF_CONTAINING_TYPE", argument, [
      describeMember(member),
      `${keywordOf(owner)} ${name}`,
      printed,
    ]);
  }
}
