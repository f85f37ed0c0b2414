-- A keyboard menu: the player can drive meanwhile, and callbacks tell the options apart.
local lib = exports.ak47_lib

local function factoryOptions()
    return {
        { label = 'Neon lights', icon = 'lightbulb', checked = false, args = { part = 'neon' } },
        {
            label = 'Window tint',
            icon = 'sun',
            values = { 'None', 'Light', 'Dark' },
            defaultIndex = 2,
            args = { part = 'tint' },
        },
        {
            label = 'Suspension',
            icon = 'car-side',
            values = {
                { label = 'Street', description = 'Soft, for *bad* roads' },
                { label = 'Race', description = 'Low and hard' },
            },
            args = { part = 'suspension' },
        },
        { label = 'Order parts', icon = 'boxes-stacked', menu = 'workshop_parts' },
        { label = 'Undo all', icon = 'rotate-left', close = false, args = { undo = true } },
    }
end

lib:RegisterMenu({
    id = 'tuning',
    title = 'Tuning',
    position = 'top-left',
    canClose = true,
    options = factoryOptions(),
    onSelected = function(selected) print(('Looking at option %d'):format(selected)) end,
    onSideScroll = function(_, scrollIndex, args) print(('Trying %s %d'):format(args.part, scrollIndex)) end,
    onCheck = function(_, checked, args) print(('%s is %s'):format(args.part, checked and 'on' or 'off')) end,
    onClose = function(key) print(('Tuning closed by %s'):format(key or 'the script')) end,
}, function(_, scrollIndex, args)
    if scrollIndex then
        print(('Fitted %s %d'):format(args.part, scrollIndex))
    elseif args and args.undo then
        lib:SetMenuOptions('tuning', factoryOptions())
    end
end)

RegisterCommand('tuning', function()
    if lib:GetOpenMenu() == 'tuning' then
        lib:HideMenu(true)
    else
        lib:ShowMenu('tuning')
    end
end)
