import type { Annotation, Binding, Identifier, Span } from "./common.js";
import type { Declaration, ExportDeclaration, ImportDeclaration, VariableStatement } from "./declarations.js";
import type { Expression } from "./expressions.js";

export interface Script extends Span {
  type: "Script";
  /** Every `@@` annotation, also those that stand after a statement. */
  annotations: readonly Annotation[];
  body: Statement[];
}

export type Statement =
  | Declaration
  | ImportDeclaration
  | ExportDeclaration
  | BlockStatement
  | ExpressionStatement
  | BareStatement
  | IfStatement
  | GuardedStatement
  | ForStatement
  | ForEachStatement
  | JumpStatement
  | ExitStatement
  | LabeledStatement
  | SwitchStatement
  | TryStatement;

export interface BlockStatement extends Span {
  type: "BlockStatement";
  body: Statement[];
}

export interface ExpressionStatement extends Span {
  type: "ExpressionStatement";
  expression: Expression;
}

export interface BareStatement extends Span {
  type: "EmptyStatement" | "DebuggerStatement";
}

export interface IfStatement extends Span {
  type: "IfStatement";
  test: Expression;
  consequent: Statement;
  alternate: Statement | undefined;
}

export interface GuardedStatement extends Span {
  type: "WhileStatement" | "DoWhileStatement" | "WithStatement";
  expression: Expression;
  body: Statement;
}

export interface ForStatement extends Span {
  type: "ForStatement";
  init: VariableStatement | Expression | undefined;
  test: Expression | undefined;
  update: Expression | undefined;
  body: Statement;
}

export interface ForEachStatement extends Span {
  type: "ForInStatement" | "ForOfStatement";
  await: boolean;
  left: VariableStatement | Expression;
  right: Expression;
  body: Statement;
}

export interface JumpStatement extends Span {
  type: "BreakStatement" | "ContinueStatement";
  label: Identifier | undefined;
}

export interface ExitStatement extends Span {
  type: "ReturnStatement" | "ThrowStatement";
  argument: Expression | undefined;
}

export interface LabeledStatement extends Span {
  type: "LabeledStatement";
  label: Identifier;
  body: Statement;
}

export interface SwitchStatement extends Span {
  type: "SwitchStatement";
  discriminant: Expression;
  cases: SwitchCase[];
}

export interface SwitchCase extends Span {
  type: "SwitchCase";
  /** Absent for `default`. */
  test: Expression | undefined;
  body: Statement[];
}

export interface TryStatement extends Span {
  type: "TryStatement";
  block: BlockStatement;
  handler: CatchClause | undefined;
  finalizer: BlockStatement | undefined;
}

export interface CatchClause extends Span {
  type: "CatchClause";
  parameter: Binding | undefined;
  body: BlockStatement;
}
