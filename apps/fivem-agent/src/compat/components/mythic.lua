-- Answers as mythic-base, and raises the events on which its scripts start.
local Compat = ...
local Registry = Compat.import('components/registry')

-- Every script hears the events again each time, so resources that start together share one round.
local SETTLING_MS = 200

local timer

local function announce()
    timer = nil
    if not Compat.isOn('mythic-base') then return end
    TriggerEvent('Proxy:Shared:RegisterReady')
    for _, name in ipairs(Registry.names()) do
        Registry.inviteExtensions(name)
    end
    TriggerEvent('Core:Shared:Ready')
end

local function announceSoon()
    if timer then ClearTimeout(timer) end
    timer = Compat.isOn('mythic-base') and SetTimeout(SETTLING_MS, announce) or nil
end

Compat.answer('mythic-base', Compat.import('components/exports'))
AddEventHandler('onResourceStart', announceSoon)
Compat.onSwitch(function(name)
    if name == 'mythic-base' then announceSoon() end
end)
