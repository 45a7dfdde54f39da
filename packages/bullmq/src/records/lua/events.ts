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

-- Takes some events off the list. They are kept until the listener's next number, in case the reply is lost.
function steps.events(step)
  listener = inbox
  call('SET', listenerKey, inbox, 'PX', LISTENER_MS)
  local takenKey = own .. 'taken:' .. step.listener
  local taken = call('HMGET', takenKey, 'number', 'events')
  if taken[1] == step.number then return taken[2] end
  if taken[1] then call('DEL', takenKey) end
  local events = step.most > 0 and call('LRANGE', eventsKey, 0, step.most - 1) or {}
  if #events == 0 then return '[]' end
  local text = '[' .. table.concat(events, ',') .. ']'
  call('LTRIM', eventsKey, #events, -1)
  call('HSET', takenKey, 'number', step.number, 'events', text)
  call('PEXPIRE', takenKey, LISTENER_MS)
  return text, #text
end
`
