-- Turns qb-menu's list of entries into a menu of oxide-menu's newer format.
local Compat = ...
local Given = Compat.import('client/menus/given')
local Markup = Compat.import('client/menus/markup')
local Values = Compat.import('shared/values')

local TRIGGERS = {
    { flag = 'isServer', field = 'serverEvent' },
    { flag = 'isCommand', field = 'command' },
    { flag = 'isQBCommand', field = 'qbCommand' },
}

local function readParams(params, path)
    local event, args = params.event, params.args
    if not event or event == '' then return {} end
    for _, trigger in ipairs(TRIGGERS) do
        if params[trigger.flag] then
            return { [trigger.field] = Given.text(event, path .. '.event'), args = args }
        end
    end
    if not params.isAction and not Values.isCallable(event) then
        return { event = Given.text(event, path .. '.event'), args = args }
    end
    local callback = Given.callback(event, path .. '.event')
    return {
        action = function()
            callback(args)
        end,
    }
end

local function readEntry(entry, path)
    Given.table(entry, path)
    local params = Given.table(entry.params or {}, path .. '.params')
    local action = Given.callback(entry.action, path .. '.action')
    local header = Given.text(entry.header, path .. '.header')
    local txt = Given.text(entry.txt, path .. '.txt') or Given.text(entry.text, path .. '.text')
    local icon = Given.text(entry.icon, path .. '.icon')

    local item = action and { action = action } or readParams(params, path .. '.params')
    item.label, item.description = Markup.text(header), Markup.text(txt)
    if not item.label then
        item.label, item.description = item.description, nil
    end
    item.icon = icon ~= '' and icon or Markup.image(header) or Markup.image(txt)
    item.image = Given.text(entry.image, path .. '.image')
    item.isHeader, item.disabled, item.hidden = entry.isMenuHeader, entry.disabled, entry.hidden
    item.persist = params.persist
    if item.persist == nil then item.persist = entry.persist end
    item.sortKey = header or ''
    return item
end

local function sortFrom(items, first)
    local places = {}
    for place, item in ipairs(items) do
        places[item] = place
    end
    table.sort(items, function(a, b)
        local isPinned = places[a] < first or places[b] < first
        if isPinned or a.sortKey == b.sortKey then return places[a] < places[b] end
        return a.sortKey < b.sortKey
    end)
end

---Nil for an empty list, which opens nothing.
return function(entries, sort, skipFirst)
    local listed, paths = Given.list(entries or {}, 'menu')
    local items = {}
    for index, entry in ipairs(listed) do
        items[index] = readEntry(entry, paths[index])
    end
    if sort then sortFrom(items, skipFirst and 2 or 1) end

    local first = items[1]
    if not first then return nil end
    if not Given.flag(first.isHeader) or Given.flag(first.hidden) then return { items = items } end
    table.remove(items, 1)
    return { title = first.label, subtitle = first.description, items = items }
end
