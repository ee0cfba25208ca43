import {
  instanceOf,
  isMember,
  isStatic,
  isSubtypeOf,
  ownAnnotation,
  spell,
  typeOfWritten,
  type StaticType,
} from "@n4lint/model";
import type { Context } from "../context.js";
import { defineFamily } from "../family.js";
import { describeMember, keywordOf, nameOf } from "../wording.js";

export const thisType = defineFamily({
  title: "The type of this",
  check: checkThisTypes,
  rules: {
    ANN_THIS_NOT_SUBTYPE_OF_CONTAINING_TYPE: {
      message: "Declared @This type of {0} in {1} must be a subtype of {2}.",
      decidedBy: "compiler",
      explanation: "A member is always called on its own type, so `@This` can only narrow that type.",
      wrong: "class Item {}\nclass Gift extends Item { @This(Item) wrap() {} }",
      right: "class Item { @This(Gift) wrap() {} }\nclass Gift extends Item {}",
      parts: ["method Gift.wrap", "class Gift", "Gift"],
    },
  },
});

function checkThisTypes(context: Context): void {
  if (!context.has("This")) return;
  for (const member of context.module.elements) {
    if (!isMember(member) || member.kind === "Field") continue;
    const [argument, surplus] = ownAnnotation(member, "This")?.arguments ?? [];
    const owner = member.parent;
    if (!argument || surplus || argument.type === "Literal" || (isStatic(member) && owner.kind === "Interface"))
      continue;

    const any = instanceOf(
      owner,
      owner.typeParameters.map(({ bound }) => ({ kind: "wildcard", upper: bound && typeOfWritten(bound, owner) })),
    );
    const wanted: StaticType = isStatic(member) ? { kind: "classifier", keyword: "type", of: instanceOf(owner) } : any;
    const given = typeOfWritten(argument, member);
    // `this` has no meaning inside the annotation that defines it.
    if (given.kind !== "this" && isSubtypeOf(given, wanted, context.inference) !== false) continue;

    const name = nameOf(owner);
    const printed = owner.name === undefined ? (isStatic(member) ? `type{${name}}` : name) : spell(wanted);
    if (printed === undefined) continue;
    context.report("ANN_THIS_NOT_SUBTYPE_OF_CONTAINING_TYPE", argument, [
      describeMember(member),
      `${keywordOf(owner)} ${name}`,
      printed,
    ]);
  }
}
