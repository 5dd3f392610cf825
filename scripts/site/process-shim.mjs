// Stands for Node's `process` in the demo API. Only Chromium tells a page how much memory it uses.
const memoryUsed = () => performance.memory?.usedJSHeapSize;

export { memoryUsed as 'process.memoryUsage.rss' };
