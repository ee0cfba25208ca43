// Users' @IDEBUGs quote these texts, so each equals the compiler's, slips of grammar included. Advice goes into `help`.
import { CONSTRAINT_MESSAGES } from "@n4lint/spec/internal";

export interface Message {
  readonly severity: "error" | "warning";
  /** With `{0}`, `{1}` for the parts that vary. */
  readonly template: string;
  /** The compiler raises this code for many causes, and n4lint only where an annotation is the cause. */
  readonly hasOtherCauses?: boolean;
}

const error = (template: string): Message => ({ severity: "error", template });
const warning = (template: string): Message => ({ severity: "warning", template });
const sometimes = (template: string): Message => ({ ...error(template), hasOtherCauses: true });

export const MESSAGES = {
  ...CONSTRAINT_MESSAGES,
  ANN_DISALLOWED_AT_LOCATION: error("The annotation @{0} is disallowed for this location."),
  ANN_DISALLOWED_IN_NONDEFINTION_FILE: error("The annotation @{0} can only be applied in definition files."),
  ANN_NON_REPEATABLE: error("Duplicate annotation of non-repeatable type @{0}."),
  ANN_NOT_DEFINED: error("The annotation @{0} is not defined."),
  ANN_ONL_ALLOWED_IN_VARIANTS: error("The annotation @{0} may only be applied in {1} files."),
  ANN_PROMISIFIABLE_BAD_CALLBACK_ERROR_NOT_FIRST_ARG: error(
    "If the callback of a @Promisifiable function/method has a parameter of type Error, this parameter must be the first parameter.",
  ),
  ANN_PROMISIFIABLE_BAD_CALLBACK_MORE_THAN_ONE_ERROR: error(
    "The callback of a @Promisifiable function/method must not have more than one parameter of type Error.",
  ),
  ANN_PROMISIFIABLE_MISSING_CALLBACK: error(
    "The annotation @Promisifiable is only allowed on functions/methods that take a function as a last argument (i.e. the callback).",
  ),
  ANN_THIS_NOT_SUBTYPE_OF_CONTAINING_TYPE: error("Declared @This type of {0} in {1} must be a subtype of {2}."),
  ANN_UNNECESSARY: warning("Unnecessary @{0}."),
  ANN_UNUSED_IDEBUG: error("No matching error found, apparently bug IDEBUG-{0} has been fixed or does not occur here."),
  ANN_WRONG_ARGUMENT_TYPE: error("The annotation @{0} expects a {1} here."),
  ANN_WRONG_NUMBER_OF_ARGUMENTS: error("Wrong number of annotation arguments: @{0} expects {1} but got {2}."),
  ANN__N4JS_NO_EFFECT: warning("This annotation is deprecated and has no effect."),
  AST_SCRIPT_ANNO_INVALID_PLACEMENT: error("The script annotation @@{0} must be placed at the top of the module."),
  CLF_CALL_CONSTRUCT_SIG_NOT_IN_N4JS: sometimes(
    "Call and construct signatures are not allowed in n4js classifiers. Use shapes or @EcmaScript.",
  ),
  CLF_CTOR_ILLEGAL_MODIFIER: error(
    "A constructor must not be declared abstract, static or final and may not be annotated with @Override.",
  ),
  CLF_DUP_MODULE: sometimes("A duplicate module {0} is also defined in {1}."),
  CLF_EXTEND_NON_ACCESSIBLE_CTOR: error("Cannot extend class {0} because its constructor is not accessible."),
  CLF_EXTEND_FINAL: error("Cannot extend final class {0}."),
  CLF_EXT_LITERAL_NO_VALUE: sometimes("An enumeration literal in a n4jsd file isn't allowed to define a value."),
  CLF_EXT_NOT_ANNOTATED_EXTEND_N4OBJECT: error(
    "External classes annotated with @EcmaScript are not allowed to inherit from n4js classes.",
  ),
  CLF_FIELD_FINAL_MISSING_INIT: error(
    "Final field {0} must be provided with an initializer or must be initialized in the constructor.",
  ),
  CLF_FIELD_FINAL_MISSING_INIT_IN_STATIC_POLYFILL: error(
    "Final field {0} must be provided with an initializer or must be initialized in the constructor. HINT: You might want to check the polyfilled constructor.",
  ),
  CLF_FIELD_FINAL_REINIT_IN_CTOR: error(
    "Final field {0} has an initializer and may therefore not be initialized in the constructor.",
  ),
  CLF_INHERITANCE_CYCLE: sometimes("Inheritance cycle detected: {0}, {0}."),
  CLF_IN_DEFINITION_PRJ_NON_N4JS: warning(
    "Class declarations in definition projects should be annotated with @EcmaScript.",
  ),
  CLF_NON_ACCESSIBLE_ABSTRACT_MEMBERS: sometimes(
    "Cannot {0} {1}: cannot implement one or more non-accessible abstract members: {2}.",
  ),
  CLF_OBSERVABLE_MISSING: error(
    "Class {0} extends observable class {1} and must therefore be annotated with @Observable.",
  ),
  CLF_OVERRIDE_ANNOTATION: error("The {0} {1} {2} must be annotated with @Override."),
  CLF_OVERRIDE_FINAL: error("The {0} cannot override final {1}."),
  CLF_OVERRIDE_NON_EXISTENT: error("The {0} {1} must override or implement a {0} from a super class or interface."),
  CLF_OVERRIDE_NON_EXISTENT_INTERFACE: warning(
    "The {0} does not override {1} (no inheritance of static members in interfaces); remove annotation @Override.",
  ),
  CLF_OVERRIDE_VISIBILITY: sometimes("The {0} cannot reduce the visibility of {1}."),
  CLF_OVERRIDE_WITH_FINAL_OR_CONST_FIELD: error("Cannot override {0} with a {1} field."),
  CLF_POLYFILL_DIFFERENT_CLASSIFIER_KIND: error("Polyfill for {0} {1} must be {2}, not {3}."),
  CLF_POLYFILL_DIFFERENT_GLOBALS: error("Module containing polyfill {0} is {1}, but filled classes module is {2}."),
  CLF_POLYFILL_DIFFERENT_MODIFIER: error(
    "Polyfill {0} cannot be declared {1}, must be defined {2} just as the filled {3}.",
  ),
  CLF_POLYFILL_DIFFERENT_MODULE_SPECIFIER: error(
    "Specifier {1} of module containing polyfill {0} must equal name of filled classes module specifier {2}.",
  ),
  CLF_POLYFILL_DIFFERENT_NAME: error("Name of polyfill {0} must equal name of filled {1} {2}."),
  CLF_POLYFILL_DIFFERENT_TYPEPARS: error("Polyfill {0} must declare same type parameters as the filled {1}."),
  CLF_POLYFILL_EXTEND_MISSING: error("Polyfill {0} must explicitly extend {1}."),
  CLF_POLYFILL_FILLED_NOT_PROVIDEDBYRUNTIME: error("Polyfill {0} cannot fill {1} not provided by runtime."),
  CLF_POLYFILL_INCOMPLETE_TYPEARGS: error(
    "Polyfill {0} must pass all type parameters to type arguments (even optional ones).",
  ),
  CLF_POLYFILL_MULTIPOLYFILLS_MEMBER_CONFLICT: error(
    "Polyfills in {0} provide member {1} - only one provider per member is allowed.",
  ),
  CLF_POLYFILL_NOT_DIRECTLY_EXPORTED: error("Polyfill {0} must be exported."),
  CLF_POLYFILL_NOT_PROVIDEDBYRUNTIME: error("Polyfill {0} must be provided by runtime."),
  CLF_POLYFILL_NO_EXTENDS_ADDITIONAL: error("Polyfill {0} must not extend any additional interfaces."),
  CLF_POLYFILL_NO_IMPLEMENTS: error("Polyfill {0} must not implement any interfaces."),
  CLF_POLYFILL_STATIC_DIFFERENT_VARIANT: error(
    "Since static polyfill {0} is declared in an .{1} file, the filled type must also be declared in an .{1} file.",
  ),
  CLF_POLYFILL_STATIC_FILLED_TYPE_NOT_AWARE: error(
    "For static polyfills, the module of the filled type {0} must be annotated with @StaticPolyfillAware.",
  ),
  CLF_POLYFILL_TYPEPARS_DIFFER_TYPEARGS: error(
    "Polyfill {0} must pass type parameters to type arguments in same order and without modifications, but {1} differs from {2}.",
  ),
  CLF_PSEUDO_REDEFINED_SPEC_CTOR_INCOMPATIBLE: error(
    "Inherited constructor of class {0} in context of class {1} not compatible to itself in context of class {2}.",
  ),
  CLF_REDEFINED_MEMBER_TYPE_INVALID: sometimes("Type of {0} does not conform to {1}: {2} is not a subtype of {3}."),
  CLF_REDEFINED_METHOD_TYPE_CONFLICT: sometimes(
    "Signature of {0} does not conform to {1}: {2} is not a subtype of {3}.",
  ),
  CLF_REDEFINED_NON_ACCESSIBLE: error("The {0} cannot override or implement non-accessible {1}."),
  CLF_REDEFINED_TYPE_NOT_SAME_TYPE: sometimes("Type of {0} must equal type of {1}."),
  CLF_SPEC_BUILT_IN_OR_PROVIDED_BY_RUNTIME_OR_EXTENAL_WITHOUT_N4JS_ANNOTATION: warning(
    "{0} is a property of a built-in, provided by runtime, or external module with @EcmaScript annotation. Hence the interface {1} can not be initialized in a spec constructor.",
  ),
  CLF_SPEC_MULTIPLE: error("Only a single formal parameter in each constructor may be annotated with @Spec."),
  CLF_SPEC_SUPERFLUOUS_PROPERTIES: warning(
    "{0} is not defined in {1}; it will not have any effect in the spec constructor.",
  ),
  CLF_SPEC_WRONG_ADD_MEMBERTYPE: error(
    "Type of structural member {0} of spec parameter must be a subtype of {1}: {2} is not a subtype of {3}.",
  ),
  CLF_SPEC_WRONG_TYPE: error("Annotation @Spec may only be used with formal parameters of type ~i~this."),
  CLF_TEST_CLASS_NOT_EXPORTED: warning(
    "Classes containing test methods must be abstract or marked with modifier export.",
  ),
  CLF_TYPE_VARIABLE_AT_INVALID_POSITION: sometimes("Cannot use covariant (out) type variable at invariant position."),
  CLF_UPPER_BOUND_FINAL: warning(
    "Final type {0} should not be used as upper bound of type parameter {1}. Final types cannot be extended.",
  ),
  DESTRUCT_PROP_WITH_ERROR: sometimes("Property named '{0}' is not readable: {1}"),
  DESTRUCT_TYPE_ERROR_PATTERN: sometimes(
    "Object destructuring pattern cannot be applied to a value of type '{0}': {0} is not a subtype of Object.",
  ),
  DESTRUCT_TYPE_ERROR_VAR: sometimes("Variable {0} cannot hold destructured value {1}: {2} is not a subtype of {3}."),
  DI_ANN_BIND_ABSTRACT_TARGET: error("The target of a @Binding must be a non-abstract class."),
  DI_ANN_BIND_SECOND_MUST_BE_SUBTYPE_FIRST: error("Second argument to @Bind must be a subtype of the first."),
  DI_ANN_DUPLICATE_BINDING: error(
    "Duplicate @Binding-s (two different bindings share the same key, for the same @Binder).",
  ),
  DI_ANN_INJECTOR_CANNOT_BE_INJECTED_INTO_INJECTOR: error(
    "Types annotated with @GenerateInjector cannot be injected. Use @WithParentInjector instead for creating nested injectors.",
  ),
  DI_ANN_INJECTOR_CTOR_MUST_BE_INJECT: error(
    "The constructor of an injector must itself be injected unless it declares no parameters.",
  ),
  DI_ANN_PROVIDES_METHOD_MUST_RETURN_VALUE: error("A provider method must return a value."),
  DI_ANN_USE_INJECTOR_CYCLE: error("A cycle was detected among the parent injectors: {0}."),
  DI_API_INJECTED: error(
    "The class being instantiated (or one of its super-types) has been marked @Injected in an API project.",
  ),
  DI_FIELD_IS_NOT_INJECTED_YET: error("{0} is not yet injected at this point."),
  DI_CTOR_BREAKS_INJECTION_CHAIN: warning(
    "Constructor at super class {0} is annotated with @Inject. Omitting the @Inject annotation from constructor at class {1} could break injection chain.",
  ),
  DI_MUST_BE_INJECTED: warning(
    "Type {0} must be injected, because it contains or inherits one or more members annotated with @Inject.",
  ),
  DI_NOT_INJECTABLE: error(
    "Type {0} is not injectable{1}: only user-defined, non-generic, nominally typed interfaces and classes are allowed.",
  ),
  DI_VARARGS_NOT_INJECTABLE: error("Injection of parameters that are variadic or optional is not supported."),
  ENM_ILLEGAL_NUMERIC_VALUE: error("Values of type number may only be used for literals of @NumberBased enums."),
  ENM_ILLEGAL_STRING_VALUE: error("Values of literals in @NumberBased enums must be of type number."),
  ENM_INVALID_USE_OF_NUM_OR_STR_BASED_ENUM: error(
    "A @NumberBased or @StringBased enum may only be used in type annotations and in property access expressions to access either one of its literals or the static getter called 'literals'.",
  ),
  EXP_ACCESS_INVALID_TYPE_OF_TARGET: error(
    "Target of property access not a subtype of the declared @This type of {0}: {1} is not a subtype of {2}.",
  ),
  EXP_CAST_FAILED: sometimes("Cannot cast from {0} to {1}"),
  EXP_COMPILE_TIME_MANDATORY: sometimes(
    "Not a compile-time expression: property access must point to const fields, literals of @NumberBased/@StringBased enums, or built-in symbols.",
  ),
  EXP_INDEXED_ACCESS_COMPUTED_NOTFOUND: sometimes("Member {0} not found."),
  EXP_NEW_CANNOT_INSTANTIATE: sometimes("Cannot instantiate type variable {0}."),
  EXP_NEW_WILDCARD_NO_COVARIANT_CTOR: error(
    "Cannot instantiate {0}, because {1} does not have a @CovariantConstructor.",
  ),
  EXP_NUM_OF_ARGS_TOO_FEW: sometimes("Incorrect number of arguments: expected {0}, got {1}."),
  EXP_NUM_OF_ARGS_TOO_MANY: sometimes("Incorrect number of arguments: expected {0}, got {1}."),
  EXP_PROMISIFY_INVALID_USE: error(
    "@Promisify may only be applied to a call expression with a @Promisifiable function or method as target.",
  ),
  EXP_WRONG_NUMBER_OF_TYPEARGS_FOR_ELEMENT: sometimes(
    "Incorrect number of type arguments for {0}: expected {1}, got {2}.",
  ),
  IMP_UNRESOLVED: sometimes("Cannot resolve {0}: no matching module found."),
  ITF_CONSTRUCTOR_COVARIANCE: error("Constructors in interfaces must be annotated with @CovariantConstructor."),
  Linking: sometimes("Couldn't resolve reference to {0} '{1}'."),
  POLY_CLASH_IN_STATIC_POLYFILL_MODULE: error(
    "Only one module annotated with @@StaticPolyfillModule is allowed per project. Conflicting with {0} in {1}.",
  ),
  POLY_IMPLEMENTING_INTERFACE_NOT_ALLOWED: error(
    "The filling class cannot introduce additional interfaces; all interfaces must be declared on the filled class.",
  ),
  POLY_STATIC_POLYFILL_MODULE_ONLY_FILLING_CLASSES: error(
    "Only top-level classes annotated as StaticPolyfill are allowed in a module annotated with StaticPolyfillModule.",
  ),
  TYS_MEMBER_NOT_IN_STRUCTURAL_FIELDS_TYPE_USE_SITE: sometimes(
    "{0} {1} is not available for fields-only-referenced type {2}.",
  ),
  TYS_MEMBER_NOT_IN_STRUCTURAL_TYPE_DEF_SITE: sometimes("{0} {1} is not available for structurally defined type {2}."),
  TYS_MEMBER_NOT_IN_STRUCTURAL_TYPE_USE_SITE: sometimes(
    "{0} {1} is not available for structurally referenced type {2}.",
  ),
  TypeErrorIssueCode: sometimes("{0} is not a subtype of {1}."),
  UNI_MISSING: sometimes("Member {0} not present in all types of union; missing from: {1}."),
  VIS_ILLEGAL_FUN_ACCESS: error("The function {0} is not visible."),
  VIS_ILLEGAL_TYPE_ACCESS: error("The type {0} is not visible."),
  VIS_ILLEGAL_VARIABLE_ACCESS: error("The variable {0} is not visible."),
  VIS_NEW_CANNOT_INSTANTIATE_INVISIBLE_CONSTRUCTOR: error("The constructor of {0} is not visible."),
  // After those above, whose messages also fit this template.
  VIS_ILLEGAL_MEMBER_ACCESS: error("The {0} {1} is not visible."),
  VIS_WRONG_READ_WRITE_ACCESS: error("The final field {0} is read-only."),
} satisfies Record<string, Message>;

/** An issue code that n4lint shares with the compiler. */
export type RuleCode = keyof typeof MESSAGES;

/** The second message of VIS_WRONG_READ_WRITE_ACCESS, for `+=` and `++`. */
export const READ_AND_WRITE = "The operation requires both read and write access, but only read-access is available.";

const pieces = new Map<string, string[]>();

/** A template split so that its placeholders' numbers lie at the odd positions. */
export function piecesOf(template: string): readonly string[] {
  let split = pieces.get(template);
  if (!split) pieces.set(template, (split = template.split(/\{(\d)\}/)));
  return split;
}

export function fillIn(template: string, parts: readonly (string | number)[]): string {
  return piecesOf(template)
    .map((piece, index) => (index % 2 === 0 ? piece : String(parts[Number(piece)])))
    .join("");
}

export function messageFor(code: RuleCode, parts: readonly (string | number)[]): string {
  return fillIn(MESSAGES[code].template, parts);
}
