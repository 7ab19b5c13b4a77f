import { ApiError, apiUrl } from "./client";

/** Posts a file, and gives the reply. Only XMLHttpRequest tells how much of a body has been sent. */
export function upload<T>(path: string, file: Blob, progress: (share: number) => void): Promise<T> {
  return new Promise((resolve, reject) => {
    const post = new XMLHttpRequest();
    post.open("POST", apiUrl(path));
    post.setRequestHeader("Content-Type", "application/octet-stream");
    post.responseType = "json";
    post.upload.onprogress = ({ loaded, total }) => progress(total > 0 ? loaded / total : 1);
    post.onerror = () => reject(ApiError.unreachable());
    post.onload = () =>
      post.status >= 200 && post.status < 300
        ? resolve(post.response)
        : reject(ApiError.of(post.status, post.response));
    post.send(file);
  });
}
