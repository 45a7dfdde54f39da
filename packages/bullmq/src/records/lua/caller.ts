import { VERSION } from '../format.js'

/** The steps of whoever starts, watches and steers runs. Each may come twice. */
export const CALLER = `
-- About how much one read gives.
local PIECE = 256000

local function add(step, isEarly)
  if refusesWrites then error(refusesWrites) end
  local run = step.rules
  run.version, run.stage, run.createdAt, run.seenAt = ${VERSION}, 'waiting', now, now
  run.changes, run.attempt, run.chunks, run.taken, run.asked, run.size = 0, 0, 0, 0, 0, 0
  run.watchers, run.open = {}, {}
  if step.watches then run.watchers[inbox] = now end
  -- An owner who is at the limit must still be able to cancel.
  local overdraft = isEarly and run.memory or 0
  if not hasRoom(run, RUN_SIZE + run.inputSize - overdraft) then error('NO_ROOM') end
  resize(run, RUN_SIZE + run.inputSize)
  return run, run.owner and call('HINCRBY', ownerKey(run), 'runs', 1) or 0
end

-- Gives what BullMQ is to be given, if the run is known and its job is not there yet.
local function missingJob(id, run)
  if run.stage ~= 'waiting' or call('EXISTS', bull .. id) == 1 then return false end
  return call('HGET', runKey(id), 'job')
end

local function howToAdd(run) return run.isDelayed and 'delayed' or 'now' end

local keepEnded
-- Gives whether its job is to be added, and how. A refusal is stored as the run's end.
function steps.start(step, job, order, name, title)
  local id = step.id
  local known = load(id)
  if known then return missingJob(id, known) and howToAdd(known) end
  local olderId = step.rules.key and call('GET', pointerKey(step.rules))
  local older = olderId and load(olderId)
  if isActive(older) then review(olderId, older) end

  local run, active = add(step)
  if step.isTooLate then
    fail(id, run, 'RUN_LOST', 'The start was so long on its way that nobody can tell if the run began.')
  elseif isActive(older) then
    fail(id, run, 'ALREADY_RUNNING', 'A run with this key is still active. Attach to it, or wait for its end.')
  elseif run.owner and active > step.runs then
    fail(id, run, 'LIMIT_EXCEEDED', whole(step.runs) .. ' runs are active already. The option limits.runs sets that.')
  else
    if older then unlist(olderId, older) end
    if run.key then call('SET', pointerKey(run), id) end
    run.isKept = run.key and true
    if run.owner then enrol(id, run, active) end
    run.hasTitle = title and true
    save(id, run, 'job', job, 'order', order, 'name', name)
    if title then
      call('HSET', runKey(id), 'title', title)
      addToList(id, run)
    end
    schedule(id, now + math.min(DOUBT_MS, run.abandonAfter))
    if keepEnded ~= run.keepEnded then
      keepEnded = run.keepEnded
      call('HSET', bull .. 'meta', 'meanwhileKeepEnded', whole(keepEnded))
    end
    return howToAdd(run)
  end
  return false
end

-- Takes back a start whose job was never added. Gives whether the run is certain not to happen.
function steps.withdraw(step)
  local run = load(step.id)
  if not run then return true end
  if run.stage == 'shrunk' or run.attempt > 0 or not missingJob(step.id, run) then return false end
  unenrol(step.id, run)
  if run.hasTitle then call('ZREM', listKey(run, 'active'), step.id) end
  remove(step.id, run)
  return true
end

function steps.has(step)
  local run = load(step.id)
  return run and { missingJob(step.id, run), howToAdd(run) } or false
end

function steps.find(step)
  local id = call('GET', pointerKey(step))
  local run = id and load(id)
  if not run or (run.stage == 'ended' and now > run.keptUntil) then return false end
  return call('HGET', runKey(id), 'name')
end

local function noteWatcher(id, run)
  for channel, seenAt in pairs(run.watchers) do
    if now - seenAt > 4 * WATCH_MS then run.watchers[channel] = nil end
  end
  run.watchers[inbox], run.seenAt, run.unseenAt = now, now, nil
  save(id, run)
end

-- An entry's id is the number of chunks up to its last. Entries may be tiny or huge, so the count starts low.
local function readChunks(id, run, from)
  local entries, size, count, last = {}, 0, 1, math.min(from, run.chunks)
  while last < run.chunks and size < PIECE and #entries < 2000 do
    local found = call('XRANGE', chunksKey(id), whole(last + 1), '+', 'COUNT', count)
    if #found == 0 then last = run.chunks end
    for _, entry in ipairs(found) do
      if size >= PIECE then break end
      last = tonumber(string.match(entry[1], '^%d+'))
      size = size + #entry[2][2]
      table.insert(entries, entry[2][2])
    end
    count = math.min(2 * count, 64)
  end
  return entries, last, size
end

function steps.read(step)
  local id = step.id
  local run = load(id)
  if not run then return false end
  if run.stage == 'shrunk' then
    local texts = call('HMGET', runKey(id), 'name', 'report', 'questions', 'ending')
    return texts[4] and { '{"last":0,"hasMore":false}', {}, unpack(texts) }
  end
  if step.most and run.size - RUN_SIZE - (isActive(run) and run.inputSize or 0) > step.most then
    return { '{"last":0,"hasMore":true}', {}, call('HGET', runKey(id), 'name') }
  end
  local entries, last, size = readChunks(id, run, step.from)
  local hasMore = last < run.chunks
  local texts = hasMore and call('HMGET', runKey(id), 'name', 'report')
    or call('HMGET', runKey(id), 'name', 'report', 'questions', 'ending')
  local isLast = run.stage == 'ended' and not hasMore
  local mustLog = isLast and step.logs and run.status == 'failed' and not run.isLogged
  -- Whoever is told of a download may come for it later.
  local mustKeep = isLast and run.hasDownloads and not run.isKept
  if mustKeep then run.isKept, run.keptUntil = true, run.keptUntil - run.keepUnread + run.keepEnded end
  if isLast and (mustLog or mustKeep or run.watchers[inbox]) then
    run.isLogged, run.watchers[inbox] = run.isLogged or mustLog or nil, nil
    save(id, run)
  elseif not isLast and step.watches and now - (run.watchers[inbox] or 0) > 1000 then
    noteWatcher(id, run)
  end
  local head = {
    last = last, hasMore = hasMore, toggles = run.toggles, isCancelled = run.forceAfter ~= nil,
    mustLog = mustLog, wait = waitOf(id, run),
  }
  return { cjson.encode(head), entries, unpack(texts) }, size + #(texts[3] or '') + #(texts[4] or '')
end

-- Says that the run is still watched. Gives how often it has changed.
function steps.touch(step)
  local run = load(step.id)
  if not run or run.stage == 'shrunk' then return -1 end
  noteWatcher(step.id, run)
  if isActive(run) then review(step.id, run) end
  return run.changes
end

function steps.unwatch(step)
  local run = load(step.id)
  if not run or run.stage == 'shrunk' or not run.watchers[inbox] then return false end
  run.watchers[inbox], run.seenAt = nil, now
  save(step.id, run)
  if isActive(run) then review(step.id, run) end
  return false
end

function steps.cancel(step)
  local run = load(step.id)
  if isActive(run) then
    cancel(step.id, run, step.forceAfter)
  elseif not run and step.rules then
    run = add(step, true)
    -- Its start may be a slow upload.
    run.isKept = true
    cancel(step.id, run, 0)
  end
  return false
end

local function tellWorker(id, run)
  if run.stage == 'claimed' then wake(run.worker, id) end
  return false
end

function steps.toggle(step)
  local run = load(step.id)
  if not isActive(run) or step.toggles <= run.toggles then return false end
  run.toggles = step.toggles
  announce(step.id, run)
  return tellWorker(step.id, run)
end

function steps.taken(step)
  local run = load(step.id)
  if not isActive(run) or run.key or math.min(step.count, run.chunks) <= run.taken then return false end
  run.taken = math.min(step.count, run.chunks)
  call('XTRIM', chunksKey(step.id), 'MINID', whole(run.taken + 1))
  save(step.id, run)
  return run.isHeld and tellWorker(step.id, run) or false
end

function steps.answer(step, answer)
  local run = load(step.id)
  if not isActive(run) or run.open[step.number] ~= 'asked' then return false end
  run.open[step.number] = 'answered'
  save(step.id, run, 'answer:' .. step.number, answer)
  return tellWorker(step.id, run)
end

-- Gives whether files of it may now go.
function steps.forget(step)
  local run = load(step.id)
  if not run or run.stage ~= 'ended' then return not run end
  if isListed(step.id, run) then unlist(step.id, run)
  elseif not run.isKept or (step.isUnread and not run.key) then forget(step.id, run) end
  return run.key ~= nil or (step.isUnread and run.hasDownloads) or false
end

-- The runs whose files are this deployment's, by when their stage was last asked for.
local filesKey, FILES_MS = own .. 'files', 7 * 86400000

function steps.forgetFiles(step)
  local count = #call('ZRANGEBYSCORE', filesKey, '-inf', whole(now - step.idleMs))
  if count > 0 then call('ZREMRANGEBYRANK', filesKey, 0, count - 1) end
  return false
end

function steps.stage(step)
  local run = load(step.id)
  if not run and not step.isOwn and not call('ZSCORE', filesKey, step.id) then return 'foreign' end
  call('ZADD', filesKey, now, step.id)
  call('PEXPIRE', filesKey, FILES_MS)
  if not run then return 'unknown' end
  if run.stage == 'shrunk' then return 'gone' end
  if isActive(run) then return 'active' end
  return run.key and not isListed(step.id, run) and 'unlisted' or 'ended'
end
`
