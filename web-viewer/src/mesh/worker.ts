import { type BakedModels, ModelTable } from "../assets/models";
import { findLamps } from "./lamps";
import { Mesher } from "./mesher";
import type { SlabJob } from "./slab";

/** A worker gets its models first. It answers each list of jobs with their meshes, in order. */
export type WorkerRequest = { models: BakedModels; dense: boolean } | { jobs: SlabJob[] };

let table: ModelTable;
let mesher: Mesher;

self.onmessage = ({ data }: MessageEvent<WorkerRequest>) => {
  if ("models" in data) {
    table = new ModelTable(data.models);
    mesher = new Mesher(table, data.dense);
    return;
  }
  const meshes = data.jobs.map((job) => mesher.mesh(job));
  const transfer = meshes
    .flatMap((mesh) => Object.values(mesh))
    .flatMap((layer) => (layer ? [layer.words.buffer, layer.bytes.buffer] : []));
  self.postMessage(
    meshes.map((mesh, index) => ({ ...mesh, lamps: findLamps(data.jobs[index], table) })),
    { transfer },
  );
};
