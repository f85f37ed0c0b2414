---@type HotdropServer
local hotdrop = exports.hotdrop

local function isAtPoint(player)
  local ped = GetPlayerPed(player)
  return ped ~= 0
    and GetPlayerRoutingBucket(player) == Config.routingBucket
    and #(GetEntityCoords(ped) - Config.location) <= Config.reach
end

-- Any player can send this event, from anywhere, as often as they like and with any arguments.
-- So it takes none, and the server checks everything for itself.
RegisterNetEvent(Events.collect, function()
  local player = source -- Copied, because `source` changes as soon as anything waits.
  local characterId = hotdrop:GetCharacterId(player)
  if not characterId then return end

  if not isAtPoint(player) then
    hotdrop:Notify(player, Translate('too_far'), 'error')
    return
  end

  local minutes = math.ceil(Cooldown.secondsLeft(characterId) / 60)
  if minutes > 0 then
    hotdrop:Notify(player, Translate('too_soon', { minutes = minutes }), 'error')
    return
  end

  -- Started before the give, which can wait: a second request must not get in meanwhile.
  Cooldown.start(characterId)
  local mustFit = true
  if hotdrop:AddItemToPlayer(Config.item.name, player, characterId, Config.count, nil, mustFit) then
    hotdrop:Notify(player, Translate('collected'), 'success')
  else
    Cooldown.cancel(characterId)
    hotdrop:Notify(player, Translate('not_given'), 'error')
  end
end)
