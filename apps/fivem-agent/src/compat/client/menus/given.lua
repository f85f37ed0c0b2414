-- Reads what a script passed. Each error names the place in its arguments.
local Compat = ...
local Values = Compat.import('shared/values')

local Given = {}

function Given.refuse(path, expected)
    error(('"%s" must be %s'):format(path, expected), 0)
end

function Given.table(value, path)
    if type(value) ~= 'table' or Values.isCallable(value) then Given.refuse(path, 'a table') end
    return value
end

---Closes the gaps that `list[id] = entry` leaves. Also gives the path of each entry.
function Given.list(value, path)
    local keys, entries, paths = {}, {}, {}
    for key in pairs(Given.table(value, path)) do
        if type(key) ~= 'number' then Given.refuse(path, ('a list, without "%s"'):format(key)) end
        keys[#keys + 1] = key
    end
    table.sort(keys)
    for index, key in ipairs(keys) do
        entries[index], paths[index] = value[key], path .. '.' .. key
    end
    return entries, paths
end

-- The next three give nil for nil and false, since scripts write `txt = hasPrice and price`.

function Given.text(value, path)
    if not value then return nil end
    if type(value) ~= 'string' and type(value) ~= 'number' then Given.refuse(path, 'a string') end
    return tostring(value)
end

function Given.number(value, path)
    if not value then return nil end
    local isFinite = type(value) == 'number' and math.abs(value) < math.huge
    return isFinite and value or Given.refuse(path, 'a number')
end

function Given.callback(value, path)
    if not value then return nil end
    return Values.isCallable(value) and value or Given.refuse(path, 'a function')
end

---As the original pages judge it, in JavaScript. A database's 0 is false.
function Given.flag(value)
    return not (not value or value == 0 or value == '')
end

function Given.warn(what, reason)
    print(('^3%s: %s^7'):format(what, reason):sub(1, 600))
end

---Gives the result. A failure is logged instead, and gives false.
function Given.attempt(what, work, ...)
    local succeeded, result = pcall(work, ...)
    if succeeded then return result end
    Given.warn(what, result)
    return false
end

return Given
