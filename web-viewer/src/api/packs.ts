import { ApiError, apiUrl, getAll, type Page } from "./client";
import type { PackProblem, PackSummary } from "./types";

export type { PackProblem };

export type Pack = PackSummary;

export function listPacks(signal: AbortSignal): Promise<Pack[]> {
  return getAll("packs", signal);
}

/** Installs the packs of a zip. Only XMLHttpRequest tells how much of a body has been sent. */
export function uploadPacks(zip: Blob, progress: (share: number) => void): Promise<Pack[]> {
  return new Promise((resolve, reject) => {
    const upload = new XMLHttpRequest();
    upload.open("POST", apiUrl("packs"));
    upload.setRequestHeader("Content-Type", "application/zip");
    upload.responseType = "json";
    upload.upload.onprogress = ({ loaded, total }) => progress(total > 0 ? loaded / total : 1);
    upload.onerror = () => reject(ApiError.unreachable());
    upload.onload = () =>
      upload.status === 201
        ? resolve((upload.response as Page<Pack>).items)
        : reject(ApiError.of(upload.status, upload.response));
    upload.send(zip);
  });
}
