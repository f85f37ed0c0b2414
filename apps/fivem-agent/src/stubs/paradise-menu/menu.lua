-- Gives the script that includes this file the global pMenu. The code is read from Hotdrop, so
-- this copy never needs updating, and it runs here, so an unchanged frame calls no export.

local Compat, modules = {}, {}

function Compat.import(name)
    if not modules[name] then
        local path = ('compat/%s.lua'):format(name)
        local chunk = assert(load(LoadResourceFile('hotdrop', path), '@@hotdrop/' .. path))
        modules[name] = chunk(Compat)
    end
    return modules[name]
end

function pMenu(options)
    return Compat.import('client/menus/paradise')(GetCurrentResourceName(), options)
end
