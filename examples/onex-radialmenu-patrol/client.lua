local radial = exports['onex-radialmenu']
local isOnDuty = false

local function icon(name)
    return { address = 'fa-solid fa-' .. name }
end

local function say(text)
    return { onSelect = function() print(text) end }
end

-- The wheel stays open after this one. canAccess is asked again when it next opens.
radial:onexRadialItemAdd({
    label = 'Duty',
    icon = icon('clipboard-check'),
    trigger = {
        onSelect = function()
            isOnDuty = not isOnDuty
            print(isOnDuty and 'on duty' or 'off duty')
        end,
    },
}, 'duty')

-- All three triggers run.
radial:onexRadialItemAdd({
    title = 'Call backup',
    icon = icon('tower-broadcast'),
    closeRadialMenu = true,
    canAccess = function() return isOnDuty end,
    trigger = {
        onSelect = function() print('calling') end,
        event = { name = 'patrol:backup', type = 'server', args = { code = 3 } },
        command = 'patrol_siren on',
    },
}, 'backup')

-- Two levels of submenus.
radial:onexRadialItemAdd({
    label = 'Traffic',
    icon = icon('traffic-light'),
    trigger = {},
    subMenu = {
        { id = 'radar', label = 'Radar', icon = icon('gauge-high'), trigger = say('radar') },
        {
            id = 'objects',
            label = 'Objects',
            icon = icon('road-barrier'),
            trigger = {},
            subMenu = {
                {
                    id = 'cone',
                    label = 'Cone',
                    icon = icon('triangle-exclamation'),
                    closeSubMenu = true,
                    trigger = {
                        event = { name = 'patrol:place', type = 'client', args = { prop = 'cone' } },
                    },
                },
            },
        },
    },
}, 'traffic')

radial:onexRadialItemAdd({
    label = 'Ticket',
    icon = icon('receipt'),
    closeRadialMenu = true,
    trigger = say('ticket'),
}, 'ticket', 'traffic')

-- The short format, converted first. Only police of grade 2 and up see it.
radial:onexRadialItemAdd(radial:ConvertToOnexRadial({
    id = 'roadblock',
    label = 'Roadblock',
    icon = 'car-side',
    event = 'patrol:place',
    type = 'client',
    args = { prop = 'roadblock' },
    shouldClose = true,
    job = { name = 'police', grade = 2 },
}))

-- The wrappers convert by themselves. With these, the wheel needs its "More".
local function tool(id, label, iconName)
    return { id = id, label = label, icon = iconName, onSelect = function() print(id) end }
end

radial:addRadialItem({
    tool('cuff', 'Handcuff', 'handcuffs'),
    tool('search', 'Search', 'magnifying-glass'),
    tool('escort', 'Escort', 'person-walking'),
    tool('licence', 'Check licence', 'id-card'),
})
radial:addRadialItem(tool('tow', 'Tow', 'truck-pickup'), 'traffic')

local evidence = radial:AddOption({
    title = 'Evidence',
    icon = 'fingerprint',
    items = { tool('photo', 'Photo', 'camera'), tool('swab', 'Swab', 'vial') },
})

AddEventHandler('patrol:place', function(request)
    print('placed a ' .. request.prop)
end)

RegisterCommand('patrol_siren', function(_, args)
    print('siren ' .. args[1])
end, false)

RegisterCommand('patrol_travel_light', function()
    radial:onexRemoveRadialItem('traffic', 'radar')
    radial:onexRemoveRadialItem('cuff')
    radial:removeRadialItem('traffic', 'tow')
    radial:RemoveOption(evidence)
end, false)

-- "on" disables the wheel, "off" enables it, and nothing switches it.
RegisterCommand('patrol_cutscene', function(_, args)
    radial:disableRadial(args[1] and args[1] == 'on')
end, false)

RegisterCommand('patrol_retire', function()
    radial:clearRadialItems()
end, false)

AddEventHandler('patrol:knockedOut', function()
    radial:closeRadialMenu()
end)
