import { ApiError } from "../api/client";
import type { Emitter } from "../view/emitter";

/** The JSON-RPC side of a world's socket. */
export interface Rpc {
  readonly notifications: Emitter<Record<string, unknown>>;
  call<T>(method: string, params?: object): Promise<T>;
}

export interface RpcReply {
  id: number;
  result?: unknown;
  error?: { code: number; message: string; data?: { detail?: string; status?: number } };
}

/** The JSON-RPC calls that wait for their replies. */
export class PendingCalls {
  private readonly waiting = new Map<number, { resolve(result: unknown): void; reject(error: ApiError): void }>();
  private lastId = 0;

  /** `send` gets the call's id. */
  start<T>(send: (id: number) => void): Promise<T> {
    return new Promise((resolve, reject) => {
      this.waiting.set(++this.lastId, { resolve, reject });
      send(this.lastId);
    });
  }

  answer({ id, result, error }: RpcReply): void {
    const call = this.waiting.get(id);
    this.waiting.delete(id);
    if (error) {
      call?.reject(new ApiError(error.data?.status ?? error.code, error.data?.detail ?? error.message));
    } else {
      call?.resolve(result);
    }
  }

  failAll(): void {
    for (const call of this.waiting.values()) {
      call.reject(new ApiError(0, "The connection was lost before the server answered."));
    }
    this.waiting.clear();
  }
}
