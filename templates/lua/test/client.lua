-- Plays the player's part, when test/server.lua asks for it.
local moves = {}

-- Nobody presses keys in the sandbox, so this raises the event that E would.
function moves.usePoint()
  assert(exports.hotdrop:HasPoint(PointId), 'the supply point should exist')
  TriggerEvent('hotdrop:pointUsed', { id = PointId })
end

function moves.cheat()
  for _ = 1, 5 do
    TriggerServerEvent(Events.collect, Config.item.name, 100)
  end
end

RegisterNetEvent('test:play', function(move)
  moves[move]()
  TriggerServerEvent('test:done')
end)

TriggerServerEvent('test:done')
