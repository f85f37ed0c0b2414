-- What a component's table is made of: methods, namespaces of methods, and data.
local Tables = {}

---Another resource's function arrives as a table.
function Tables.isMethod(value)
    return type(value) == 'function'
        or (type(value) == 'table' and rawget(value, '__cfx_functionReference') ~= nil)
end

function Tables.hasFields(value)
    return type(value) == 'table' and not Tables.isMethod(value)
end

---A table that holds a method, however deep. A list is always data.
function Tables.isNamespace(value)
    if not Tables.hasFields(value) or value[1] ~= nil then return false end
    for _, child in pairs(value) do
        if Tables.isMethod(child) or Tables.isNamespace(child) then return true end
    end
    return false
end

function Tables.at(root, path)
    for _, key in ipairs(path) do
        if not Tables.hasFields(root) then return nil end
        root = root[key]
    end
    return root
end

---Lays `fields` over `target`, joining namespaces. `wrap(method, path)` replaces each method.
function Tables.overlay(target, fields, wrap, parents)
    for key, value in pairs(fields) do
        local path = { table.unpack(parents or {}) }
        path[#path + 1] = key
        if Tables.isNamespace(value) then
            local below = Tables.isNamespace(target[key]) and target[key] or {}
            value = Tables.overlay(below, value, wrap, path)
        elseif wrap and Tables.isMethod(value) then
            value = wrap(value, path)
        end
        target[key] = value
    end
    return target
end

return Tables
