---@type HotdropServer
local hotdrop = exports.hotdrop

-- In a thread, since some inventories make this wait.
CreateThread(function()
  if not hotdrop:GetItemDefinition(Config.item.name) then hotdrop:AddCustomItem(Config.item) end
end)

-- For other resources: exports['__NAME__']:GetWaitSeconds(characterId)
exports('GetWaitSeconds', function(characterId)
  return Cooldown.secondsLeft(characterId)
end)
