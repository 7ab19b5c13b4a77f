import { element, setText } from "./dom";

/** A progress bar with a line of text, for one upload or download at a time. */
export class Transfer {
  private readonly bar = element("progress", { "aria-label": "Progress", hidden: "" });
  private readonly status = element("p", { role: "status" });
  readonly root = element("div", { class: "transfer" }, this.bar, this.status);

  /** Shows the bar while the work runs. Without a share, it only shows that something is going on. */
  async run<T>(work: (report: (text: string, share?: number) => void) => Promise<T>): Promise<T> {
    this.bar.hidden = false;
    try {
      return await work((text, share) => {
        setText(this.status, text);
        if (share === undefined) {
          this.bar.removeAttribute("value");
        } else {
          this.bar.value = share;
        }
      });
    } finally {
      this.bar.hidden = true;
      this.say("");
    }
  }

  /** As `run`, for an upload that the server then works on. */
  upload<T>(name: string, then: string, send: (progress: (share: number) => void) => Promise<T>): Promise<T> {
    return this.run((report) => {
      const progress = (share: number) =>
        share < 1 ? report(`Uploading ${name}…`, share) : report(`${then} ${name}…`);
      progress(0);
      return send(progress);
    });
  }

  say(text: string): void {
    setText(this.status, text);
  }
}
