import { ApiError } from "../api/client";
import { sameView, type ViewArea } from "../world/space";
import { PendingCalls } from "./calls";
import { decodeFrame, type Frame, STREAM_VERSION } from "./frames";

export interface ConnectionListener {
  opened(): void;
  frame(frame: Frame): void;
  notified(method: string, params: unknown): void;
  /** The server's answer to a start or a move: the radius that it uses. */
  granted(radius: number): void;
  /** The connection is gone, and will be tried again. */
  lost(reason: string | undefined): void;
}

const ACK_EVERY = 16;
const FIRST_RETRY_MS = 500;
const LAST_RETRY_MS = 8000;
/** After this long without a message the server is asked for one, and after as long again it is given up on. */
const SILENCE_MS = 20_000;

/** Keeps a view stream open: steers it, acknowledges its frames, and starts it again whenever the socket is lost. */
export class ViewConnection {
  private socket: WebSocket | undefined;
  private readonly calls = new PendingCalls();
  private received = 0;
  private acknowledged = 0;
  private retryMs = FIRST_RETRY_MS;
  private retryTimer = 0;
  private ackTimer = 0;
  private silenceTimer = 0;

  constructor(
    private readonly url: URL,
    private view: ViewArea,
    private readonly listener: ConnectionListener,
  ) {
    this.open();
  }

  move(view: ViewArea): void {
    if (!sameView(view, this.view)) {
      this.view = view;
      this.steer("view.move");
    }
  }

  call<T>(method: string, params: object): Promise<T> {
    return this.socket?.readyState === WebSocket.OPEN
      ? this.calls.start((id) => this.send({ id, method, params }))
      : Promise.reject(new ApiError(0, "There is no connection to the server."));
  }

  close(): void {
    this.calls.failAll();
    clearTimeout(this.retryTimer);
    clearTimeout(this.ackTimer);
    clearTimeout(this.silenceTimer);
    if (this.socket) {
      this.socket.onopen = this.socket.onmessage = this.socket.onclose = null;
      this.socket.close();
      this.socket = undefined;
    }
  }

  private open(): void {
    this.received = this.acknowledged = 0;
    this.socket = new WebSocket(this.url);
    this.socket.binaryType = "arraybuffer";
    this.socket.onopen = () => {
      this.steer("view.start");
      this.listener.opened();
    };
    this.socket.onclose = (event) => this.retry(event.reason || undefined);
    this.socket.onmessage = ({ data }: MessageEvent<string | ArrayBuffer>) => {
      this.awaitMessage();
      try {
        if (typeof data === "string") {
          this.onText(data);
        } else {
          this.onFrame(new Uint8Array(data));
        }
      } catch (error) {
        this.retry(error instanceof Error ? error.message : undefined);
      }
    };
    this.awaitMessage();
  }

  private retry(reason: string | undefined): void {
    this.close();
    // The jitter keeps all the viewers of a restarted server from coming back at once.
    this.retryTimer = window.setTimeout(() => this.open(), this.retryMs * (0.75 + Math.random() / 2));
    this.retryMs = Math.min(2 * this.retryMs, LAST_RETRY_MS);
    this.listener.lost(reason);
  }

  private awaitMessage(): void {
    clearTimeout(this.silenceTimer);
    this.silenceTimer = window.setTimeout(() => {
      this.steer("view.move");
      this.silenceTimer = window.setTimeout(() => this.retry("The server does not answer."), SILENCE_MS);
    }, SILENCE_MS);
  }

  private onText(text: string): void {
    const message = JSON.parse(text);
    if (message.method === undefined) {
      this.calls.answer(message);
    } else {
      this.listener.notified(message.method, message.params);
    }
  }

  private onFrame(data: Uint8Array): void {
    const frame = decodeFrame(data);
    if (frame?.type === "complete") {
      this.retryMs = FIRST_RETRY_MS;
    }
    if (frame) {
      this.listener.frame(frame);
    }
    this.received++;
    clearTimeout(this.ackTimer);
    if (this.received - this.acknowledged >= ACK_EVERY) {
      this.acknowledge();
    } else {
      this.ackTimer = window.setTimeout(() => this.acknowledge(), 10);
    }
  }

  private acknowledge(): void {
    this.acknowledged = this.received;
    this.send({ method: "view.ack", params: { frames: this.received } });
  }

  private steer(method: "view.start" | "view.move"): void {
    const { view } = this;
    const version = method === "view.start" ? STREAM_VERSION : undefined;
    this.call<{ radius: number }>(method, { version, center: [view.cx, view.cz], radius: view.radius }).then(
      ({ radius }) => view === this.view && this.listener.granted(radius),
      (error: ApiError) => error.status !== 0 && this.retry(error.message),
    );
  }

  private send(message: object): void {
    if (this.socket?.readyState === WebSocket.OPEN) {
      this.socket.send(JSON.stringify({ jsonrpc: "2.0", ...message }));
    }
  }
}
