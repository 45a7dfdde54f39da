import { HELD_BACK_MS } from '../bull-jobs.js'

/**
 * Lets owners take turns, and caps how many of an owner's runs are at work. BullMQ starts the job with
 * the lowest score, which is its priority and then a counter. This only moves a job forward among those
 * of its priority, so one that is never moved starts where it always would have.
 */
export const TURNS = `
local prioritizedKey = bull .. 'prioritized'
-- The range of scores that BullMQ gives to one priority.
local BAND = 2 ^ 32

local function firstScoreAfter(score, last)
  return tonumber(call('ZRANGEBYSCORE', prioritizedKey, '(' .. whole(score), whole(last), 'WITHSCORES', 'LIMIT', 0, 1)[2])
end

-- Jobs with one score are a round, in which each owner has one run at most. A job joins the round after
-- that of its owner's last, or else the second. The first takes no more, so newcomers cannot hold up the rest.
local function takeTurn(id, run)
  local score = tonumber(call('ZSCORE', prioritizedKey, id))
  local place = score and call('ZSCORE', activeKey(run), id)
  if not place then return end
  -- A job that was handed back has this score, and is in no round.
  local front = score - score % BAND
  local lastId = call('ZREVRANGEBYSCORE', activeKey(run), '(' .. place, whole(front), 'LIMIT', 0, 1)[1]
  local round = lastId and tonumber(call('ZSCORE', prioritizedKey, lastId))
  if not round or round <= front then round = firstScoreAfter(front, score) end
  local nextRound = round and firstScoreAfter(round, score)
  if nextRound and nextRound < score then call('ZADD', prioritizedKey, whole(nextRound), id) end
end

-- A run that is held back has a job that is delayed for years. This does what BullMQ's promote does.
local function promote(id, run)
  if call('ZREM', bull .. 'delayed', id) == 0 then return end
  call('HSET', bull .. id, 'delay', 0)
  call('ZADD', prioritizedKey, whole(run.priority * BAND + call('INCR', bull .. 'pc') % BAND), id)
  call('ZADD', bull .. 'marker', 0, '0')
  takeTurn(id, run)
end

-- Lets go of as many of the owner's runs as the cap has room for.
local function letThrough(ofOwner)
  local key = heldBackKey(ofOwner)
  for id in function() return call('ZRANGE', key, 0, 0)[1] end do
    local run = load(id)
    local isWaiting = run and run.stage == 'waiting' and run.isDelayed
    if isWaiting and tonumber(call('HGET', ownerKey(run), 'runs')) - call('ZCARD', key) >= run.running then return end
    call('ZREM', key, id)
    if isWaiting then promote(id, run) end
  end
end

-- For a run that may have been let through before its job was there, or whose room a run with no cap has freed.
local function reviewDelay(id, run)
  letThrough(run)
  if not call('ZSCORE', heldBackKey(run), id) then promote(id, run) end
end

-- Lists a run among its owner's active ones, of which there are now so many.
local function enrol(id, run, active)
  local place = whole(run.priority * BAND + call('HINCRBY', ownerKey(run), 'turns', 1) % BAND)
  call('ZADD', activeKey(run), place, id)
  run.isDelayed = run.running and active > run.running or nil
  if run.isDelayed then call('ZADD', heldBackKey(run), place, id) end
end

local function unenrol(id, run)
  if not run.owner then return end
  call('HINCRBY', ownerKey(run), 'runs', -1)
  call('ZREM', activeKey(run), id)
  if run.isDelayed then call('ZREM', heldBackKey(run), id) end
  if run.running then letThrough(run) end
end

-- A run may be cancelled before its job is added. No worker would ever take such a job if it is held back.
local function removeIfStray(id)
  local isRead, run = pcall(load, id)
  if not isRead or isActive(run) then return end
  local job = call('HMGET', bull .. id, 'data', 'delay')
  local isHeldBack = tonumber(job[2] or 0) == ${HELD_BACK_MS} and string.find(job[1], '^{"meanwhile":')
  if isHeldBack then table.insert(chores, { 'remove', id }) end
end

-- For the strays of a process that died. It looks at a few delayed jobs, from this fraction of them on.
local function sweepDelayed(fraction)
  local count, few = call('ZCARD', bull .. 'delayed'), 20
  if count == 0 then return end
  local from = math.floor(fraction * math.ceil(count / few)) * few
  for _, id in ipairs(call('ZRANGE', bull .. 'delayed', from, from + few - 1)) do removeIfStray(id) end
end

-- Follows the adding of a job.
function steps.place(step)
  local run = load(step.id)
  if not isActive(run) then removeIfStray(step.id) end
  if not run or run.stage ~= 'waiting' then return false end
  if run.isDelayed then reviewDelay(step.id, run) else takeTurn(step.id, run) end
  return false
end

function steps.active(step)
  local runs = {}
  for _, id in ipairs(call('ZRANGE', activeKey(step), 0, -1)) do
    local run = load(id)
    if isActive(run) then
      local times = { createdAt = run.createdAt, startedAt = run.stage == 'claimed' and run.startedAt or nil }
      table.insert(runs, { cjson.encode(times), call('HGET', runKey(id), 'job') })
    end
  end
  return runs
end
`
