import type { Family, RuleDoc } from "../family.js";

/** An example whose first file uses a library of another vendor, with and without the `@Internal` in it. */
function vendorExample(explanation: string, use: string, library: string): RuleDoc {
  const text = `import { Bank } from "bank/Bank";\n${use}\n// file: node_modules/bank/src/Bank.n4js\n${library}`;
  return { explanation, wrong: text, right: text.replace("@Internal ", "") };
}

const SHOP = "class Mailer {}\nclass Shop { @Inject mailer: Mailer; ";
const CART = "class Cart { public id: int; constructor(@Spec spec: ~i~this) {} }\n";

/** Their checks are in `../uses/`, since they share one walk over the tree. */
export const uses: Family = () => ({
  title: "Uses of annotated elements",
  rules: {
    VIS_WRONG_READ_WRITE_ACCESS: {
      explanation:
        "A `@Final` field is assigned only by `this.name = …` directly in its own constructor. For `+=` and `++` the message says that the operation needs both read and write access.",
      wrong: "class Account { @Final id = 1; }\nnew Account().id = 2;",
      right: "class Account { id = 1; }\nnew Account().id = 2;",
    },
    VIS_ILLEGAL_MEMBER_ACCESS: vendorExample(
      "An `@Internal` member, and any member of an `@Internal` type, is visible only to projects with the same `vendorId`.",
      "new Bank().audit();",
      "export public class Bank { @Internal public audit() {} }",
    ),
    DESTRUCT_PROP_WITH_ERROR: vendorExample(
      "As `VIS_ILLEGAL_MEMBER_ACCESS`, for a name that stands alone in a pattern.",
      "const { balance } = new Bank();",
      "export public class Bank { @Internal public balance: int; }",
    ),
    VIS_ILLEGAL_TYPE_ACCESS: vendorExample(
      "An `@Internal` type is visible only to projects with the same `vendorId`.",
      "let bank: Bank;",
      "@Internal export public class Bank {}",
    ),
    VIS_ILLEGAL_FUN_ACCESS: vendorExample(
      "An `@Internal` function is visible only to projects with the same `vendorId`.",
      "Bank();",
      "@Internal export public function Bank() {}",
    ),
    VIS_ILLEGAL_VARIABLE_ACCESS: vendorExample(
      "An `@Internal` variable is visible only to projects with the same `vendorId`.",
      "let bank = Bank;",
      "@Internal export public const Bank = 1;",
    ),
    VIS_NEW_CANNOT_INSTANTIATE_INVISIBLE_CONSTRUCTOR: vendorExample(
      "Only its vendor can create a class whose constructor is `@Internal`.",
      "new Bank();",
      "export public class Bank { @Internal public constructor() {} }",
    ),
    CLF_EXTEND_NON_ACCESSIBLE_CTOR: vendorExample(
      "A subclass calls the constructor of its superclass, so it must be able to see it.",
      "class Branch extends Bank {}",
      "export public class Bank { @Internal public constructor() {} }",
    ),
    CLF_REDEFINED_NON_ACCESSIBLE: vendorExample(
      "Another vendor cannot redefine an `@Internal` member, not even by accident.",
      "class Branch extends Bank { @Override public audit() {} }",
      "export public class Bank { @Internal public audit() {} }",
    ),
    CLF_NON_ACCESSIBLE_ABSTRACT_MEMBERS: vendorExample(
      "Another vendor cannot implement an `@Internal` abstract member, and so cannot extend its type.",
      "abstract class Branch extends Bank {}",
      "export public abstract class Bank { @Internal public abstract audit(): void; }",
    ),
    CLF_SPEC_SUPERFLUOUS_PROPERTIES: {
      explanation: "A `@Spec` constructor copies only public fields and setters, and what its type adds after `with`.",
      wrong: `${CART}new Cart({ id: 1, owner: 2 });`,
      right: `${CART}new Cart({ id: 1 });`,
    },
    CLF_SPEC_BUILT_IN_OR_PROVIDED_BY_RUNTIME_OR_EXTENAL_WITHOUT_N4JS_ANNOTATION: {
      explanation: "The compiler emits no code that fills the fields of an interface which the engine provides.",
      wrong:
        "class Step implements IteratorEntry<int> { constructor(@Spec spec: ~i~this) {} }\nnew Step({ done: true });",
      right: "class Step { public done: boolean; constructor(@Spec spec: ~i~this) {} }\nnew Step({ done: true });",
    },
    CLF_SPEC_WRONG_ADD_MEMBERTYPE: {
      explanation: "A member after `with` is copied into the field of its name, so its type must fit that field.",
      wrong: "class Cart { private id: string; constructor(@Spec spec: ~i~this with { id: int }) {} }",
      right: "class Cart { private id: int; constructor(@Spec spec: ~i~this with { id: int }) {} }",
    },
    EXP_ACCESS_INVALID_TYPE_OF_TARGET: {
      explanation: "A member with `@This` exists on its class, but may be used only on the type that it names.",
      wrong: "class Item { @This(Gift) wrap() {} }\nclass Gift extends Item {}\nnew Item().wrap();",
      right: "class Item { @This(Gift) wrap() {} }\nclass Gift extends Item {}\nnew Gift().wrap();",
    },
    EXP_NEW_WILDCARD_NO_COVARIANT_CTOR: {
      explanation:
        "`new this()` may create a subclass, whose constructor is known to fit only with `@CovariantConstructor`.",
      wrong: "class Shape { static make(): Shape { return new this(); } }",
      right: "@CovariantConstructor class Shape { static make(): Shape { return new this(); } }",
    },
    EXP_NEW_CANNOT_INSTANTIATE: {
      explanation:
        "A type variable may stand for a subclass, whose constructor is known to fit only with `@CovariantConstructor`.",
      wrong: "class Shape {}\nfunction <T extends Shape> make(type: constructor{T}): T { return new type(); }",
      right:
        "@CovariantConstructor class Shape {}\nfunction <T extends Shape> make(type: constructor{T}): T { return new type(); }",
    },
    DI_FIELD_IS_NOT_INJECTED_YET: {
      explanation: "Fields are injected after the constructor has run. It can take the value as an injected parameter.",
      wrong: `${SHOP}constructor() { console.log(this.mailer); } }`,
      right: `${SHOP}@Inject constructor(mailer: Mailer) { console.log(mailer); } }`,
    },
    DI_API_INJECTED: {
      explanation: "An `@Injected` class, and each of its subclasses, is created only by an injector.",
      wrong: "@Injected class Mailer {}\nnew Mailer();",
      right: "@Injected class Mailer {}\nclass Shop { @Inject mailer: Mailer; }",
    },
  },
});
