import { messageOf, socketUrl } from "../api/client";
import { type Assets, loadAssets } from "../assets/load";
import type { BlockBody, Model } from "../assets/models";
import type { Rpc } from "../stream/calls";
import { type ConnectionListener, ViewConnection } from "../stream/connection";
import type { Frame, HeaderFrame } from "../stream/frames";
import { EntityStore } from "../world/entities";
import { Shapes } from "../world/shapes";
import { columnsOf, sameView, type Vec3, type ViewArea } from "../world/space";
import { WorldStore } from "../world/store";
import { Emitter } from "./emitter";

export interface LiveWorldListener {
  /** The cells that come from now on need other assets. */
  assetsOutdated(): void;
  assetsLoaded(assets: Assets): void;
  /** The store, the view or a problem has changed. */
  changed(): void;
  entitiesChanged(): void;
  connected(again: boolean): void;
  disconnected(): void;
}

const ASSET_RETRY_MS = 3000;

/** A world as the server shows it: the cells around a view and the assets to draw them with, kept current. */
export class LiveWorld implements ConnectionListener, Rpc {
  readonly store = new WorldStore();
  readonly notifications = new Emitter<Record<string, unknown>>();
  readonly entities = new EntityStore();
  /** Undefined until the assets that the cells need have arrived. */
  shapes: Shapes | undefined;
  assetHash = "";
  /** The revision of the last update. */
  revision = 0;
  /** Set while there is no connection; empty if the server gave no reason. */
  connectionProblem: string | undefined;
  assetProblem: string | undefined;

  private readonly connection: ViewConnection;
  private grantedRadius = Number.POSITIVE_INFINITY;
  private completed: ViewArea | undefined;
  private everOpened = false;
  private assetLoad = new AbortController();
  private assetTimer = 0;

  constructor(
    private readonly name: string,
    private wanted: ViewArea,
    private readonly listener: LiveWorldListener,
  ) {
    this.connection = new ViewConnection(socketUrl(name), wanted, this);
  }

  /** The view that was asked for, within the radius that the server allows. */
  get view(): ViewArea {
    return { ...this.wanted, radius: Math.min(this.wanted.radius, this.grantedRadius) };
  }

  get complete(): boolean {
    return this.completed !== undefined && sameView(this.completed, this.view);
  }

  /** How many of a view's columns have arrived, and how many it has. */
  count(view: ViewArea): { held: number; total: number } {
    const columns = [...columnsOf(view)];
    return { held: columns.filter(([cx, cz]) => this.store.column(cx, cz)).length, total: columns.length };
  }

  /** The model of the block at a point. */
  bodyAt([x, y, z]: Vec3): BlockBody | undefined {
    return this.shapes?.table.bodyOf(this.store.cell(Math.floor(x), Math.floor(y), Math.floor(z)));
  }

  modelAt([x, y, z]: Vec3): Model | undefined {
    return this.shapes?.table.modelOf(this.store.cell(Math.floor(x), Math.floor(y), Math.floor(z)));
  }

  follow(view: ViewArea): void {
    if (!sameView(view, this.wanted)) {
      this.wanted = view;
      this.connection.move(view);
      this.listener.changed();
    }
  }

  close(): void {
    this.connection.close();
    this.cancelAssets();
  }

  call<T>(method: string, params: object = {}): Promise<T> {
    return this.connection.call(method, params);
  }

  opened(): void {
    this.listener.connected(this.everOpened);
    this.everOpened = true;
  }

  notified(method: string, params: unknown): void {
    this.notifications.emit(method, params);
  }

  granted(radius: number): void {
    this.grantedRadius = radius < this.wanted.radius ? radius : Number.POSITIVE_INFINITY;
    this.listener.changed();
  }

  lost(reason: string | undefined): void {
    this.connectionProblem = reason ?? "";
    this.completed = undefined;
    this.listener.changed();
    this.listener.disconnected();
  }

  frame(frame: Frame): void {
    switch (frame.type) {
      case "header":
        this.onHeader(frame);
        break;
      case "entities":
        this.entities.apply(frame, performance.now());
        this.listener.entitiesChanged();
        return;
      case "column":
        this.store.put(frame);
        break;
      case "update":
        this.revision = frame.revision;
        for (const update of frame.updates) {
          this.store.update(update);
        }
        break;
      case "unload":
        for (const [cx, cz] of frame.columns) {
          this.store.remove(cx, cz);
        }
        break;
      case "complete":
        this.completed = frame;
        this.store.dropUnconfirmed();
        break;
    }
    this.listener.changed();
  }

  private onHeader({ reset, assets }: HeaderFrame): void {
    this.connectionProblem = undefined;
    if (reset) {
      this.completed = undefined;
      this.store.doubtAll();
      this.entities.clear();
      this.listener.entitiesChanged();
    }
    if (assets !== this.assetHash) {
      this.assetHash = assets;
      this.shapes = undefined;
      this.listener.assetsOutdated();
      this.fetchAssets();
    }
  }

  private async fetchAssets(): Promise<void> {
    this.cancelAssets();
    const { signal } = this.assetLoad;
    try {
      const assets = await loadAssets(this.name, this.assetHash, signal);
      signal.throwIfAborted();
      this.assetProblem = undefined;
      this.shapes = new Shapes(this.store, assets.table);
      this.listener.assetsLoaded(assets);
    } catch (error) {
      if (signal.aborted) {
        return;
      }
      this.assetProblem = messageOf(error);
      this.assetTimer = window.setTimeout(() => this.fetchAssets(), ASSET_RETRY_MS);
    }
    this.listener.changed();
  }

  private cancelAssets(): void {
    clearTimeout(this.assetTimer);
    this.assetLoad.abort();
    this.assetLoad = new AbortController();
  }
}
