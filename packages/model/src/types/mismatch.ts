import { isFinal } from "../traits.js";
import type { TypeContext } from "./declarations.js";
import { holderOf } from "./members.js";
import { spell } from "./spell.js";
import { capabilitiesAskedBy, capabilitiesAt, lackingIn, offers } from "./subtype-structural.js";
import { Comparison, isStructure } from "./subtype.js";
import { boundOf, erasureOf, type Instance, type StaticType } from "./type.js";

const DEMANDS: Readonly<Record<string, string>> = {
  "~r~": "readable field requires a readable field or a getter in subtype.",
  "~w~": "writable field requires a writable field or a setter in subtype.",
  "~i~": "non-optional writable field requires a readable field or a getter in subtype.",
};

/** The compiler's sentence for a value that does not fit. Absent where its words are not sure. */
export function describeMismatch(given: StaticType, written: StaticType, context: TypeContext): string | undefined {
  const wanted = written.kind === "this" && written.strategy ? boundOf(written) : written;
  const [left, right] = [spell(given), spell(wanted)];
  if (left === undefined || right === undefined) return undefined;
  const isErased =
    given.kind === "instance" && erasureOf(given.declaration) && holderOf(wanted)?.classifier.kind === "Class";
  if (isErased || !involvesStructure(wanted)) return `${left} is not a subtype of ${right}.`;
  if (given.kind !== "instance" || wanted.kind !== "instance" || !isStructure(wanted)) return undefined;
  const reason = given.declaration.kind === "Enum" ? undefined : reasonOf(given, wanted, context);
  return reason && `${left} is not a structural subtype of ${right}: ${reason}`;
}

function involvesStructure(type: StaticType): boolean {
  const parts = type.kind === "instance" ? type.typeArguments : "members" in type ? type.members : [];
  return isStructure(type) || parts.some(involvesStructure);
}

/** It knows the words for one member that is absent, or is a final field that should be writable. */
function reasonOf(given: Instance, wanted: Instance, context: TypeContext): string | undefined {
  const unmet = capabilitiesAskedBy(wanted, context).filter(
    (one) => offers(given, one, new Comparison(context)) !== true,
  );
  const { name, member, use, optional } = unmet[0] ?? {};
  if (name === undefined || unmet.some((one) => one.name !== name || one.member !== member)) return undefined;
  const [own] = capabilitiesAt(given, name, context);
  if (use === "set" && own?.member?.kind === "Field" && isFinal(own.member))
    return wanted.strategy === "~w~" ? undefined : `${name} failed: field is read-only.`;
  if (!member || (own && (own.use !== "set" || member.kind !== "Getter"))) return undefined;

  const isSetterEnough = member.kind === "Field" && lackingIn(given) === "getters";
  if (member.kind === "Field" && !lackingIn(given)) return undefined;
  const kind = member.kind === "Setter" && use === "get" ? "getter" : member.kind.toLowerCase();
  const demand = optional && wanted.strategy === "~i~" ? undefined : DEMANDS[wanted.strategy ?? ""];
  return `missing ${isSetterEnough ? "setter or field" : kind} ${name}${demand ? `; ${name} failed: ${demand}` : "."}`;
}
