-- Kept by character, since server ids are reused, and in KVP, so that a restart resets nothing.
Cooldown = {}

local function keyOf(characterId)
  return ('readyAt:%s'):format(characterId)
end

---@param characterId string
---@return number
function Cooldown.secondsLeft(characterId)
  local readyAt = tonumber(GetResourceKvpString(keyOf(characterId)) or 0)
  return math.max(0, readyAt - os.time())
end

---@param characterId string
function Cooldown.start(characterId)
  SetResourceKvp(keyOf(characterId), tostring(os.time() + Config.cooldownMinutes * 60))
end

---@param characterId string
function Cooldown.cancel(characterId)
  DeleteResourceKvp(keyOf(characterId))
end
