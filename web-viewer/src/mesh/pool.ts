import type { BakedModels } from "../assets/models";
import { clamp } from "../world/space";
import type { SlabJob } from "./slab";
import type { SlabMesh } from "./vertices";
import type { WorkerRequest } from "./worker";

/** The workers that mesh. It takes one batch at a time. */
export class MeshPool {
  private readonly workers: Worker[];

  constructor(onFailure: () => void) {
    this.workers = Array.from({ length: clamp(navigator.hardwareConcurrency - 1, 1, 4) }, () => {
      const worker = new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
      worker.onerror = onFailure;
      return worker;
    });
  }

  configure(models: BakedModels, dense: boolean): void {
    for (const worker of this.workers) {
      worker.postMessage({ models, dense } satisfies WorkerRequest);
    }
  }

  /** Neighbours in the list go to one worker, so that the sections which they share are copied once. */
  async mesh(jobs: SlabJob[]): Promise<SlabMesh[]> {
    const share = Math.ceil(jobs.length / this.workers.length);
    const replies = this.workers.map(
      (worker, index) =>
        new Promise<SlabMesh[]>((resolve) => {
          worker.onmessage = ({ data }) => resolve(data);
          worker.postMessage({ jobs: jobs.slice(index * share, (index + 1) * share) } satisfies WorkerRequest);
        }),
    );
    return (await Promise.all(replies)).flat();
  }

  dispose(): void {
    for (const worker of this.workers) {
      worker.terminate();
    }
  }
}
