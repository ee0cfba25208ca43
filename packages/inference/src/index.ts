export { spellType } from "./spell.js";
export { Typer } from "./typer.js";
export type { ExpressionType } from "./types.js";
export { Syntax } from "./syntax.js";
