import type * as common from "./common.js";
import type * as declarations from "./declarations.js";
import type * as expressions from "./expressions.js";
import type * as statements from "./statements.js";
import type * as types from "./types.js";

export type * from "./common.js";
export type * from "./declarations.js";
export type * from "./expressions.js";
export type * from "./statements.js";
export type * from "./types.js";

export type Node =
  | common.Annotation
  | common.ArrayPattern
  | common.Binding
  | common.ComputedName
  | common.ObjectPattern
  | common.PatternProperty
  | common.Signature
  | declarations.EnumLiteral
  | declarations.ExportSpecifier
  | declarations.ImportSpecifier
  | declarations.Member
  | expressions.Expression
  | expressions.JsxAttribute
  | expressions.Property
  | expressions.PropertyMethod
  | expressions.PropertySpread
  | statements.CatchClause
  | statements.Script
  | statements.Statement
  | statements.SwitchCase
  | types.FunctionTypeParameter
  | types.StructuralMember
  | types.TypeNode
  | types.TypeParameter;
