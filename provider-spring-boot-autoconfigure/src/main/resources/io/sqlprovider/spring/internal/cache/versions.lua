-- Keeps the versions of all tables in one hash, so that Redis keeps or loses them together. docs/caching.md describes
-- its fields. Arguments: the operation, the grace period in milliseconds, and then the operation's own.
local key, operation, grace = KEYS[1], ARGV[1], tonumber(ARGV[2])
local MOST_NAMES = 10000

local time = redis.call('TIME')
local now = time[1] * 1000000 + time[2]
local millis = math.floor(now / 1000)

-- For a status, the one read also brings the versions of its names.
local fields = { 'epoch', 'clock', 'leases' }
if operation == 'status' then
  for i = 3, #ARGV do
    fields[#fields + 1] = 't:' .. ARGV[i]
  end
end
local head = redis.call('HMGET', key, unpack(fields))
local epoch, clock = head[1], tonumber(head[2] or 0)
local leases = cjson.decode(head[3] or '{}')

-- Every cache hit waits for a status, so while no lease is overdue it is answered here. Formatting a number is slow, so the
-- answer is made of the texts that were read.
if operation == 'status' and epoch and head[2] then
  local overdue, last = false, '0'
  for _, lease in pairs(leases) do
    overdue = overdue or lease.due <= millis
  end
  for i = 4, #fields do
    if head[i] and tonumber(head[i]) > tonumber(last) then
      last = head[i]
    end
  end
  if not overdue then
    local micros = string.sub('00000' .. time[2], -6)
    return table.concat({ epoch, head[2], time[1] .. micros, last }, ' ')
  end
end

local changed = false

local function digits(number)
  return string.format('%.0f', number)
end

local function version(name)
  return tonumber(redis.call('HGET', key, 't:' .. name) or 0)
end

local function advance(names, hold)
  clock = math.max(clock + 1, now)
  for _, name in ipairs(names) do
    redis.call('HSET', key, 't:' .. name, digits(math.max(version(name), clock + hold)))
  end
  changed = true
end

local function namesFrom(first)
  local names = {}
  for i = first, #ARGV do
    names[#names + 1] = ARGV[i]
  end
  return names
end

-- Applications that make up table names would otherwise fill the server.
local function forgetNames()
  local latest, fields = clock, redis.call('HGETALL', key)
  for i = 1, #fields, 2 do
    if string.sub(fields[i], 1, 2) == 't:' then
      latest = math.max(latest, tonumber(fields[i + 1]))
      redis.call('HDEL', key, fields[i])
    end
  end
  redis.call('HSET', key, 't:*', digits(latest))
end

-- Returns the names that overdue leases block. A lease that has blocked for the grace period is given up.
local function blockedNames()
  local blocked = {}
  for id, lease in pairs(leases) do
    if lease.due <= millis then
      if not lease.noticed then
        lease.noticed = millis
        changed = true
      end
      if millis - lease.noticed >= grace then
        advance(lease.names, 0)
        leases[id] = nil
      else
        for _, name in ipairs(lease.names) do
          blocked[name] = true
        end
      end
    end
  end
  return blocked
end

local operations = {}

-- names...
function operations.status()
  local blocked, last = blockedNames(), 0
  for _, name in ipairs(namesFrom(3)) do
    if blocked[name] then
      return '-1'
    end
    last = math.max(last, version(name))
  end
  return digits(last)
end

-- writer, names...
function operations.mark()
  leases['w:' .. ARGV[3]] = { due = 0, noticed = millis, names = namesFrom(4) }
  changed = true
  return ''
end

-- writer, hold in microseconds, names...
function operations.advance()
  leases['w:' .. ARGV[3]] = nil
  advance(namesFrom(5), tonumber(ARGV[4]))
  return ''
end

-- instance, when its next beat is due ('' to leave), whether it missed a write, an epoch in case one is needed, the epoch,
-- clock and instances that it last saw, and the writers whose marks it could not drop
function operations.beat()
  local seenEpoch, seenClock = ARGV[7], tonumber(ARGV[8])
  local lost = not epoch or (epoch == seenEpoch and clock < seenClock)
  epoch = epoch or ARGV[6]
  if lost or epoch ~= seenEpoch then
    -- The others may be writing unheard until they are back too.
    for id in string.gmatch(ARGV[9], '%S+') do
      leases[id] = leases[id] or { due = 0, names = { '*' } }
    end
  end
  advance((lost or ARGV[5] == 'true') and { '*' } or {}, 0)
  for writer in string.gmatch(ARGV[10], '%S+') do
    leases['w:' .. writer] = nil
  end
  leases['i:' .. ARGV[3]] = ARGV[4] ~= '' and { due = tonumber(ARGV[4]), names = { '*' } } or nil
  if redis.call('HLEN', key) > MOST_NAMES then
    forgetNames()
  end
  blockedNames()
  local instances = {}
  for id in pairs(leases) do
    if string.sub(id, 1, 2) == 'i:' then
      instances[#instances + 1] = id
    end
  end
  return table.concat(instances, ' ')
end

if not epoch and operation ~= 'beat' then
  return redis.error_reply('ERR The versions of the tables are gone, and an instance has to start them again')
end
local result = operations[operation]()
if changed then
  redis.call('HSET', key, 'epoch', epoch, 'clock', digits(clock), 'leases', cjson.encode(leases))
end
return table.concat({ epoch, digits(clock), digits(now), result }, ' ')
