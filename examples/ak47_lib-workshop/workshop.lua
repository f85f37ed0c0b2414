-- Context menus: each option does its own work, by a function, an event or a submenu.
local lib = exports.ak47_lib

local ENGINE = 2
local engineHealth = 40

local function repair(args)
    engineHealth = math.min(100, engineHealth + args.percent)
    -- With an index, only the given fields of that option change.
    lib:SetMenuOptions('workshop', { progress = engineHealth }, ENGINE)
    print(('Engine at %d%%'):format(engineHealth))
end

AddEventHandler('workshop:tow', function(args)
    print(('Towing to %.1f, %.1f'):format(args.to.x, args.to.y))
end)

lib:RegisterContext({
    id = 'workshop',
    title = 'Workshop',
    position = 'top-right',
    onClose = function(key) print(('Workshop closed by %s'):format(key or 'the script')) end,
    options = {
        {
            title = 'Your coupe',
            description = 'Point here for its papers',
            icon = 'coupe.svg',
            image = 'coupe.svg',
            close = false,
            metadata = {
                { label = 'Plate', value = 'HD 2041' },
                { label = 'Owners', value = 2 },
                { label = 'Fuel', value = '65%', progress = 65, colorScheme = '#f2bb4b' },
            },
        },
        {
            title = 'Engine',
            icon = 'gear',
            iconAnimation = 'spin',
            progress = engineHealth,
            colorScheme = 'rgb(47, 174, 99)',
            readOnly = true,
        },
        {
            title = 'Repair',
            description = 'Restores **30%** of the engine',
            icon = 'wrench',
            iconColor = '#e8833a',
            args = { percent = 30 },
            onSelect = repair,
            close = false,
        },
        { title = 'Order parts', icon = 'boxes-stacked', menu = 'workshop_parts' },
        {
            title = 'Tow to the yard',
            icon = 'truck-pickup',
            event = 'workshop:tow',
            args = { to = vector3(401.5, -1631.5, 29.3) },
        },
        { title = 'Respray', description = 'The booth is in use', icon = 'spray-can', disabled = true },
    },
})

local parts = {}
for _, part in ipairs({ 'Brakes', 'Clutch', 'Exhaust', 'Radiator' }) do
    parts[#parts + 1] = { title = part, serverEvent = 'workshop:order', args = { part = part } }
end
lib:RegisterContext({ id = 'workshop_parts', title = 'Parts', searchable = true, options = parts })

lib:RegisterContext({
    id = 'workshop_bill',
    title = 'Your bill',
    position = 'bottom-right',
    canClose = false,
    disableInput = true,
    options = {
        { title = 'Pay $120', icon = 'wallet', onSelect = function() print('Paid') end },
    },
})

RegisterCommand('workshop', function()
    if lib:GetOpenMenu() == 'workshop' then
        lib:HideContext(true)
    else
        lib:ShowContext('workshop', false)
    end
end)

RegisterCommand('bill', function() lib:ShowContext('workshop_bill', true) end)
