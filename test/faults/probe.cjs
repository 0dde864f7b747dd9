// Preloaded into the product, so that a test can ask what it still holds.
if (process.channel) {
  process.on('message', () => {
    globalThis.gc();
    const { heapUsed, arrayBuffers } = process.memoryUsage();
    process.send({ heldBytes: heapUsed + arrayBuffers, peakBytes: process.resourceUsage().maxRSS * 1024 });
  });
  process.channel.unref();
}
