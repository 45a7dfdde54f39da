/** How a run ends, and how long it is kept after that. */
export const ENDING = `
-- The fast path for a small end that only its caller wants: it goes with the message, and is kept only
-- in case that is lost. This saves a read and a forget, which is half of what a quick run costs Redis.
local function finishBriefly(id, run, status, ending, report)
  if run.key or run.owner or run.chunks > 0 or #ending > 1000 or run.keepUnread < 60000 then return false end
  run.status = status
  tell(id, run, 'ended', status == 'failed' and ending)
  shrink(id, run, run.keepUnread, 'ending', ending, 'report', report)
  for channel in pairs(run.watchers) do wake(channel, id .. '\\t' .. report .. '\\t' .. ending) end
  run.stage = 'shrunk'
  return true
end

local function closeQuestions(id, run)
  -- One at a time, since unpack takes under 8,000 values.
  for number, state in pairs(run.open) do
    if state == 'answered' then call('HDEL', runKey(id), 'answer:' .. number) end
  end
  run.open = {}
  call('HDEL', runKey(id), 'questions')
end

local function finish(id, run, status, ending)
  run.stage, run.status = 'ended', status
  run.keptUntil = now + (run.isKept and run.keepEnded or run.keepUnread)
  unenrol(id, run)
  endInList(id, run, ending)
  tell(id, run, 'ended', status == 'failed' and ending)
  -- A failed run keeps its last good save, for whoever looks into it.
  local saveSize = status ~= 'failed' and run.saveSize or 0
  if saveSize > 0 then call('HDEL', runKey(id), 'save') end
  resize(run, math.max(run.size - run.inputSize - saveSize, RUN_SIZE))
  closeQuestions(id, run)
  call('HDEL', runKey(id), 'order')
  announce(id, run, 'ending', ending)
  schedule(id, math.max(run.keptUntil, now + 1000))
end

local function failure(code, message) return cjson.encode({ status = 'failed', code = code, message = message }) end

local function fail(id, run, code, message) finish(id, run, 'failed', failure(code, message)) end

local function forget(id, run) shrink(id, run, math.max(run.keptUntil - now, 1000)) end

-- Its key no longer finds it, but a tab that has lost its connection may yet come for its end.
local function unlist(id, run)
  call('DEL', pointerKey(run))
  run.keptUntil = math.min(run.keptUntil, now + run.keepUnread)
  save(id, run)
  schedule(id, run.keptUntil)
  if not run.owner then return end
  dropDownloads(id, run)
  call('LPUSH', unlistedKey(run), id)
  call('LTRIM', unlistedKey(run), 0, 99)
end

-- Says whether the owner may hold so many bytes more. Unlisted runs that nobody reads go to make room.
local function hasRoom(run, bytes)
  local function fits() return (tonumber(call('HGET', ownerKey(run), 'bytes')) or 0) + bytes <= run.memory end
  if not run.owner or fits() then return true end
  for _, oldId in ipairs(call('LRANGE', unlistedKey(run), 0, -1)) do
    local old = load(oldId)
    if old and old.stage == 'ended' and not isWatched(old) then forget(oldId, old) end
  end
  return fits()
end
`
