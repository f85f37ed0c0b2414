-- Stands in for ESX, QBCore and three menus, and keeps components. This is Lua because scripts
-- expect several return values, real vectors and lists with gaps. No other file here is read until
-- a name is provided or a component is used.

local RESOURCE = GetCurrentResourceName()
local SIDE = IsDuplicityVersion() and 'server' or 'client'
local NAMES = ({
    server = { 'es_extended', 'qb-core', 'qb-inventory', 'mythic-base' },
    client = {
        'es_extended', 'qb-core', 'qb-inventory', 'mythic-base',
        'qb-menu', 'oxide-menu', 'paradise-menu',
    },
})[SIDE]

local Compat = {}
local hotdrop = exports[RESOURCE]
local modules, provided, switchListeners = {}, {}, {}
local isStopping = false

---Runs a file once. It gets `Compat` as its argument.
function Compat.import(name)
    if not modules[name] then
        local path = ('compat/%s.lua'):format(name)
        local chunk =
            assert(load(LoadResourceFile(RESOURCE, path), ('@@%s/%s'):format(RESOURCE, path)))
        modules[name] = chunk(Compat) or true
    end
    return modules[name]
end

---Calls one of the functions that this side's JavaScript offers.
function Compat.ask(name, ...)
    return hotdrop:__compat(name, ...)
end

---Calls a server export in another resource's name, and gives its first result.
function Compat.callAs(caller, name, ...)
    return hotdrop:__callWrapped(name, caller, ...)[1]
end

function Compat.caller()
    return GetInvokingResource() or RESOURCE
end

function Compat.isOn(name)
    return provided[name] == true
end

function Compat.isAnyOn()
    return next(provided) ~= nil
end

---Calls `listener(name, isOn)` whenever a name is turned on or off.
function Compat.onSwitch(listener)
    switchListeners[#switchListeners + 1] = listener
end

local function update()
    local wanted = {}
    for _, name in ipairs(isStopping and {} or Compat.ask('provided')) do
        wanted[name] = true
    end

    for _, name in ipairs(NAMES) do
        if provided[name] ~= wanted[name] then
            provided[name] = wanted[name]
            if wanted[name] then Compat.import(SIDE .. '/' .. name) end
            for _, listener in ipairs(switchListeners) do
                listener(name, Compat.isOn(name))
            end
        end
    end
end

---Answers exports under another resource's name, checking at each lookup that it still may.
function Compat.answer(name, functions)
    for exportName, implementation in pairs(functions) do
        AddEventHandler(('__cfx_export_%s_%s'):format(name, exportName), function(accept)
            update()
            if provided[name] then accept(implementation) end
        end)
    end
end

for _, name in ipairs({ 'RegisterComponent', 'FetchComponent', 'ExtendComponent', 'RequestDependencies' }) do
    exports(name, function(...) return Compat.import('components/exports')[name](...) end)
end

AddEventHandler('hotdrop:provided', update)

AddEventHandler('onResourceStop', function(stopped)
    if stopped ~= RESOURCE then return end
    isStopping = true
    update()
end)

update()
