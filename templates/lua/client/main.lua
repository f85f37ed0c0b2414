---@type HotdropClient
local hotdrop = exports.hotdrop

-- Hotdrop draws the marker and the prompt, and removes them when this resource stops.
hotdrop:CreateWorldPoint(PointId, { label = Translate('point'), location = Config.location })

AddEventHandler('hotdrop:pointUsed', function(point)
  -- The client only asks. Whether, what and how many are for the server to decide.
  if point.id == PointId then TriggerServerEvent(Events.collect) end
end)
