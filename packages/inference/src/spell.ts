import { spend } from "@n4lint/model";
import { MAX_DEPTH, type ExpressionType } from "./types.js";

/** Spells a type as the compiler does in its messages. Absent where that spelling is not sure. */
export function spellType(type: ExpressionType): string | undefined {
  const text = spell(type, 0);
  return text.includes(UNSURE) ? undefined : text;
}

const UNSURE = "\0";

function spell(type: ExpressionType, depth: number): string {
  spend("lookUp");
  if (depth > MAX_DEPTH) return UNSURE;
  const list = (types: readonly ExpressionType[]): string => types.map((one) => spell(one, depth + 1)).join();
  switch (type.kind) {
    case "primitive":
      return type.name;
    case "instance": {
      const { alias, added, strategy = "", declaration, typeArguments, dynamic } = type;
      if (alias ?? added) return alias ?? UNSURE;
      return `${strategy}${declaration.name ?? UNSURE}${typeArguments.length > 0 ? `<${list(typeArguments)}>` : ""}${dynamic ? "+" : ""}`;
    }
    case "classifier":
      return `${type.keyword}{${list([type.of])}}`;
    case "variable":
      return type.parameter.name.name;
    case "this":
      return type.base ? `this[${list([type.base])}]` : UNSURE;
    case "wildcard":
      return type.upper ? `? extends ${list([type.upper])}` : UNSURE;
    case "union":
    case "intersection":
      return `${type.kind}{${list(type.members)}}`;
    default:
      return UNSURE;
  }
}
