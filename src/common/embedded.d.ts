// What build.mjs generates behind the `#embedded` import.

export const version: string;
/** The bundle of src/offline/runtime/worker.ts, raw-deflated and in base64, so that start-up does not parse it. */
export const offlineWorker: string;
/** The licence of the product and of everything bundled with it, ready to print. */
export const licenses: string;
