-- paradise-menu's menu object. As in the original, callbacks run inside `draw`, with the rows of
-- that frame, and a value changes only if the script draws the new one.
local Compat = ...
local DrawnMenu = Compat.import('client/menus/drawn-menu')
local Given = Compat.import('client/menus/given')
local Options = Compat.import('client/menus/paradise-options')
local Rows = Compat.import('client/menus/paradise-rows')
local Values = Compat.import('shared/values')

local HIDE_ALL_EVENT = 'paradise-menu:hide-all'

local owners = setmetatable({}, { __mode = 'k' })

AddEventHandler(HIDE_ALL_EVENT, function()
    for menu in pairs(Values.merge(owners)) do
        if menu.shown then menu.hide() end
    end
end)

AddEventHandler('onResourceStop', function(stopped)
    for menu, owner in pairs(owners) do
        if owner == stopped then owners[menu] = nil end
    end
end)

local function converted(list, convert)
    local result = {}
    for index, value in ipairs(list) do
        result[index] = convert(value)
    end
    return result
end

return function(owner, options)
    local menu = Options.read(options)
    local drawn, beginsDisabled = DrawnMenu.new(owner), menu.disabled
    local isHoverDue, lastProblem = false, nil
    menu.shown, menu.path, menu.index = false, {}, 1
    owners[menu] = owner

    local function tell(name)
        if menu[name] then menu[name](menu) end
    end

    local function cursor()
        local ids = converted(menu.path, tostring)
        ids[#ids + 1] = tostring(menu.index)
        return ids
    end

    local function moveTo(ids)
        menu.path = converted(ids, tonumber)
        menu.index = table.remove(menu.path)
    end

    local function goBack()
        tell('backfunction')
        if menu.path[1] then
            menu.index = table.remove(menu.path)
        elseif menu.shown and menu.abortable then
            menu.hide()
        end
    end

    local function callRow(data, isSelected, value)
        local _, rows, depth = Rows.level(data, menu.path)
        if depth == #menu.path then Rows.call(rows[menu.index], isSelected, value, menu) end
    end

    local function handle(event, data)
        if event.type == 'closed' then
            if event.reason == 'Escape' or event.reason == 'Backspace' then tell('backfunction') end
            if menu.shown and event.reason ~= 'replaced' then menu.hide() end
        elseif event.type == 'enter' then
            menu.path, menu.index, isHoverDue = converted(event.path, tonumber), 1, true
            tell('forwardfunction')
        elseif event.type == 'leave' then
            goBack()
        elseif event.type == 'hover' then
            isHoverDue = isHoverDue or not Values.equal(event.path, cursor())
            moveTo(event.path)
        else
            moveTo(event.path)
            if event.type == 'change' then drawn:forget() end
            callRow(data, event.type == 'choose', event.value)
        end
    end

    local function send(data)
        local title, rows, depth = Rows.level(data, menu.path)
        while #menu.path > depth do
            menu.index = table.remove(menu.path)
        end
        local hasChanged = drawn:hasChanged(function(see)
            see(depth)
            see(title)
            Options.scan(menu, see)
            Rows.scan(rows, see)
        end)
        if not hasChanged then return end

        local model = Options.model(menu)
        model.title = Rows.text(data[1], 'menu.1')
        model.entries = Rows.entries(data[2], 'menu.2', menu.path, 1)
        drawn:show(model, cursor())
    end

    ---A malformed menu is hidden. A script that shows it again in each frame is told only once.
    local function attempt(work, data)
        local succeeded, problem = pcall(work, data)
        if succeeded then return true end
        if problem ~= lastProblem then Given.warn('draw, called by ' .. owner, problem) end
        lastProblem = problem
        menu.hide()
    end

    local function checkShape(data)
        Given.table(Given.table(data, 'menu')[2], 'menu.2')
    end

    function menu.draw(data)
        if not menu.shown or not data or not attempt(checkShape, data) then return end
        if not drawn:beginFrame() then return end
        if drawn.events[1] then
            -- The callbacks may outdate these rows, so it is the next frame's that are sent.
            repeat
                handle(table.remove(drawn.events, 1), data)
            until not drawn.events[1]
        elseif attempt(send, data) and isHoverDue and not menu.disabled then
            isHoverDue = false
            if menu.hovertrigger then callRow(data, false) end
        end
    end

    function menu.show()
        isHoverDue, menu.shown = isHoverDue or not menu.shown, true
    end

    function menu.hide()
        drawn:close()
        menu.shown, menu.path, menu.index, menu.disabled = false, {}, 1, beginsDisabled
        tell('hidefunction')
    end

    function menu.hideAll()
        TriggerEvent(HIDE_ALL_EVENT)
    end

    function menu.visible()
        return menu.shown
    end

    function menu.disable()
        menu.disabled = true
    end

    function menu.enable()
        if menu.disabled then drawn.isDisplaced = false end
        menu.disabled = false
    end

    function menu.enabled()
        return not menu.disabled
    end

    function menu.back()
        -- The page takes it as Backspace, and reports what came of that.
        if drawn.screen and menu.path[1] then return drawn.screen.back() end
        goBack()
    end

    function menu.root()
        menu.path, menu.index = {}, 1
        if drawn.screen then drawn.screen.root() end
    end

    function menu.pulse()
        isHoverDue = true
    end

    return menu
end
