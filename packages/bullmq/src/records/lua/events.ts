/** The line of a message that says that events wait. No run has this id. */
export const EVENTS = 'events'

/**
 * The events for `onRun`. Each is written in the step that makes it true, by whichever process takes that,
 * and waits in one list for the first listener that comes.
 */
export const EVENT_LIST = `
local eventsKey, listenerKey = own .. 'events', own .. 'listener'
-- Events are kept for so long after the last listener has gone, and only so many.
local LISTENER_MS, MOST_EVENTS = 86400000, 20000
-- The channel of the latest listener, or false. It is read once for each command.
local listener

local function tell(id, run, kind, ending)
  if listener == nil then listener = call('GET', listenerKey) end
  -- A start that was refused has no job, and is no run.
  local job = listener and call('HGET', runKey(id), 'job')
  if not job then return end
  local head = {
    type = kind, attempt = run.attempt, status = run.status,
    createdAt = run.createdAt, startedAt = run.startedAt, endedAt = kind ~= 'started' and now or nil,
  }
  local count = call('RPUSH', eventsKey, '[' .. cjson.encode(head) .. ',' .. job .. ',' .. (ending or 'null') .. ']')
  if count > MOST_EVENTS then call('LTRIM', eventsKey, -MOST_EVENTS, -1) end
  if count > 1 then return end
  call('PEXPIRE', eventsKey, LISTENER_MS)
  wake(listener, '${EVENTS}')
end

-- The listeners that hold events, by when each counts as dead.
local takersKey, SILENCE_MS = own .. 'takers', 30000
local function takenKey(name) return own .. 'taken:' .. name end

-- Gives one batch that a dead listener had not dealt with.
local function takeFromDead(name)
  local dead = call('ZRANGEBYSCORE', takersKey, '-inf', now, 'LIMIT', 0, 1)[1]
  if not dead or dead == name then return nil end
  local batches = call('HGETALL', takenKey(dead))
  if batches[1] then call('HDEL', takenKey(dead), batches[1]) end
  if not batches[3] then call('ZREM', takersKey, dead) end
  return batches[2]
end

local function takeNew(most)
  local events = call('LRANGE', eventsKey, 0, most - 1)
  if #events == 0 then return nil end
  call('LTRIM', eventsKey, #events, -1)
  return '[' .. table.concat(events, ',') .. ']'
end

-- Gives a listener a batch of events. It is kept under its number until the listener says that it is done.
function steps.events(step)
  listener = inbox
  call('SET', listenerKey, inbox, 'PX', LISTENER_MS)
  local key = takenKey(step.listener)
  for _, number in ipairs(step.done) do call('HDEL', key, number) end
  local batch = call('HGET', key, step.number)
  if not batch and step.most > 0 then batch = takeFromDead(step.listener) or takeNew(step.most) end
  if batch then call('HSET', key, step.number, batch) end
  if call('PEXPIRE', key, LISTENER_MS) == 1 then
    call('ZADD', takersKey, whole(now + SILENCE_MS), step.listener)
    call('PEXPIRE', takersKey, LISTENER_MS)
  elseif #step.done > 0 then call('ZREM', takersKey, step.listener) end
  return batch or '[]', #(batch or '')
end
`
