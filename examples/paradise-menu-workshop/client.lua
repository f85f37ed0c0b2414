local PAINTS = { 'Black', 'Racing green', 'Cream' }
local car = { paint = 1, armour = 2, tint = 0.5 }

local function say(text)
    return function()
        print(text)
    end
end

-- Every option may be left out.
local OPTIONS = {
    header = 'Workshop',
    x = 0.14,
    y = 0.2,
    w = 0.22,
    maxitems = 8,
    wrap = true,
    repeatInterval = 150,
    abortable = true,
    hovertrigger = true,
    layer = 10,
    ytd = false,
    color = {
        header_text = { r = 255, g = 255, b = 255, a = 255 },
        header_background = { r = 18, g = 94, b = 84, a = 255 },
        title_text = { r = 167, g = 243, b = 208, a = 255 },
        title_background = { r = 8, g = 40, b = 36, a = 245 },
        background = { r = 12, g = 18, b = 20, a = 235 },
        background_active = { r = 167, g = 243, b = 208, a = 255 },
        item = { r = 240, g = 244, b = 243, a = 255 },
        item_value = { r = 190, g = 204, b = 200, a = 255 },
        item_active = { r = 8, g = 30, b = 27, a = 255 },
        item_value_active = { r = 8, g = 30, b = 27, a = 255 },
    },
    forwardfunction = say('Went in'),
    backfunction = say('Went back'),
    hidefunction = say('Hidden'),
}

-- Lists and ranges. `selected` is false for a change, and when the cursor arrives.
local function onTune(selected, value, part)
    if selected then return print(('Fitted %s %s'):format(part, value)) end
    print(('Previewing %s %s'):format(part, value))
    car[part] = value
end

local ACTIONS = {
    repair = function(menu)
        menu.disable()
        SetTimeout(200, function()
            print('Repaired')
            menu.enable()
        end)
    end,
    reset = function(menu)
        car = { paint = 1, armour = 2, tint = 0.5 }
        menu.root()
        menu.pulse()
    end,
    back = function(menu)
        menu.back()
    end,
    leave = function(menu)
        menu.hide()
    end,
}

local function onButton(selected, action, menu)
    if selected then ACTIONS[action](menu) end
end

local function rows()
    return {
        { 'Paint', PAINTS, car.paint, onTune, 'paint' },
        { 'Armour', '/', 0, 5, car.armour, onTune, 'armour' },
        { 'Tint', '%', 0.0, 1.0, car.tint, onTune, 'tint' },
        {
            'Service',
            {
                { 'Repair', '~g~$400', 'repair', onButton },
                { 'More', 'Are you sure?', { { 'Undo all changes', '', 'reset', onButton } } },
                { 'Back', '', 'back', onButton },
            },
        },
        { 'This car' },
        { 'Mileage', '48,210' },
        { 'Leave', '', 'leave', onButton },
    }
end

local function open(menu)
    if menu.visible() then return end
    menu.show()
    CreateThread(function()
        while menu.visible() do
            menu.draw({ 'Sultan', rows() })
            Wait(0)
        end
    end)
end

local included = pMenu(OPTIONS)
-- The same menu, but each frame's rows are copied to another resource. Prefer the include.
local exported = exports['paradise-menu']:create(OPTIONS)

RegisterCommand('workshop', function(_, args)
    open(args[1] == 'export' and exported or included)
end)
