// The compiler applies @IDEBUG in its last pass. These errors come from earlier ones, so nothing downgrades them.
// The list holds what stayed an error under `@@IDEBUG(1, "…")`; its console output has no codes, hence the texts.

const SYNTAX =
  /^(?:no viable alternative |mismatched (?:input|character|set) |extraneous input |missing \S+ at |required \(\.\.\.\)\+ loop |rule \w+ failed predicate)/;
const UNRESOLVED =
  /^(?:Couldn't resolve reference |Cannot resolve (?:plain module specifier|complete module specifier|project import|import target|module specifier)|Import of \S+ cannot be resolved)/;

const LITERALS = [
  "literal is not properly closed",
  "^Invalid regular expression literal",
  "^Couldn't convert ",
  "^Bad escapement",
  "^Illegal character in identifier",
  "^octal literals and octal escape sequences",
];
const STRUCTURE = [
  "^Name missing in type declaration",
  "^Const variable \\S+ must be provided with an initializer",
  "^A variable statement must at least contain",
  "^Variadic parameters must not have a default",
  "^Only the last formal parameter can be variadic",
  "^\\S+ is a reserved identifier",
  "^Invalid \\w+crement operand",
  "^Invalid assignment left-hand side",
  "^Invalid new\\.target",
  "^The spread operator is not allowed in import calls",
  "^(?:break|continue|return) statement without enclosing",
  "^Label must be of an enclosing",
  "^The script annotation @@",
  "^Rest operator only allowed on last",
  "^Only a variable or nested destructuring pattern",
  "^A default value is only allowed within a destructuring",
  "^Functions must only be declared on script level",
  "^Super (?:member access|calls) may only be used in",
  "^The iteration variable of a for",
  "^With statement not allowed",
  "^The logical expression is missing",
  "^An enum type must declare at least one literal",
  "^Only string literals and number literals are allowed as value",
  "^Nullish coalescing expressions cannot",
  "^Let declarations may not appear",
  "^Const variable statements must be on the top level",
  "^The parameter initializer of a generator",
  "^Type 'void' may only be used",
];
const ACCESS = [
  "^The (?:(?:final |const )?field|method|getter|setter|accessor|constructor of) .+ is (?:not visible|read-only|write-only)",
  "^The (?:type|function|variable|enum literal) \\S+ is not visible",
  "^The operation requires both read and write access",
  "^The (?:static member|non-static member|type variable) \\S+ cannot be accessed",
  "^Write access to the static member",
  "^\\S+ cannot be used as a (?:value|type)",
  "^\\S+ has been imported as ",
  "^Cannot refer to default method",
  "^Member (?:\\w+ )?\\S+ (?:not present in all|not of same kind in all|is in conflict with)",
  "^Union combines fields and",
  "^\\w+ \\S+ is not available for ",
  "^'instanceof' cannot be used with primitive types",
  "^Final field \\S+ has an initializer and may therefore not",
];

let others: RegExp | undefined;

export function isSyntaxMessage(message: string): boolean {
  return SYNTAX.test(message);
}

/** Why no @IDEBUG can downgrade an error, if none can. */
export function whyUnmatchable({ code, message }: { code: string; message: string }): string | undefined {
  if (code === "SYNTAX" || SYNTAX.test(message)) return "it is a syntax error";
  if (code === "Linking" || UNRESOLVED.test(message)) return "it is an unresolved reference";
  if (code === "LIMIT" || code === "ENCODING") return "it is about the file as a whole";
  others ??= new RegExp([...LITERALS, ...STRUCTURE, ...ACCESS].join("|"));
  return others.test(message) ? "the compiler reports it before it reads any @IDEBUG" : undefined;
}
