local VEHICLES = {
    { name = 'Sultan', plate = 'LS 4410', fuel = 80 },
    { name = 'Blista', plate = 'LS 0072', fuel = 35 },
    { name = 'Faggio', plate = 'LS 9135', fuel = 100 },
}

AddEventHandler('garage:open', function()
    exports['qb-menu']:openMenu({
        { header = 'Legion Garage', txt = 'Open day and night', isMenuHeader = true },
        {
            header = 'My vehicles',
            txt = ('<b>%d</b> parked<br>No fees due'):format(#VEHICLES),
            icon = 'fas fa-car',
            params = { event = 'garage:list' },
        },
        {
            header = 'Pay for a month',
            text = '$250',
            icon = 'fas fa-receipt',
            params = { isServer = true, event = 'garage:pay', args = { months = 1 } },
        },
        {
            header = 'Call the valet',
            icon = 'fas fa-bell-concierge',
            params = { isCommand = true, event = 'valet' },
        },
        {
            header = 'Report damage',
            icon = 'fas fa-car-burst',
            params = { isQBCommand = true, event = 'damage', args = { 'bumper' } },
        },
        { header = 'Services', isMenuHeader = true },
        {
            header = 'Wash',
            icon = 'fas fa-soap',
            params = {
                isAction = true,
                event = function(args)
                    print('Washed with ' .. args.soap)
                end,
                args = { soap = 'wax' },
            },
        },
        {
            header = 'Check the tyres',
            icon = 'fas fa-gauge',
            action = function()
                print('The tyres are fine')
            end,
        },
        { header = 'Respray', txt = 'Not today', icon = 'fas fa-spray-can', disabled = true },
        { header = 'Chop shop', hidden = true },
    })
end)

AddEventHandler('garage:list', function()
    local menu = { { header = 'My vehicles', isMenuHeader = true } }
    for _, vehicle in ipairs(VEHICLES) do
        menu[#menu + 1] = {
            header = vehicle.name,
            txt = ('%s &middot; %d%% fuel'):format(vehicle.plate, vehicle.fuel),
            params = {
                event = 'garage:takeOut',
                args = { name = vehicle.name, spot = vector3(215.0, -810.0, 30.5), heading = 90.0 },
            },
        }
    end
    -- Sorted by header, with the first entry kept in its place.
    exports['qb-menu']:openMenu(menu, true, true)
end)

AddEventHandler('garage:takeOut', function(order)
    print(('%s is at %s, facing %s'):format(order.name, order.spot.x, order.heading))
end)

AddEventHandler('qb-menu:client:menuClosed', function()
    print('Left the garage')
end)

RegisterCommand('garage', function()
    TriggerEvent('garage:open')
end)

RegisterCommand('valet', function()
    print('The valet is coming')
end)

-- A real garage does these two as the player enters and leaves its zone.
RegisterCommand('garage_enter', function()
    exports['qb-menu']:showHeader({
        { header = 'Garage', icon = 'fas fa-warehouse', params = { event = 'garage:open' } },
    })
end)

RegisterCommand('garage_leave', function()
    exports['qb-menu']:closeMenu()
end)
