import type { Family, RuleDoc } from "../family.js";

/** The same text with and without the annotation. */
function written(explanation: string, annotation: string, text: string): RuleDoc {
  return { explanation, wrong: text, right: text.replace(`${annotation} `, "") };
}

function missing(explanation: string, annotation: string, text: string): RuleDoc {
  return { explanation, wrong: text, right: `${annotation} ${text}` };
}

const STATE = "enum State { OPEN }\n";
const hiddenIn = (head: string, type: string): string =>
  `${head} { @Internal public id: int; }\nfunction idOf(row: ${type}): int { return row.id; }`;
const IN_STRUCTURE = "A structural type has only the members that are `public` without `@Internal`.";

/** Their checks are in `../uses/` and `../conformance.ts`. */
export const consequences: Family = () => ({
  title: "Types and members that an annotation changes",
  rules: {
    Linking: written(
      "A name does not resolve. With `@StringBased` or `@NumberBased` an enum has no `name`, `value` or `n4type`, and without them none of a string's or number's members. Without `@This` a function's `this` has no members. Without `@@Global` a name needs an import.",
      "@StringBased",
      `@StringBased ${STATE}console.log(State.OPEN.name);`,
    ),
    UNI_MISSING: written(
      "An annotation takes the member from one part of a union.",
      "@StringBased",
      `@StringBased ${STATE}enum Mode { FAST }\nfunction label(one: State | Mode): string { return one.name; }`,
    ),
    EXP_INDEXED_ACCESS_COMPUTED_NOTFOUND: written(
      "As `Linking`, for a name in brackets.",
      "@StringBased",
      `@StringBased ${STATE}console.log(State.OPEN["name"]);`,
    ),
    TypeErrorIssueCode: missing(
      "A value does not fit its place, and would with one annotation more or less.",
      "@StringBased",
      `${STATE}let text: string = State.OPEN;`,
    ),
    EXP_CAST_FAILED: missing(
      "Only a `@StringBased` or `@NumberBased` enum is related to a primitive, and a `@Final` class to no interface but its own.",
      "@StringBased",
      `${STATE}function parse(text: string): State { return text as State; }`,
    ),
    CLF_REDEFINED_METHOD_TYPE_CONFLICT: written(
      "An overriding method cannot ask more of `this` with `@This`. Below a `@CovariantConstructor`, a constructor must take what the one above it takes.",
      "@This(Gift)",
      "class Item { wrap() {} }\nclass Gift extends Item { @This(Gift) @Override wrap() {} }",
    ),
    CLF_REDEFINED_MEMBER_TYPE_INVALID: missing(
      "A getter or setter does not fit the member that it redefines, and would with one annotation more or less.",
      "@StringBased",
      `${STATE}class Item { get label(): string { return ""; } }\nclass Gift extends Item { @Override get label(): State { return State.OPEN; } }`,
    ),
    CLF_REDEFINED_TYPE_NOT_SAME_TYPE: written(
      "A field must have the very type of the field that it redefines. `@Internal` takes a member out of a structural type.",
      "@Internal",
      "class Row { @Internal public id: int; }\nclass Item { row: ~Row; }\nclass Gift extends Item { @Override row: ~Object with { id: int }; }",
    ),
    DESTRUCT_TYPE_ERROR_VAR: missing(
      "A variable in a pattern cannot hold its part, and could with one annotation more or less.",
      "@StringBased",
      `${STATE}const [first: string] = [State.OPEN];`,
    ),
    DESTRUCT_TYPE_ERROR_PATTERN: written(
      "The literals of a `@StringBased` or `@NumberBased` enum are no objects, so no pattern takes them apart.",
      "@StringBased",
      `@StringBased ${STATE}const { name } = State.OPEN;`,
    ),
    CLF_OVERRIDE_VISIBILITY: written(
      "`@Internal` makes a member less visible than the one that it redefines.",
      "@Internal",
      "class Item { public wrap() {} }\nclass Gift extends Item { @Internal @Override public wrap() {} }",
    ),
    TYS_MEMBER_NOT_IN_STRUCTURAL_TYPE_DEF_SITE: written(IN_STRUCTURE, "@Internal", hiddenIn("interface ~Row", "Row")),
    TYS_MEMBER_NOT_IN_STRUCTURAL_TYPE_USE_SITE: written(IN_STRUCTURE, "@Internal", hiddenIn("class Row", "~Row")),
    TYS_MEMBER_NOT_IN_STRUCTURAL_FIELDS_TYPE_USE_SITE: written(
      IN_STRUCTURE,
      "@Internal",
      hiddenIn("class Row", "~~Row"),
    ),
  },
});
