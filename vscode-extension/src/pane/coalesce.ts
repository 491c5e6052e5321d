/**
 * Wraps a task so that only one runs at a time. However many calls come meanwhile, one more run follows, and it sees
 * the newest state. This is what keeps a fast scrub or a long animation from flooding the server.
 */
export function coalesce(task: () => Promise<void>): () => void {
  let running = false;
  let again = false;
  function run(): void {
    again = running;
    if (running) return;
    running = true;
    void task().finally(() => {
      running = false;
      if (again) run();
    });
  }
  return run;
}
