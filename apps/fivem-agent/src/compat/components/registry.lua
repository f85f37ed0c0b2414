-- This side's components, by name. A refusal is an error, which `exports.lua` logs.
local Compat = ...
local Component = Compat.import('components/component')
local Runs, Tables = Compat.import('components/runs'), Compat.import('components/tables')
local warn = Compat.import('components/log')

local METADATA = { _protected = true, _required = true, _name = true }
local BOUND = '__boundByHotdrop'

local Registry = {}
local components, changeListeners = {}, {}

local function refuse(format, ...)
    error(format:format(...), 0)
end

local function changed(name)
    for _, listener in ipairs(changeListeners) do
        listener(name)
    end
end

local function labelOf(name, fields)
    return fields._name and ('%s (%s)'):format(name, fields._name) or name
end

local function checkRequired(name, required, fields)
    if required == nil then return end
    if not Tables.hasFields(required) then refuse('"_required" must be a list of names') end
    local missing = {}
    for _, key in ipairs(required) do
        if fields[key] == nil then missing[#missing + 1] = tostring(key) end
    end
    if #missing > 0 then
        refuse('%s lacks what is required: %s', labelOf(name, fields), table.concat(missing, ', '))
    end
end

local function checkOpen(component, run)
    if component:isOpenTo(run) then return end
    local base = component:base()
    refuse('%s is protected by %s', labelOf(component.name, base.fields), base.run.resource)
end

---A write to a copy fails silently, so the author hears of it beforehand.
local function warnOfCopies(run, name, fields)
    for key, value in pairs(fields) do
        local isPrivate = type(key) == 'string' and key:sub(1, 1) == '_' and not METADATA[key]
        if isPrivate and not Tables.isMethod(value) and not run.knowsOfCopies then
            run.knowsOfCopies = true
            warn(
                "Methods of %s get a copy of self.%s, so changes to it are lost. In Lua, add shared_script '@hotdrop/includes/components.lua' to %s.",
                name, key, run.resource
            )
        end
    end
end

local function layerOf(caller, name, fields)
    if not Tables.hasFields(fields) then refuse('"component" must be a table') end
    local run, isBound = Runs.of(caller), fields[BOUND]
    fields[BOUND] = nil
    if not isBound then warnOfCopies(run, name, fields) end
    return { run = run, fields = fields }
end

function Registry.checkName(name)
    if type(name) == 'string' and #name > 0 and #name <= 100 then return end
    refuse('a name must be a string of 1 to 100 bytes')
end

function Registry.has(name)
    return components[name] ~= nil and components[name]:base() ~= nil
end

local function existing(name)
    Registry.checkName(name)
    if not Registry.has(name) then refuse('there is no component %s', name) end
    return components[name]
end

function Registry.names()
    local names = {}
    for name in pairs(components) do
        if Registry.has(name) then names[#names + 1] = name end
    end
    table.sort(names)
    return names
end

---Calls `listener(name)` when a component comes, goes or gets other methods.
function Registry.onChange(listener)
    changeListeners[#changeListeners + 1] = listener
end

function Registry.inviteExtensions(name)
    components[name]:renewExtensions(function()
        TriggerEvent('hotdrop:componentRegistered', name)
        if Compat.isOn('mythic-base') then TriggerEvent('Proxy:Shared:ExtendReady', name) end
    end)
end

function Registry.register(caller, name, fields)
    Registry.checkName(name)
    local layer = layerOf(caller, name, fields)
    local component = components[name] or Component.new(name)
    checkOpen(component, layer.run)
    checkRequired(name, fields._required, fields)
    if component:base() then checkRequired(name, component:base().fields._required, fields) end

    components[name] = component
    component:register(layer)
    Registry.inviteExtensions(name)
    changed(name)
    return true
end

function Registry.extend(caller, name, fields)
    local component, layer = existing(name), layerOf(caller, name, fields)
    checkOpen(component, layer.run)
    for key in pairs(METADATA) do
        fields[key] = nil
    end
    component:extend(layer)
    changed(name)
    return true
end

function Registry.fetch(_, name)
    return existing(name):table()
end

---Each resource's part in each component, for the dashboard.
function Registry.describe()
    local parts = {}
    local function add(name, layer, role)
        local methods = {}
        Tables.overlay({}, layer.fields, function(_, path)
            methods[#methods + 1] = table.concat(path, '.')
        end)
        parts[#parts + 1] = { resource = layer.run.resource, name = name, role = role, methods = methods }
    end

    for name, component in pairs(components) do
        for _, layer in ipairs(component.registrations) do
            local role = layer.fields._protected and 'protected' or 'registered'
            add(name, layer, layer == component:base() and role or 'replaced')
        end
        for _, layer in ipairs(component.extensions) do
            add(name, layer, component:base() and component:isOpenTo(layer.run) and 'extension' or 'waiting')
        end
    end
    return parts
end

Runs.onStop(function(run)
    local affected = {}
    for name, component in pairs(components) do
        if component:forget(run) then affected[#affected + 1] = name end
    end
    for _, name in ipairs(affected) do
        changed(name)
    end
end)

if IsDuplicityVersion() then
    local hotdrop = GetCurrentResourceName()
    for name, fields in pairs(exports[hotdrop]:__ownComponents()) do
        fields._protected = true
        components[name] = Component.new(name)
        components[name]:register({ run = Runs.of(hotdrop), fields = fields, isOwn = true })
    end
end

return Registry
