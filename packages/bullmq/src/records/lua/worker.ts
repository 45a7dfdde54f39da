/** The steps of a worker. BullMQ's lock says whether it still has the job, and its claim that this copy does. */
export const WORKER = `
local function hasLock(step) return call('GET', lockKey(step.id)) == step.token end

local function steeringOf(run)
  return cjson.encode({
    stage = run.stage, status = run.status, toggles = run.toggles,
    taken = run.taken, forceAfter = run.forceAfter, asked = run.asked,
    attempt = run.attempt, mayRetry = isActive(run) and run.attempt < run.attempts,
  })
end

-- Starts are refused at maxmemory, as all other writes are. So the room to work off a backlog lies above
-- that, where nothing else can use it up. It has an end, since results may be larger than inputs.
local function hasRoomToWork()
  if not refusesWrites then return true end
  local memory = call('INFO', 'memory')
  local function bytes(name) return tonumber(string.match(memory, '\\n' .. name .. ':(%d+)')) or 0 end
  local limit = bytes('maxmemory')
  return bytes('used_memory') - bytes('mem_not_counted_for_evict') < limit + math.max(limit / 10, 4 * 2 ^ 20)
end

-- The one place where a run starts. So a job that BullMQ hands out twice still runs once.
function steps.claim(step)
  local id = step.id
  if not hasLock(step) then return { '{"stage":"lost"}' } end
  local run = load(id)
  if not run then return { '{"stage":"shrunk"}' } end
  if run.stage == 'claimed' and run.claim ~= step.claim then lose(id, run) end
  if not isActive(run) then return { steeringOf(run), call('HGET', runKey(id), 'ending') } end
  if run.stage == 'waiting' then
    if not hasRoomToWork() then error(refusesWrites, 0) end
    run.stage, run.attempt, run.writes = 'claimed', run.attempt + 1, 0
    run.claim, run.token, run.worker, run.missingAt = step.claim, step.token, inbox, nil
    -- Somebody may have promoted its job by hand.
    if run.isDelayed then call('ZREM', heldBackKey(run), id) end
    run.startedAt, run.isDelayed = now, nil
    tell(id, run, 'started')
    save(id, run)
    schedule(id, math.min(now + step.lockMs, run.key and math.huge or run.seenAt + run.abandonAfter))
  end
  call('PEXPIRE', lockKey(id), step.lockMs)
  local order = call('HGET', runKey(id), 'order')
  if not hasSave(run) then return { steeringOf(run), order }, #order end
  local counts = cjson.encode({ chunks = run.chunks, logSize = run.logSize, spentMs = run.spentMs })
  local texts = call('HMGET', runKey(id), 'save', 'report', 'questions')
  return { steeringOf(run), order, counts, unpack(texts) }, #order + #texts[1]
end

-- The chunks of this write are those that the save covers, so neither is ever stored without the other.
local function writeSave(step, run, saved)
  if saved ~= '' then call('HSET', runKey(step.id), 'save', saved) end
  if saved ~= '' or run.savedChunks ~= run.chunks then run.deaths = nil end
  run.savedChunks, run.saveSize, run.logSize = run.chunks, step.saveSize, step.logSize
  run.spentMs = step.spentMs or run.spentMs
end

-- Gives whether an end that has a cause needs no more.
local function endAttempt(step, run, ending)
  if mayGoOn(run, step.cause) then requeue(step.id, run, step.cause, ending)
  elseif step.cause == 'stop' and run.forceAfter then finish(step.id, run, 'cancelled', NO_RESULT)
  else return false end
  return true
end

local function write(step, run, report, questions, chunks, ending, saved)
  local id = step.id
  if step.cause and chunks == '' and endAttempt(step, run, ending) then return end
  if ending ~= '' and chunks == '' and finishBriefly(id, run, step.status, ending, report) then return end
  local size = RUN_SIZE + run.inputSize + step.size
  -- The failure for lack of room is kept, or nothing would say why the run ended.
  if size > run.size and not step.isForced and not hasRoom(run, size - run.size) then error('NO_ROOM') end
  resize(run, size)
  run.writes, run.isHeld = step.number, step.isHeld
  if chunks ~= '' then
    run.chunks = step.chunks
    call('XADD', chunksKey(id), whole(run.chunks) .. '-0', 'chunks', chunks)
  end
  if step.saveSize then writeSave(step, run, saved) end
  local fields = report ~= '' and { 'report', report } or {}
  if questions ~= '' then
    local open = {}
    for _, number in ipairs(step.open) do open[number] = run.open[number] or 'asked' end
    for number in pairs(run.open) do
      if not open[number] then call('HDEL', runKey(id), 'answer:' .. number) end
    end
    run.open, run.asked = open, step.asked
    table.insert(fields, 'questions')
    table.insert(fields, questions)
  end
  if ending ~= '' then
    call('HSET', runKey(id), 'report', report)
    run.hasDownloads = step.hasDownloads
    run.isKept = run.isKept or (step.hasDownloads and run.hasTitle)
    finish(id, run, step.status, ending)
  elseif #fields > 0 or chunks ~= '' then announce(id, run, unpack(fields))
  else save(id, run) end
end

-- BullMQ wakes no idle worker for a job with a priority that is put back.
function steps.wakeWorker()
  call('ZADD', bull .. 'marker', 0, '0')
  return false
end

-- After a failover, Redis may lack what it once took. To go on would leave a gap in the chunks, or
-- a question that nobody can answer. Lost progress does no harm.
local function failIfBehind(step, run)
  if run.chunks >= step.storedChunks and run.asked >= step.storedAsked then return end
  local message = 'Redis has lost some chunks or a question of this run, in a failover or a crash.'
  run.claim = nil
  fail(step.id, run, 'RUN_LOST', message)
  table.insert(chores, { 'fail', step.id, 'RUN_LOST: ' .. message })
end

-- Writes what is new, renews the lock, and gives how the run has been steered. An empty text is no change.
function steps.sync(step, ...)
  local id = step.id
  local run = load(id)
  if isActive(run) then failIfBehind(step, run) end
  if not hasLock(step) then return { '{"stage":"lost"}' } end
  if not run then return { '{"stage":"shrunk"}' } end
  if run.stage ~= 'shrunk' and run.claim ~= step.claim then return { '{"stage":"lost"}' } end
  if run.stage == 'claimed' and step.number > run.writes then write(step, run, ...) end
  call('PEXPIRE', lockKey(id), step.lockMs)
  if run.stage ~= 'claimed' then return { cjson.encode({ stage = run.stage, status = run.status }) } end
  local reply = { steeringOf(run) }
  for number, state in pairs(run.open) do
    if state == 'answered' then
      table.insert(reply, number)
      table.insert(reply, call('HGET', runKey(id), 'answer:' .. number))
    end
  end
  return reply
end
`
