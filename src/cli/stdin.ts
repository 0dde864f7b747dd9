import { CheckError } from '../common/errors.js';

/** `limit` says which setting bounds it. */
export async function readStdin(maxBytes: number, limit: string): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of process.stdin) {
    size += chunk.length;
    if (size > maxBytes) throw new CheckError('limit', `The input on stdin is larger than ${limit}.`);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}
