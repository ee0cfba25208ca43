import moo from "moo";
import { STATES, unicodeNames } from "./grammar.js";

/** moo's types omit both. Setting `index` is the only way to re-scan. */
type Lexer = moo.Lexer & { index: number; clone(): Lexer };

export type State = keyof typeof STATES | "unicodeName";

let main: Lexer | undefined;
let unicode: Lexer | undefined;

/** Lets moo read one text, from any offset and in any state. */
export class Reader {
  readonly #source: string;
  readonly #main: Lexer;
  #unicode: Lexer | undefined;

  constructor(source: string) {
    this.#source = source;
    this.#main = (main ??= moo.states(STATES) as Lexer).clone().reset(source);
  }

  /** Absent at the end of the text. */
  tokenAt(offset: number, state: State): moo.Token | undefined {
    return offset < this.#source.length ? this.#seek(offset, state).next() : undefined;
  }

  /** Passes over pieces, and returns the token after them. */
  afterPieces(offset: number, state: State): moo.Token | undefined {
    const lexer = this.#seek(offset, state);
    let token = lexer.next();
    while (token?.type === "piece" || token?.type === "name") token = lexer.next();
    return token;
  }

  #seek(offset: number, state: State): Lexer {
    const lexer = state === "unicodeName" ? this.#unicodeLexer() : this.#main;
    if (lexer === this.#main) lexer.setState(state);
    lexer.index = offset;
    return lexer;
  }

  #unicodeLexer(): Lexer {
    return (this.#unicode ??= (unicode ??= moo.compile(unicodeNames()) as Lexer).clone().reset(this.#source));
  }
}
