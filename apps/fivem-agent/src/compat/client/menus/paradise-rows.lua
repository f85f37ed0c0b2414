-- paradise-menu's rows, which are told apart by their shape.
local Compat = ...
local Given = Compat.import('client/menus/given')
local Values = Compat.import('shared/values')

local Rows = {}

local FLOAT_STEP = 0.1

---Drops the game's formatting codes, such as `~r~`.
function Rows.text(value, path)
    local text = Given.text(value, path) or Given.refuse(path, 'a string')
    return (text:gsub('~n~', '\n'):gsub('~[%a][%w_]*~', ''))
end

local function numberAt(row, place, path)
    path = path .. '.' .. place
    return Given.number(row[place], path) or Given.refuse(path, 'a number')
end

local function rangeKind(step, toScript)
    local function entry(row, path)
        local min, max = numberAt(row, 3, path), numberAt(row, 4, path)
        if max < min then Given.refuse(path .. '.4', 'at least the minimum') end
        local value = math.min(math.max(numberAt(row, 5, path), min), max)
        return { type = 'range', value = value, min = min, max = max, step = step }
    end
    return {
        shown = { 3, 4, 5 },
        callback = 6,
        value = 5,
        data = 7,
        entry = entry,
        toScript = toScript,
    }
end

-- `shown` lists the places that the player sees, beside the label. The others give the place of
-- the callback, the value, the script's own data, and a submenu's title and rows.
local KINDS = {
    centred = {
        shown = {},
        entry = function()
            return { type = 'header', isCentred = true }
        end,
    },
    label = {
        shown = { 2 },
        entry = function(row, path)
            return { type = 'button', state = 'readOnly', aside = Rows.text(row[2], path .. '.2') }
        end,
    },
    button = {
        shown = { 2 },
        callback = 4,
        entry = function(row, path)
            return { type = 'button', aside = Rows.text(row[2] or '', path .. '.2') }
        end,
    },
    list = {
        shown = { 3 },
        callback = 4,
        value = 3,
        data = 5,
        entry = function(row, path)
            local choices = {}
            for index, choice in ipairs(row[2]) do
                choices[index] = { label = Rows.text(choice, ('%s.2.%d'):format(path, index)) }
            end
            if not choices[row[3]] then Given.refuse(path .. '.3', 'an index of the list') end
            return { type = 'list', value = row[3] - 1, choices = choices }
        end,
        toScript = function(index)
            return index + 1
        end,
    },
    integer = rangeKind(1),
    -- A whole number leaves JavaScript as an integer, which natives would misread.
    float = rangeKind(FLOAT_STEP, function(value)
        return value + 0.0
    end),
    submenu = { shown = {}, title = 1, rows = 2 },
    titledSubmenu = { shown = { 2 }, title = 2, rows = 3 },
}
local RANGES = { ['/'] = KINDS.integer, ['%'] = KINDS.float }

local function kindOf(row)
    if type(row) ~= 'table' then return nil end
    if row[6] ~= nil then return RANGES[row[2]] end
    if row[4] ~= nil then return type(row[2]) == 'table' and KINDS.list or KINDS.button end
    if row[3] ~= nil then return type(row[3]) == 'table' and KINDS.titledSubmenu end
    if row[2] ~= nil then return type(row[2]) == 'table' and KINDS.submenu or KINDS.label end
    return KINDS.centred
end

---The title and rows of the submenu at a path, and how deep that is. It stops where the path does.
function Rows.level(data, path)
    local title, rows = data[1], data[2]
    for depth, index in ipairs(path) do
        local row = rows[index]
        local kind = kindOf(row)
        if not kind or not kind.rows then return title, rows, depth - 1 end
        title, rows = row[kind.title], row[kind.rows]
    end
    return title, rows, #path
end

---Calls `see` with everything of these rows that the player sees. It runs in every frame.
function Rows.scan(rows, see)
    for _, row in ipairs(rows) do
        local kind = kindOf(row)
        see(kind)
        if kind then
            see(row[1])
            for _, place in ipairs(kind.shown) do
                see(row[place])
            end
        end
        if kind == KINDS.list then
            for _, choice in ipairs(row[2]) do
                see(choice)
            end
        end
    end
end

---A submenu may contain itself, so submenus are filled in only one step off the `open` path.
function Rows.entries(rows, path, open, depth)
    local entries = {}
    for index, row in ipairs(rows) do
        local rowPath = path .. '.' .. index
        local kind = kindOf(row)
            or Given.refuse(rowPath, 'a label, a button, a list, a range or a submenu')
        local entry = kind.rows and { type = 'submenu', entries = {} } or kind.entry(row, rowPath)
        local isOpen = kind.rows and open and open[depth] == index
        -- The label of an open submenu is its title.
        local labelAt = isOpen and kind.title or 1
        entry.label = Rows.text(row[labelAt], rowPath .. '.' .. labelAt)
        entry.id, entry.keepsOpen = tostring(index), true

        if kind.callback and not Values.isCallable(row[kind.callback]) then
            Given.refuse(rowPath .. '.' .. kind.callback, 'a function')
        end
        if kind.rows and open then
            local innerPath = rowPath .. '.' .. kind.rows
            entry.entries = Rows.entries(row[kind.rows], innerPath, isOpen and open, depth + 1)
        end
        entries[index] = entry
    end
    return entries
end

---Runs a row's callback, if it has one. Without a value from the player, it gets the row's own.
function Rows.call(row, isSelected, value, menu)
    local kind = kindOf(row)
    if not kind or not kind.callback then return end
    local callback = row[kind.callback]
    if not kind.value then return callback(isSelected, row[3], menu) end
    if value and kind.toScript then value = kind.toScript(value) end
    callback(isSelected, value or row[kind.value], row[kind.data], menu)
end

return Rows
