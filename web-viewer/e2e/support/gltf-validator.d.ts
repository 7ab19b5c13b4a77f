declare module "gltf-validator" {
  export function validateBytes(file: Uint8Array): Promise<{
    issues: { messages: { code: string; severity: number }[] };
    info: { totalTriangleCount: number; hasTextures: boolean };
  }>;
}
