const TYPES = `export interface Mailer {}
export class Smtp implements Mailer {}
export interface Clock {}
export class Quartz implements Clock {}
export class Timed implements Mailer { @Inject clock: Clock; }
export class Shop { @Inject mailer: Mailer; }
@Binder @Bind(Mailer, Smtp) export class Mail {}
@Binder @Bind(Mailer, Timed) export class TimedMail {}
@Binder @Bind(Clock, Quartz) export class Time {}
@Binder export class Made { @Provides mailer(clock: Clock): Mailer { return new Smtp(); } }
`;

interface InjectionProgram {
  /** It declares the injector `App`, and maybe its `Parent`. */
  readonly text: string;
  /** What examples/check-injection.mjs says is missing. Absent for a program that runs. */
  readonly unmet?: string;
}

const program = (text: string, unmet?: string): InjectionProgram => ({ text: TYPES + text, ...(unmet && { unmet }) });
const app = (annotations: string, body: string): string =>
  `@GenerateInjector ${annotations} export class App { ${body} }`;
const child = (parent: string, own: string): string =>
  `@GenerateInjector ${parent} export class Parent {}\n${app(`@WithParentInjector(Parent) ${own}`, FIELD)}`;
const FIELD = "@Inject mailer: Mailer;";
const LATER = "@Inject later: N4Provider<Mailer>;";
const HEIR = "export class Heir extends Shop {}\n";
const BUILT = "export class Built { @Inject constructor(clock: Clock) {} }\nexport class Kit extends Built {}\n";

export const INJECTION_PROGRAMS: Record<string, InjectionProgram> = {
  unbound: program(app("", FIELD), "Mailer, needed by App.mailer"),
  bound: program(app("@UseBinder(Mail)", FIELD)),
  nested: program(app("", "@Inject shop: Shop;"), "Mailer, needed by App.shop > Shop.mailer"),
  target: program(app("@UseBinder(TimedMail)", FIELD), "Clock, needed by App.mailer > Timed.clock"),
  twoBinders: program(app("@UseBinder(TimedMail) @UseBinder(Time)", FIELD)),
  provided: program(app("@UseBinder(Made)", FIELD), "Clock, needed by App.mailer > Made.mailer(clock)"),
  providedFully: program(app("@UseBinder(Made) @UseBinder(Time)", FIELD)),
  inheritedField: program(HEIR + app("", "@Inject heir: Heir;"), "Mailer, needed by App.heir > Shop.mailer"),
  inheritedConstructor: program(
    BUILT + app("", "@Inject kit: Kit;"),
    "Clock, needed by App.kit > Built.constructor(clock)",
  ),
  provider: program(app("", LATER), "Mailer, needed by App.later"),
  boundProvider: program(app("@UseBinder(Mail)", LATER)),
  fromParent: program(child("@UseBinder(Mail)", "")),
  childServesTarget: program(child("@UseBinder(TimedMail)", "@UseBinder(Time)")),
  childServesNoProvider: program(
    child("@UseBinder(Made)", "@UseBinder(Time)"),
    "Clock, needed by App.mailer > Made.mailer(clock)",
  ),
  cycle: program(`export class Loop { @Inject next: Loop; }\n${app("", "@Inject loop: Loop;")}`),
};

export const INJECTION_FILES = Object.fromEntries(
  Object.entries(INJECTION_PROGRAMS).map(([name, { text }]) => [`src/${name}.n4js`, text]),
);

/** By program, what the example's output says is missing. */
export function unmetIn(lines: readonly string[]): Record<string, string> {
  const found = lines.map((line) => /^src\/(\w+)\.n4js:\d+: App: nothing binds (.*)/.exec(line));
  return Object.fromEntries(found.flatMap((match) => (match ? [[match[1]!, match[2]!]] : [])));
}
