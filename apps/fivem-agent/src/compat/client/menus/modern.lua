-- Checks oxide-menu's menus, and turns them into Hotdrop's menu model.
local Compat = ...
local Given = Compat.import('client/menus/given')
local Values = Compat.import('shared/values')

local Modern = {}

---The menus that items can name as their `submenu`.
Modern.registry = Compat.import('shared/registry')()

local POSITIONS = {
    left = 'top-left',
    center = { x = 0.5, y = 0.2, width = 0.22 },
    right = 'top-right',
}
local MOST_WITHOUT_SEARCH = 8
-- stylua: ignore
local ITEM_TEXTS = {
    'label', 'description', 'icon', 'image', 'placeholder',
    'event', 'serverEvent', 'command', 'qbCommand',
}

local CONTROLS = {
    button = function()
        return { type = 'button' }
    end,
    divider = function()
        return { type = 'header' }
    end,
    checkbox = function(item)
        return { type = 'checkbox', value = Given.flag(item.checked) }
    end,
    slider = function(item)
        local min, max = item.min or 0, item.max or 100
        local value = math.min(math.max(item.value or min, min), max)
        return { type = 'range', value = value, min = min, max = max, step = item.step or 1 }
    end,
    input = function(item)
        return { type = 'text', value = tostring(item.value or ''), placeholder = item.placeholder }
    end,
}

local function checkSlider(item, path)
    for _, name in ipairs({ 'min', 'max', 'value', 'step' }) do
        Given.number(item[name], path .. '.' .. name)
    end
    if (item.max or 100) < (item.min or 0) then Given.refuse(path .. '.max', 'at least "min"') end
    if (item.step or 1) <= 0 then Given.refuse(path .. '.step', 'above 0') end
end

---A copy that keeps the script's own fields, since its callbacks get the item back.
function Modern.readItem(given, path)
    local item = Values.merge(Given.table(given, path))
    for _, name in ipairs(ITEM_TEXTS) do
        item[name] = Given.text(item[name], path .. '.' .. name)
    end
    if not CONTROLS[item.type or 'button'] then
        Given.refuse(path .. '.type', 'button, divider, checkbox, slider or input')
    end
    if item.type == 'slider' then checkSlider(item, path) end
    if item.type == 'input' then Given.text(item.value, path .. '.value') end
    item.action = Given.callback(item.action, path .. '.action')
    item.submenu = Given.text(item.submenu, path .. '.submenu')
    return item
end

function Modern.readMenu(given, path)
    local menu = Values.merge(Given.table(given, path))
    for _, name in ipairs({ 'id', 'title', 'subtitle' }) do
        menu[name] = Given.text(menu[name], path .. '.' .. name)
    end
    for _, name in ipairs({ 'onSelect', 'onRefresh', 'onClose' }) do
        menu[name] = Given.callback(menu[name], path .. '.' .. name)
    end
    if not POSITIONS[menu.position or 'right'] then
        Given.refuse(path .. '.position', 'left, center or right')
    end
    local items, paths = Given.list(menu.items or {}, path .. '.items')
    for index, item in ipairs(items) do
        items[index] = Modern.readItem(item, paths[index])
    end
    menu.items = items
    return menu
end

---The menus from the top level down, for as far as the path's items lead to one.
function Modern.levels(root, path)
    local levels = { root }
    for depth, id in ipairs(path) do
        local item = levels[depth].items[tonumber(id)]
        levels[depth + 1] = item and Modern.registry.entries[item.submenu]
        if not levels[depth + 1] then break end
    end
    return levels
end

function Modern.persists(menu, item)
    if item.persist == nil then return Given.flag(menu.persist) end
    return Given.flag(item.persist)
end

local function entryOf(menu, item, id)
    local entry = Given.flag(item.isHeader) and { type = 'header' }
        or CONTROLS[item.type or 'button'](item)
    entry.id, entry.label, entry.description = id, item.label or '', item.description
    entry.icon = item.icon and { name = item.icon }
    entry.panel = item.image and { image = item.image, facts = {} }
    entry.state = Given.flag(item.disabled) and 'disabled' or nil
    entry.keepsOpen = entry.type ~= 'button' or Modern.persists(menu, item)
    return entry
end

---Submenus may lead back to each other, so they are filled in only one step off the open path.
local function entriesOf(menu, path, depth)
    local entries = {}
    if menu.subtitle then
        entries[1] = { id = 'subtitle', type = 'header', label = '', description = menu.subtitle }
    end
    for index, item in ipairs(menu.items) do
        local entry = entryOf(menu, item, tostring(index))
        local submenu = Modern.registry.entries[item.submenu]
        if submenu then
            local isOpen = path and path[depth] == entry.id
            entry.type = 'submenu'
            entry.entries = path and entriesOf(submenu, isOpen and path, depth + 1) or {}
            -- The label of an open submenu is its title.
            entry.label = isOpen and submenu.title or entry.label
        elseif item.submenu then
            entry.state = 'disabled'
        end
        if not Given.flag(item.hidden) then entries[#entries + 1] = entry end
    end
    return entries
end

local function isLong(entries)
    local count = 0
    for _, entry in ipairs(entries) do
        if entry.type ~= 'header' then count = count + 1 end
    end
    return count > MOST_WITHOUT_SEARCH
end

function Modern.model(menu, path, input)
    local entries, hasSearch = entriesOf(menu, path, 1), menu.searchable
    if hasSearch == nil then hasSearch = isLong(entries) end
    return {
        title = menu.title or '',
        entries = entries,
        input = input,
        position = POSITIONS[menu.position or 'right'],
        canClose = true,
        hasSearch = input == 'mouse' and Given.flag(hasSearch),
    }
end

return Modern
