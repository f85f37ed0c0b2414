local hasPassenger = false
local taxiMenu

-- qb-radialmenu hands each handler the whole item, with any fields of your own.
local function taxiItems()
    return {
        {
            id = 'pickup',
            title = 'Pick up',
            icon = 'user-plus',
            type = 'client',
            event = 'taxi:client:pickUp',
            seats = 3,
            shouldClose = true,
        },
        {
            id = 'bill',
            title = 'Bill',
            icon = 'file-invoice-dollar',
            type = 'server',
            event = 'taxi:server:bill',
            fare = 25,
            shouldClose = true,
            canOpen = function() return hasPassenger end,
        },
        {
            id = 'meter',
            title = 'Meter',
            icon = 'stopwatch',
            type = 'command',
            event = 'taxi_meter',
            shouldClose = false,
        },
        -- qb-core runs this one, as a command that a script has added on the server.
        { id = 'job', title = 'My job', icon = 'id-badge', type = 'qbcommand', event = 'job', shouldClose = true },
        {
            id = 'horn',
            title = 'Horn',
            icon = 'bullhorn',
            action = function(item) print(item.title) end,
            shouldClose = false,
        },
    }
end

AddEventHandler('qb-radialmenu:client:onRadialmenuOpen', function()
    taxiMenu = exports['qb-radialmenu']:AddOption({
        id = 'taxi',
        title = 'Taxi',
        icon = 'taxi',
        items = taxiItems(),
    }, taxiMenu)
end)

AddEventHandler('qb-radialmenu:client:onRadialmenuClose', function()
    exports['qb-radialmenu']:RemoveOption(taxiMenu)
end)

AddEventHandler('taxi:client:pickUp', function(item)
    hasPassenger = true
    print(('%s with %d seats'):format(item.id, item.seats))
end)

-- qbx_radialmenu hands each handler the item's args.
local driverMenu = exports.qbx_radialmenu:AddOption({
    id = 'driver',
    label = 'Driver',
    icon = 'user-tie',
    items = {
        { id = 'radio', label = 'Radio', icon = 'radio', event = 'taxi:client:tune', args = 98, keepOpen = true },
        { id = 'rest', label = 'Rest', icon = 'mug-hot', serverEvent = 'taxi:server:rest', args = 10 },
        { id = 'night', label = 'Night fare', icon = 'moon', command = 'taxi_meter', args = 'night' },
        { id = 'quit', label = 'Quit', icon = 'door-open', onSelect = function() TriggerEvent('taxi:client:quit') end },
    },
})

AddEventHandler('taxi:client:tune', function(station)
    print('tuned to ' .. station)
end)

AddEventHandler('taxi:client:quit', function()
    exports.qbx_radialmenu:RemoveOption(driverMenu)
end)

RegisterCommand('taxi_meter', function(_, args)
    print('meter: ' .. (args[1] or 'day'))
end, false)
