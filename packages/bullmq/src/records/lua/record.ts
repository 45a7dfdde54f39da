import { ID_MS, VERSION } from '../format.js'

/** How a run's record is read, written and removed. The other parts of the script build on this. */
export const RECORD = `
local call = redis.call
-- The prefixes of our keys and of BullMQ's, and the channel of the process that calls.
local own, bull, inbox = ARGV[1], ARGV[2], ARGV[3]
local time = call('TIME')
local now = time[1] * 1000 + math.floor(time[2] / 1000)
-- Each run, by when it must be looked at next.
local dueKey = own .. 'due:${VERSION}'
-- What a record counts for besides its values.
local RUN_SIZE = 2000
-- How long the id of a run that came through a server is known at least, in case its start is sent again.
local ID_MS = ${ID_MS}
-- A watcher that has not been heard of for this long is gone.
local WATCH_MS = 15000

local function runKey(id) return own .. 'run:' .. id end
local function chunksKey(id) return own .. 'chunks:' .. id end
local function pointerKey(run) return own .. 'key:' .. run.key end
local function ownerKey(run) return own .. 'owner:' .. run.owner end
local function unlistedKey(run) return own .. 'unlisted:' .. run.owner end
local function activeKey(run) return own .. 'active:' .. run.owner end
local function heldBackKey(run) return own .. 'held-back:' .. run.owner end
local function lockKey(id) return bull .. id .. ':lock' end
local function whole(number) return string.format('%.0f', math.ceil(number)) end

-- The runs that have news, for each channel. They are published together at the end.
local news = {}
-- What the process that calls is to do in BullMQ.
local chores = {}

local function wake(channel, line)
  news[channel] = news[channel] or {}
  table.insert(news[channel], line)
end

-- About how many bytes this command has read. It bounds the reply, and how long others wait for Redis.
local bytesRead = 0

local function load(id)
  local text = call('HGET', runKey(id), 'state')
  if not text then return nil end
  bytesRead = bytesRead + #text
  local run = cjson.decode(text)
  if run.version ~= ${VERSION} then error('UNKNOWN_VERSION ' .. tostring(run.version)) end
  return run
end

local function isActive(run) return run and (run.stage == 'waiting' or run.stage == 'claimed') end

local function isWatched(run)
  for _, seenAt in pairs(run.watchers) do
    if now - seenAt < WATCH_MS then return true end
  end
  return false
end

local function save(id, run, ...)
  call('HSET', runKey(id), 'state', cjson.encode(run), ...)
end

-- Saves a change that watchers are to hear of.
local function announce(id, run, ...)
  run.changes = run.changes + 1
  save(id, run, ...)
  for channel in pairs(run.watchers) do wake(channel, id) end
end

local function schedule(id, at) call('ZADD', dueKey, whole(at), id) end

-- Sets how many bytes a run holds. Only runs that came through serveJobs have an owner to charge.
local function resize(run, size)
  if run.owner and size ~= run.size then
    local total = call('HINCRBY', ownerKey(run), 'bytes', whole(size - run.size))
    if total <= 0 then call('DEL', ownerKey(run), unlistedKey(run), activeKey(run), heldBackKey(run)) end
  end
  run.size = size
end

local function isListed(id, run) return run.key and call('GET', pointerKey(run)) == id end

local function remove(id, run)
  if isListed(id, run) then call('DEL', pointerKey(run))
  elseif run.key and run.owner then call('LREM', unlistedKey(run), 0, id) end
  call('DEL', runKey(id), chunksKey(id))
  call('ZREM', dueKey, id)
  resize(run, 0)
end

-- Leaves only how the run ended, for a copy of its start that is still on its way, and for its worker.
local function shrink(id, run, keptMs, ...)
  remove(id, run)
  if run.owner then keptMs = math.max(keptMs, run.createdAt + ID_MS - now) end
  if keptMs <= 0 then return end
  save(id, { version = run.version, stage = 'shrunk', status = run.status }, ...)
  call('PEXPIRE', runKey(id), whole(keptMs))
end

-- Once a script has written, a Redis that is out of memory lets it go on. So this asks first whether it
-- is, to refuse new records, and then writes, so that the runs which it has can still end.
local function mentions(text) return string.find(ARGV[4], text, 1, true) end
local mayBeRefused = mentions('"rules"') or mentions('"step":"claim"')
local refusesWrites = mayBeRefused and redis.pcall('SET', own .. 'probe', '').err
call('DEL', own .. 'probe')

local steps = {}
`
