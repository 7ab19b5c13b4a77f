import { messageOf, type World } from "../api/client";
import { closeButton } from "../ui/dialog";
import { button, type Child, element } from "../ui/dom";
import { uniqueId } from "../ui/forms";
import type { Pick, WorldHandle } from "../view/world-handle";
import "./workspace.css";

const NOTICE_MS = 7000;

/** The part of a world's page that the inspector, the building tools and the console share. */
export class Workspace {
  /** Holds a button for each tool. */
  readonly toolbar = element("nav", { class: "bar toolbar", "aria-label": "Tools" });
  /** Along the lower edge. */
  readonly dock = element("div", { class: "dock" });
  private readonly notice = element("p", { class: "notice", "aria-live": "polite" });
  readonly root = element("div", { class: "workspace" }, this.toolbar, this.notice, this.dock);
  private readonly keys = new Map<string, (event: KeyboardEvent) => void>();
  private drawer: Drawer | undefined;
  private noticeTimer = 0;

  constructor(
    readonly world: World,
    readonly view: WorldHandle,
    readonly canvas: HTMLCanvasElement,
    readonly signal: AbortSignal,
  ) {
    canvas.addEventListener("keydown", (event) => this.onKeyDown(event), { signal });
    this.root.addEventListener("keydown", (event) => event.key === "Escape" && this.drawer?.close());
    signal.addEventListener("abort", () => this.drawer?.close());
    this.onKey("Escape", () => this.drawer?.close());
  }

  /** What the open panel does with clicks on the world, if it takes them from the other tools. */
  get onPick(): Drawer["onPick"] {
    return this.drawer?.isOpen ? this.drawer.onPick : undefined;
  }

  /** A shortcut, by physical key. It works while the canvas has the focus. */
  onKey(code: string, action: (event: KeyboardEvent) => void): void {
    this.keys.set(code, action);
  }

  /** Adds a button to the toolbar, with a shortcut that does the same. */
  addTool(text: string, code: string, key: string, action: () => void): HTMLButtonElement {
    const tool = button(text, action, { title: `${text} (${key})`, "aria-keyshortcuts": key });
    this.toolbar.append(tool);
    this.onKey(code, action);
    return tool;
  }

  /** Opens a panel beside the world, in place of the one that is open. */
  openDrawer(title: string, look: string): Drawer {
    this.drawer?.close();
    document.exitPointerLock?.();
    this.drawer = new Drawer(title, look, this.canvas);
    this.toolbar.after(this.drawer.root);
    return this.drawer;
  }

  /** Shows a line for a while; an empty one clears it. */
  tell(text: string): void {
    clearTimeout(this.noticeTimer);
    this.notice.replaceChildren(text);
    this.noticeTimer = window.setTimeout(() => this.notice.replaceChildren(), NOTICE_MS);
  }

  /** Shows why the work failed, if it does. */
  attempt(work: Promise<unknown>): void {
    work.catch((error: unknown) => this.tell(messageOf(error)));
  }

  private onKeyDown(event: KeyboardEvent): void {
    const action = this.keys.get(event.code);
    if (action && !(event.ctrlKey || event.metaKey || event.altKey || event.repeat)) {
      event.preventDefault();
      action(event);
    }
  }
}

/** A panel that leaves the world usable. Its signal aborts as it closes. */
export class Drawer {
  readonly heading = element("h2", { id: uniqueId(), tabindex: "-1" });
  readonly root: HTMLElement;
  private readonly body = element("div", { class: "content" });
  private readonly closing = new AbortController();
  readonly signal = this.closing.signal;
  onPick: ((pick: Pick) => void) | undefined;

  constructor(
    title: string,
    look: string,
    private readonly focusAfter: HTMLElement,
  ) {
    this.heading.append(title);
    const close = closeButton(() => this.close());
    const caption = element("div", { class: "caption" }, this.heading, close);
    this.root = element("section", { class: `drawer ${look}`, "aria-labelledby": this.heading.id }, caption, this.body);
  }

  get isOpen(): boolean {
    return !this.signal.aborted;
  }

  show(...content: Child[]): void {
    this.body.replaceChildren(...content);
  }

  close(): void {
    if (this.root.contains(document.activeElement)) {
      this.focusAfter.focus();
    }
    this.root.remove();
    this.closing.abort();
  }
}
