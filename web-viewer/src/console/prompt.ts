import { ApiError, getAll, messageOf, sendJson, worldPath } from "../api/client";
import type { ScriptReply } from "../api/types";
import { type Child, counted, element } from "../ui/dom";
import { submitButton } from "../ui/forms";
import { tracebackOf } from "./log";

const MAX_ENTRIES = 100;
const MAX_CHARACTERS = 20_000;
const INTRODUCTION =
  "Enter runs Lua, and Shift+Enter adds a line. Start with = to see a value, or with / for a command. A lone / lists the commands.";

/** Runs Lua and console commands, and keeps what they gave. */
export class Prompt {
  readonly input = element("textarea", {
    rows: "2",
    "aria-label": "Lua or a command",
    placeholder: "=block.name(block.get(0, 0, 0))",
    autocapitalize: "off",
    spellcheck: "false",
  });
  readonly transcript = element("div", { class: "lines", role: "log", "aria-label": "Results", tabindex: "0" });
  readonly form = element("form", { class: "prompt" }, this.input, submitButton("Run"));
  /** What was run, and last what is being typed. */
  private readonly history = [""];
  private place = 0;

  constructor(
    private readonly world: string,
    private readonly signal: AbortSignal,
  ) {
    this.transcript.append(element("p", { class: "muted" }, INTRODUCTION));
    this.input.addEventListener("keydown", (event) => this.onKey(event));
    this.form.addEventListener("submit", (event) => {
      event.preventDefault();
      this.submit();
    });
  }

  private onKey(event: KeyboardEvent): void {
    const { value, selectionStart, selectionEnd } = this.input;
    if (event.isComposing || event.shiftKey) {
      return;
    }
    if (event.key === "Enter") {
      event.preventDefault();
      this.submit();
    } else if (event.key === "ArrowUp" && !value.slice(0, selectionStart).includes("\n")) {
      this.recall(this.place - 1, event);
    } else if (event.key === "ArrowDown" && !value.slice(selectionEnd).includes("\n")) {
      this.recall(this.place + 1, event);
    }
  }

  private recall(place: number, event: Event): void {
    if (place >= 0 && place < this.history.length) {
      event.preventDefault();
      if (this.place === this.history.length - 1) {
        this.history[this.place] = this.input.value;
      }
      this.place = place;
      this.input.value = this.history[place];
    }
  }

  private async submit(): Promise<void> {
    const text = this.input.value.trim();
    if (text === "") {
      return;
    }
    this.history.splice(-1, 1, text, "");
    this.place = this.history.length - 1;
    this.input.value = "";
    const entry = element("div", {}, lines(`> ${text}`, "muted"));
    this.transcript.append(entry);
    if (this.transcript.childElementCount > MAX_ENTRIES) {
      this.transcript.firstElementChild?.remove();
    }
    this.scrollToEnd();
    entry.append(...(await this.run(text).catch(failure)));
    this.scrollToEnd();
  }

  scrollToEnd(): void {
    this.transcript.scrollTop = this.transcript.scrollHeight;
  }

  private async run(text: string): Promise<Child[]> {
    const path = worldPath(this.world);
    if (text === "/") {
      const commands = await getAll<{ scheme: string; description: string }>(`${path}/commands`, this.signal);
      return commands.flatMap(({ scheme, description }) => [lines(`/${scheme}`, "result"), lines(description)]);
    }
    const { result, output, changed } = await (text.startsWith("/")
      ? sendJson<ScriptReply>("POST", `${path}/commands`, { command: text.slice(1) })
      : sendJson<ScriptReply>("POST", `${path}/lua`, { code: text.replace(/^=/, "return ") }));
    const silent = output === "" && changed === 0;
    return [
      lines(output),
      result === null ? lines(silent ? "nil" : "", "muted") : lines(formatValue(result), "result"),
      lines(changed > 0 ? `${counted(changed, "cell")} changed` : "", "muted"),
    ];
  }
}

function failure(error: unknown): Child[] {
  const { output = "", traceback } = error instanceof ApiError ? error.problem : {};
  return [lines(output), lines(messageOf(error), "error"), tracebackOf(traceback)];
}

function formatValue(value: unknown): string {
  const compact = typeof value === "string" ? value : JSON.stringify(value);
  return typeof value === "string" || compact.length <= 60 ? compact : JSON.stringify(value, null, 2);
}

function lines(text: string, look = ""): Child {
  const cut = text.length - MAX_CHARACTERS;
  const shown = cut > 0 ? `${text.slice(0, MAX_CHARACTERS)}… and ${counted(cut, "more character")}` : text;
  return text === "" ? "" : element("pre", { class: look }, shown);
}
