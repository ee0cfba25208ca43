// The pane for the compiler's output. Only its button binds output to a text.
import type { OutputState } from "./compiler-output.js";
import { byId } from "./dom.js";
import type { Shared } from "./share.js";

type Output = Pick<Shared, "log" | "binding">;

export interface OutputPane {
  readonly current: () => Output;
  readonly load: (output: Output) => void;
  readonly show: (state: OutputState) => void;
}

export function createOutputPane(presentText: () => string, onChange: () => void): OutputPane {
  const [log, files] = [byId<HTMLTextAreaElement>("log"), byId<HTMLSelectElement>("log-files")];
  const use = byId<HTMLButtonElement>("use-log");
  let bound: Output = {};
  let shown: OutputState = {};

  const updateButton = (): void => {
    const isChosen = files.value !== "" || shown.files?.length === 0;
    use.disabled = !isChosen || (shown.used !== undefined && (shown.used.file ?? "") === files.value);
  };
  files.onchange = updateButton;
  log.oninput = () => {
    // The list of files is that of the earlier output until the next check.
    use.disabled = true;
    onChange();
  };
  use.onclick = () => {
    bound = { log: log.value, binding: { text: presentText(), file: files.value || undefined } };
    onChange();
  };

  return {
    current: () => ({ log: log.value, binding: bound.log === log.value ? bound.binding : undefined }),
    load(output) {
      log.value = output.log ?? "";
      // A text area has its own line breaks.
      bound = { log: log.value, binding: output.binding };
      files.replaceChildren();
      byId<HTMLDetailsElement>("output").open = log.value !== "";
    },
    show(state) {
      const { files: names = [], used, problem } = (shown = state);
      const chosen = [files.value, bound.binding?.file].find((name) => name && names.includes(name));
      const prompt = names.length > 1 ? [new Option("Choose one", "")] : [];
      files.replaceChildren(...prompt, ...names.map((name) => new Option(name, name, false, name === chosen)));
      files.parentElement!.hidden = names.length === 0;
      byId("log-use").hidden = state.files === undefined;
      byId("log-problem").textContent = problem === undefined ? "" : `Set aside: ${problem}`;
      byId("log-file").textContent = used ? `Used for ${used.file ?? "this text"}` : "";
      updateButton();
    },
  };
}
