import { MAX_DEATHS } from '@meanwhile/core/internal'
import { NO_RESULT } from '../format.js'

/** What ends a run when nobody else will: its worker has died, its job is gone, or its caller has. */
export const REVIEW = `
-- After an outage everybody seems gone, so they get this long from the first sight of it.
local DOUBT_MS = 5000
local LOST = "The run's worker died, or was cut off from Redis for longer than its lockDuration."

local NO_RESULT = '${JSON.stringify(NO_RESULT)}'

-- To go on from a save that does not cover every stored chunk would repeat some.
local function hasSave(run) return run.savedChunks == run.chunks end

-- The cause is 'stop' where the worker is closing, 'death' or 'throw'.
local function mayGoOn(run, cause)
  if run.forceAfter then return false end
  if hasSave(run) and cause == 'death' then return (run.deaths or 0) + 1 < ${MAX_DEATHS} end
  -- To start over would repeat the chunks.
  if not hasSave(run) and run.chunks > 0 then return false end
  if cause == 'stop' then return hasSave(run) or run.attempts > 1 end
  return run.attempt < run.attempts
end

local function requeue(id, run, cause, ending)
  run.stage = 'waiting'
  tell(id, run, 'interrupted', cause ~= 'stop' and ending)
  if cause == 'death' and hasSave(run) then run.deaths = (run.deaths or 0) + 1 end
  -- The attempt is given back.
  if cause == 'stop' or (cause == 'death' and hasSave(run)) then run.attempts = run.attempts + 1 end
  if not hasSave(run) then
    closeQuestions(id, run)
    resize(run, RUN_SIZE + run.inputSize)
    call('HDEL', runKey(id), 'report')
  end
  announce(id, run)
end

local function lose(id, run)
  run.claim = nil
  if mayGoOn(run, 'death') then requeue(id, run, 'death', failure('RUN_LOST', LOST))
  elseif not hasSave(run) then fail(id, run, 'RUN_LOST', LOST)
  elseif run.forceAfter then finish(id, run, 'cancelled', NO_RESULT)
  else fail(id, run, 'RUN_LOST', LOST .. ' That makes ${MAX_DEATHS} deaths in a row with no new save.') end
end

local function cancel(id, run, forceAfter)
  if run.stage == 'waiting' then
    finish(id, run, 'cancelled', NO_RESULT)
    table.insert(chores, { 'remove', id })
  else
    run.forceAfter = math.min(run.forceAfter or forceAfter, forceAfter)
    announce(id, run)
    wake(run.worker, id)
  end
end

-- Says whether a suspicion has lasted, and notes when it began.
local function isCertain(id, run, since, isSuspect)
  if isSuspect ~= (run[since] ~= nil) then
    run[since] = isSuspect and now or nil
    save(id, run)
  end
  return isSuspect and now - run[since] >= DOUBT_MS
end

local function reviewJob(id, run)
  local job = call('HMGET', bull .. id, 'timestamp', 'finishedOn', 'failedReason')
  if job[2] then
    local code, message = string.match(job[3] or '', '^(PROTOCOL_MISMATCH): (.*)')
    fail(id, run, code or 'RUN_LOST', message or 'Something other than bullWorker took the job. Give Meanwhile a queue of its own.')
  elseif isCertain(id, run, 'missingAt', not job[1]) then
    fail(id, run, 'RUN_LOST', "The run's job is not in the queue. It was removed, or its caller died while adding it.")
  end
end

local function review(id, run)
  if run.stage == 'claimed' and call('GET', lockKey(id)) ~= run.token then
    lose(id, run)
    -- With no worker left, BullMQ would show it as active for ever.
    if run.stage == 'ended' then table.insert(chores, { 'fail', id, 'RUN_LOST: ' .. LOST }) end
  end
  if run.stage == 'waiting' then reviewJob(id, run) end
  if run.stage == 'waiting' and run.isDelayed then reviewDelay(id, run) end
  -- A run that is cancelled already may still need its deadline for the kill.
  local function mayAbandon() return not run.key and (run.forceAfter or math.huge) > run.abandonedForceAfter end
  local abandonedAt = mayAbandon() and run.seenAt + run.abandonAfter
  if abandonedAt and isActive(run) then
    local isLate = now >= abandonedAt
    if isCertain(id, run, 'unseenAt', isLate) or (isLate and not next(run.watchers)) then
      cancel(id, run, run.abandonedForceAfter)
    end
  end
  if not isActive(run) then return end

  -- One that has waited long is looked at seldom, so a long queue costs little.
  local at = now + math.max(DOUBT_MS, math.min((now - run.createdAt) / 2, 600000))
  if run.stage == 'claimed' then at = now + call('PTTL', lockKey(id)) + 1
  elseif run.missingAt then at = run.missingAt + DOUBT_MS end
  if mayAbandon() then
    at = math.min(at, run.unseenAt and run.unseenAt + DOUBT_MS or abandonedAt)
  end
  schedule(id, at)
end

local function sweepRun(id)
  local run = load(id)
  if isActive(run) then review(id, run)
  elseif not run or run.stage ~= 'ended' then call('ZREM', dueKey, id)
  elseif now < run.keptUntil then schedule(id, run.keptUntil)
  elseif isWatched(run) then schedule(id, now + 1000)
  else shrink(id, run, 0) end
end

-- Every open queue and worker takes this step now and then. Gives whether more runs are due.
function steps.sweep(step)
  wake(inbox, '')
  local due = call('ZRANGEBYSCORE', dueKey, '-inf', now, 'LIMIT', 0, step.limit)
  for _, id in ipairs(due) do
    -- It holds up no other run, and gets another look, since the trouble may pass.
    if not pcall(sweepRun, id) then schedule(id, now + 60000) end
  end
  sweepDelayed(step.random)
  -- BullMQ removes an old job only when another one ends, and its events only by their number.
  local keepEnded = tonumber(call('HGET', bull .. 'meta', 'meanwhileKeepEnded'))
  if keepEnded and keepEnded < now then
    call('XTRIM', bull .. 'events', 'MINID', whole(now - keepEnded))
    for _, set in ipairs({ 'completed', 'failed' }) do
      local oldest = call('ZRANGE', bull .. set, 0, 0, 'WITHSCORES')[2]
      if oldest and tonumber(oldest) < now - keepEnded then
        table.insert(chores, { 'clean', set, whole(keepEnded) })
      end
    end
  end
  return #due == step.limit
end
`
