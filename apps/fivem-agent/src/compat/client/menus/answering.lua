-- Offers a menu resource's exports and events under its name.
local Compat = ...
local Given = Compat.import('client/menus/given')

---Each function gets the caller's name first. The server's events count as Hotdrop's own.
---@param events? string[] The exports that are also the event `<resource>:client:<name>`
return function(resource, functions, events)
    local guarded = {}
    for name, implementation in pairs(functions) do
        guarded[name] = function(...)
            local caller = Compat.caller()
            local what = ("%s's %s, called by %s"):format(resource, name, caller)
            return Given.attempt(what, implementation, caller, ...)
        end
    end
    Compat.answer(resource, guarded)

    for _, name in ipairs(events or {}) do
        RegisterNetEvent(('%s:client:%s'):format(resource, name), function(...)
            if Compat.isOn(resource) then guarded[name](...) end
        end)
    end
end
