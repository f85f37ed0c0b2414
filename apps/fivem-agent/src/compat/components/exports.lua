-- The four exports. As with all of Hotdrop's, a refusal is logged and gives false or nil.
local Compat = ...
local Registry = Compat.import('components/registry')
local warn = Compat.import('components/log')

---By resource, then by export.
local calls = {}

local function exported(name, implementation, refusal)
    return function(...)
        local caller = Compat.caller()
        calls[caller] = calls[caller] or {}
        calls[caller][name] = (calls[caller][name] or 0) + 1

        local succeeded, result = pcall(implementation, caller, ...)
        if succeeded then return result end
        warn('%s, called by %s: %s', name, caller, result)
        return refusal
    end
end

AddEventHandler('onResourceStop', function(resource) calls[resource] = nil end)

AddEventHandler('hotdrop:components:describe', function(accept)
    local counts = {}
    for resource, byName in pairs(calls) do
        for name, count in pairs(byName) do
            counts[#counts + 1] = { resource = resource, name = name, calls = count }
        end
    end
    accept(Registry.describe(), counts)
end)

return {
    RegisterComponent = exported('RegisterComponent', Registry.register, false),
    ExtendComponent = exported('ExtendComponent', Registry.extend, false),
    FetchComponent = exported('FetchComponent', Registry.fetch, nil),
    RequestDependencies = exported('RequestDependencies', Compat.import('components/dependencies'), false),
}
