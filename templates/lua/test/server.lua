---@type HotdropServer
local hotdrop = exports.hotdrop

-- The sandbox's first player, whose inventory is empty and carries 50 kg.
local PLAYER, CHARACTER, INVENTORY = 1, 'char1', 'playerinventory-char1'

local clientDone = promise.new()
RegisterNetEvent('test:done', function()
  if tonumber(source) == PLAYER then clientDone:resolve() end
end)

---Events arrive in order, so the resource has had the move's own by the time this returns.
local function play(move)
  clientDone = promise.new()
  TriggerClientEvent('test:play', PLAYER, move)
  Citizen.Await(clientDone)
end

local function moveTo(position)
  SetEntityCoords(GetPlayerPed(PLAYER), position.x, position.y, position.z, false, false, false, false)
  Wait(100)
end

local function expectHeld(expected, rule)
  local held = hotdrop:ItemCount(INVENTORY, Config.item.name)
  assert(held == expected, ('%s: the player should hold %d, but holds %d'):format(rule, expected, held))
  print('ok: ' .. rule)
end

CreateThread(function()
  Citizen.Await(clientDone)

  moveTo(Config.location + vector3(Config.reach + 1, 0, 0))
  play('cheat')
  expectHeld(0, 'nothing from a distance')

  moveTo(Config.location)
  SetPlayerRoutingBucket(PLAYER, Config.routingBucket + 1)
  play('cheat')
  expectHeld(0, 'nothing from another routing bucket')
  SetPlayerRoutingBucket(PLAYER, Config.routingBucket)

  assert(hotdrop:AddCustomItem({ name = 'test_anvil', weight = 50000 }))
  assert(hotdrop:AddItemToPlayer('test_anvil', PLAYER))
  play('usePoint')
  expectHeld(0, 'nothing without room')
  assert(hotdrop:RemoveItemFromPlayer('test_anvil', CHARACTER))

  play('usePoint')
  expectHeld(Config.count, 'rations at the point, even after a refusal')

  play('cheat')
  expectHeld(Config.count, 'no more during the cooldown')
  assert(exports['__NAME__']:GetWaitSeconds(CHARACTER) > 0, 'other resources should see the wait')

  print('All tests passed.')
  ExecuteCommand('quit')
end)
