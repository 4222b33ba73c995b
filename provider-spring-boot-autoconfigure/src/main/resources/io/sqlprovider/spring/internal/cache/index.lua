-- Keeps the index of one cache: a sorted set of its entries' keys, scored by when they expire. Both operations return a
-- verdict, and then a line for each key that the caller has to delete. The script touches only the index, because a
-- cluster keeps the entries on other nodes.
local index, operation = KEYS[1], ARGV[1]

-- The rest of the memory is left to the versions and to the application.
local FULL = 0.8
local LARGEST_ENTRY = 0.1

local function withOldest(count, verdict)
  local reply = { verdict }
  if count > 0 then
    local popped = redis.call('ZPOPMIN', index, math.min(count, 1000))
    for i = 1, #popped, 2 do
      reply[#reply + 1] = popped[i]
    end
  end
  return table.concat(reply, '\n')
end

if operation == 'shrink' then
  return withOldest(math.ceil(redis.call('ZCARD', index) / 8), 'shrunk')
end

-- 'admit', the entry's key, its length in bytes, its life in milliseconds, and the most entries of its cache
local key, length, life, size = ARGV[2], tonumber(ARGV[3]), tonumber(ARGV[4]), tonumber(ARGV[5])

-- A server may forbid INFO. The size is then the only limit.
local info = redis.pcall('INFO', 'memory')
if type(info) == 'string' then
  local limit = tonumber(string.match(info, '\nmaxmemory:(%d+)') or 0)
  if limit > 0 then
    if (string.match(info, 'maxmemory_policy:(%S+)') or 'noeviction') ~= 'noeviction' then
      return 'store'
    elseif length > limit * LARGEST_ENTRY then
      return 'skip'
    elseif tonumber(string.match(info, 'used_memory:(%d+)') or 0) + length > limit * FULL then
      return 'full'
    end
  end
end

local time = redis.call('TIME')
local millis = time[1] * 1000 + time[2] / 1000
redis.call('ZREMRANGEBYSCORE', index, '-inf', millis)
redis.call('ZREM', index, key)
local reply = withOldest(redis.call('ZCARD', index) + 1 - size, 'store')
redis.call('ZADD', index, millis + life, key)
if redis.call('PTTL', index) < life then
  redis.call('PEXPIRE', index, ARGV[4])
end
return reply
