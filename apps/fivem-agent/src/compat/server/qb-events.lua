-- QBCore's server events.
local Compat = ...
local Character = Compat.import('server/character')
local Commands = Compat.import('server/commands')
local Items = Compat.import('shared/items')
local Qb = Compat.import('shared/qb')
local Sessions = Compat.import('server/sessions')
local playerOf = Compat.import('server/qb-player')

local NAME = 'qb-core'

local function announceChange(change)
    local player, data = change.after.source, Qb.playerData(change.after)
    TriggerEvent('QBCore:Player:SetPlayerData', data)
    for field, name in pairs(Qb.FIELDS) do
        if change.fields[field] then
            TriggerEvent('QBCore:Server:OnPlayerUpdated', player, name, data[name])
        end
    end
    if change.fields.job then TriggerEvent('QBCore:Server:OnJobUpdate', player, data.job) end
    if change.fields.gang then TriggerEvent('QBCore:Server:OnGangUpdate', player, data.gang) end
    Qb.eachMoneyChange(change, function(account, amount, action)
        TriggerEvent('QBCore:Server:OnMoneyChange', player, account, amount, action, change.reason)
    end)
end

Sessions.follow(NAME, {
    changed = announceChange,
    loaded = function(player)
        TriggerEvent('QBCore:Server:PlayerLoaded', playerOf(Character.find(NAME, player)))
    end,
    unloaded = function(player)
        TriggerEvent('QBCore:Server:PlayerDropped', player)
        TriggerEvent('QBCore:Server:OnPlayerUnload', player)
    end,
})

RegisterNetEvent('QBCore:ToggleDuty', function()
    local character = Character.find(NAME, source)
    if not character then return end
    local isOn = not character.state.job.onDuty
    character:setDuty(isOn)
    TriggerEvent('QBCore:Server:SetDuty', character.source, isOn)
    character:send('QBCore:Client:SetDuty', isOn)
    character:send('QBCore:Notify', isOn and 'You are on duty' or 'You are off duty')
end)

RegisterNetEvent('QBCore:CallCommand', function(name, words)
    if type(name) ~= 'string' then return end
    Commands.call(NAME, name, source, type(words) == 'table' and words or {})
end)

Items.onChange(function()
    if Compat.isOn(NAME) then TriggerEvent('QBCore:Server:UpdateObject') end
end)
