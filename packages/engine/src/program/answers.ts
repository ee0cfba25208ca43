import { ranksOfSpan, record, spellDeclarations } from "@n4lint/model";
import { FileProblem, pathBelow } from "@n4lint/workspace/pure";
import type { Answers, Questions } from "../record/questions.js";
import { levelsOf } from "../settings/levels.js";
import type { Inputs } from "./inputs.js";
import type { Modules } from "./modules.js";
import type { ProjectIndex } from "./project-index.js";
import { lastLineQuotedAround } from "./quoted-lines.js";
import { linesOf } from "./sources.js";

/** Only `module`, `place` and `declares` need a parse, and only of a file whose text has changed. */
export function answersFrom(inputs: Inputs, modules: Modules, ask: Questions): Answers {
  const { workspace, sources, dependencies } = inputs;
  const indexIn = (folder: string): ProjectIndex => {
    const manifest = dependencies.projectOrPackageIn(folder);
    // Only a recorded question can name a project that is gone.
    if (!manifest) throw new FileProblem(folder, "it holds no project");
    return inputs.indexOf(manifest);
  };
  // `foldersWith` also reads the indexes, so these answers must not become its basis: it would hold as long as they do.
  const searchedFrom = (folder: string): string[] =>
    record(() => [
      folder,
      ...[...ask.dependencies(folder).values()].flatMap((found) => (typeof found === "string" ? [] : found.folder)),
      ...ask.plainPackages(folder).values(),
    ]).value;
  return {
    file: {
      answer: (path) => ({ profile: inputs.readingOf(path).profile, source: sources.get(path) }),
      spell: ({ profile, source }) =>
        `${profile} ${source instanceof FileProblem ? source.reason : `${source.encoding.name} ${String(source.misfits)}\n${source.text}`}`,
    },
    levels: { answer: (folder) => levelsOf(inputs.settingsIn(folder), inputs.options) },
    wantsCures: { answer: () => inputs.options.cures !== false },
    lastQuotedLine: { answer: (folder) => lastLineQuotedAround(inputs, indexIn(folder).manifest) },
    home: { answer: (folder) => inputs.projectAround(folder)?.folder },
    module: { answer: (folder, path) => modules.lookedInto(folder, path), spell: spellDeclarations },
    place: {
      answer: (folder, path, start, end) => {
        const span = { start: Number(start), end: Number(end) };
        return { module: ask.module(folder, path), span, range: linesOf(ask.file(path).source).rangeOf(span) };
      },
      spell: ({ module, span, range }) => JSON.stringify([range, ranksOfSpan(module, span) ?? module.text]),
    },
    declares: {
      answer: (folder, path, name) => {
        const { types, values } = ask.module(folder, path).script;
        return types.has(name) || values.has(name);
      },
    },
    manifest: { answer: (folder) => indexIn(folder).manifest },
    dependencies: {
      answer: (folder) =>
        new Map(
          [...dependencies.of(indexIn(folder).manifest)].map(([name, found]) => [
            name,
            typeof found === "string" ? found : { folder: inputs.indexOf(found).manifest.folder },
          ]),
        ),
    },
    plainPackages: {
      answer: (folder) => {
        const seen = dependencies.foldersSeenFrom(folder);
        const isPlain = ([name, found]: [string, string]): boolean =>
          dependencies.projectOrPackageIn(found)?.isPlain === true && !seen.has(`@types/${name}`);
        return new Map([...seen].filter(isPlain));
      },
    },
    foldersWith: {
      answer: (folder, specifier) =>
        [...new Set(searchedFrom(folder))].filter((one) => indexIn(one).pathsAt(specifier).length > 0),
    },
    pathInWorkspace: {
      answer: (folder) => {
        const root = workspace.membersAround(folder)?.root;
        return root === undefined ? undefined : pathBelow(root, folder);
      },
    },
    pathsAt: { answer: (folder, specifier) => indexIn(folder).pathsAt(specifier) },
    pathsWithWord: { answer: (folder, word) => indexIn(folder).pathsWithWord(word) },
    globalPaths: { answer: (folder, name, word) => indexIn(folder).globalPaths(name, word) },
    readsTypeScript: { answer: () => inputs.host.translateDts !== undefined },
    mayHaveTypeScript: { answer: (folder) => !workspace.soundProjectIn(folder) || indexIn(folder).hasTypeScript() },
    dtsPackage: { answer: (folder) => modules.dtsPackageIn(folder, inputs), spell: (one) => one.spell() },
    dtsDependencies: { answer: (folder) => dependencies.foldersSeenFrom(folder) },
  };
}
