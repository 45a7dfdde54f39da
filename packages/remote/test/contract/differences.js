/** The cases that are left out, under the reason why. `docs/remote.md` lists these differences for users. */
export const DIFFERENCES = {
  'Nothing is moved or shared over a network': [
    'transfer moves a buffer down, and a nested one back up',
    'transfer finds its marks in maps, sets and cycles, past one never sent',
    'a mark belongs to the run that it was made for, not to one that is queued ahead',
    'a mark lasts while its call waits: in a restart, a stream or parallel',
    'a detached buffer is an error, not an empty one',
    'what can only be moved says so',
    'a view of shared memory stays shared, even if it is marked',
    'views that overlap still share their bytes, and no others',
    'a view keeps a buffer that is moved, or is also in the value',
    'a large result is exactly what one clone gives, whatever it holds',
  ],
  'An input is read at the call, whole': [
    'a sliced input is read over several turns, which no timeout counts',
    'a cancel or a fault in the middle of a sliced input leaves nothing behind',
    'a sliced input goes to another thread if its own dies while it is read',
    'each run of one IWorker starts from the fields that the last one left',
    "an aborted run rejects with the signal's reason once the job has stopped",
  ],
  "A value that is too deep is over the server's limit, and a server lists no jobs": [
    'a value of any depth either arrives or fails its own run',
    'a value too deep to be read fails only its own run in a burst',
    'a question or an answer that cannot travel rejects',
    'only own names are jobs, and an unknown name lists them',
  ],
  'A job may be a megabyte ahead of its consumer, and not 16 chunks': [
    'a slow reader holds an endless producer back, and leaving runs its finally',
    'after a cancel, chunks still come one at a time, and all before the end',
    'an awaited emit waits for a slow consumer',
    'a synchronous caller of emit is held when it is far ahead, until a cancel',
    'a consumer that turns slow gets the job back within 16 chunks',
    'large chunks stay within 16 of even a quick consumer',
  ],
  "The items of parallel are runs of their own to the server's pool, 16 at a time": [
    'its progress counts partly done items, and a cancel keeps the finished',
    'it pulls lazily from sync and async sources, and closes them',
    'a failure names its index, and cancels the rest',
    'a close waits for a parallel run, and a forced one fails it',
    'a parallel run takes room in the queue from the moment that it is accepted',
    'no item starts after the one that failed',
    'tiny items keep to concurrency',
    'a job that passes on only launch is accepted as one piece of work too',
    'large items are not read ahead, however quick they are',
    'a source may itself wait for room in the queue',
  ],
  'A server has no broadcast': [
    'parallel and broadcast pass questions on, in batches too',
    'a broadcast takes a sliced input',
  ],
  "They test a pool's batches with tens of thousands of items, which would each be a request's work":
    [
      'parallel runs many tiny items, each once, with no value shared',
      "an item's chunks are never taken for results",
      'a long item among tiny ones leaves the other thread at work, and is not taken for paused',
    ],
}
