import { spell, type Member, type StaticType } from "@n4lint/model";
import type { Advice, Context } from "../../context.js";
import { defineRules } from "../../family.js";
import type { Span } from "@n4lint/parser";

const TYPES = "class Dot { @Final public x: int = 0; }\n";
const OPEN = "class Dot { public x: int = 0; }\n";
const PIN = "class Pin { public x: int; }\nfunction move(one: Dot | Pin) { one.x = 1; }";
const PEG = "class Peg { public set x(value: int) {} }\nfunction move(one: Dot | Peg) { one.x = 1; }";

export const composedAccessRules = defineRules({
  COMP_SUBMESSAGES: {
    message: "The final field {0} is read-only in {1}.",
    decidedBy: "compiler",
    hasOtherCauses: true,
    explanation:
      "As `VIS_WRONG_READ_WRITE_ACCESS` and `VIS_ILLEGAL_MEMBER_ACCESS`, where that holds for only some parts of a union or an intersection.",
    wrong: TYPES + PIN,
    right: OPEN + PIN,
    parts: ["x", "Dot"],
  },
  UNI_INVALID_COMBINATION_SETTER_VS_READ_ONLY_FIELD: {
    message:
      "Union combines fields and setters with name {0} but still write-access is not allowed because one or more fields are read-only (const or @Final).",
    decidedBy: "compiler",
    hasOtherCauses: true,
    explanation: "A member of a union can be assigned only if it can in each part.",
    wrong: TYPES + PEG,
    right: OPEN + PEG,
    parts: ["x"],
  },
});

/** What an access means for one part of a union or an intersection. */
export interface Part {
  readonly type: StaticType;
  readonly member: Member | undefined;
  /** Whether the part surely has no member of that name. */
  readonly isLacking: boolean;
  readonly violation: { readonly code: string; readonly message: string; advice(): Advice } | undefined;
}

/** Reports an access that an annotation forbids in some parts, and not in all. */
export function checkComposed(
  context: Context,
  isUnion: boolean,
  parts: readonly Part[],
  span: Span,
  name: string,
): void {
  const violating = parts.filter(({ violation }) => violation);
  const { violation, member } = violating[0] ?? {};
  if (!violation || violating.some((one) => one.violation!.message !== violation.message)) return;
  const others = parts.filter((one) => !one.violation);
  // In an intersection, any part that has the member would serve.
  if (!others.every((one) => (isUnion ? one.member?.modifiers.includes("public") : one.isLacking))) return;
  const kinds = new Set(others.flatMap((one) => one.member?.kind ?? []).filter((kind) => kind !== member?.kind));
  if (kinds.size === 0) {
    const names = violating.map(({ type }) => (type.kind === "instance" ? spell(type) : undefined));
    const message = `${violation.message.slice(0, -1)} in ${names.join(", ")}.`;
    if (!names.includes(undefined)) context.reportAs("COMP_SUBMESSAGES", span, message, violation.advice());
  } else if (kinds.size === 1 && kinds.has("Setter") && violation.message.startsWith("The final field")) {
    context.report("UNI_INVALID_COMBINATION_SETTER_VS_READ_ONLY_FIELD", span, [name], violation.advice());
  }
}
