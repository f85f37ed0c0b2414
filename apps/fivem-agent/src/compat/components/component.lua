-- A component is layers, `{ run, fields }`: the newest registration, then each resource's extension.
-- Keeping them apart is what lets any one resource stop and take only its own part away.
local Compat = ...
local Runs, Tables = Compat.import('components/runs'), Compat.import('components/tables')
local warn = Compat.import('components/log')

local Component = {}
Component.__index = Component

function Component.new(name)
    return setmetatable({ name = name, registrations = {}, extensions = {} }, Component)
end

local function takeLayer(layers, run)
    for index, layer in ipairs(layers) do
        if layer.run == run then return table.remove(layers, index) end
    end
end

---Nil while no running resource has registered it.
function Component:base()
    return self.registrations[#self.registrations]
end

function Component:isOpenTo(run)
    local base = self:base()
    return not base or not base.fields._protected or base.run == run
end

function Component:layers()
    local layers = { self:base() }
    for _, extension in ipairs(layers[1] and self.extensions or {}) do
        if self:isOpenTo(extension.run) then layers[#layers + 1] = extension end
    end
    return layers
end

function Component:register(layer)
    takeLayer(self.registrations, layer.run)
    table.insert(self.registrations, layer)
    self.built = nil
end

function Component:extend(layer)
    local earlier = takeLayer(self.extensions, layer.run)
    local fields = Tables.overlay(earlier and earlier.fields or {}, layer.fields)
    table.insert(self.extensions, { run = layer.run, fields = fields })
    self.built = nil
end

---Hides the extensions while `invite` runs, so that one which wraps a method never wraps itself.
function Component:renewExtensions(invite)
    local kept = self.extensions
    self.extensions, self.built = {}, nil
    invite()
    local renewed = self.extensions
    self.extensions, self.built = kept, nil
    for _, layer in ipairs(renewed) do
        self:extend(layer)
    end
end

---True if the run had a part in it.
function Component:forget(run)
    local registration = takeLayer(self.registrations, run)
    local extension = takeLayer(self.extensions, run)
    self.built = nil
    return (registration or extension) ~= nil
end

---From the bottom and never the caller's own, since it may be an extension calling what it wraps.
function Component:successor(path, caller)
    for index, layer in ipairs(self:layers()) do
        local target = Tables.at(layer.fields, path)
        local mayServe = index == 1 or layer.run.resource ~= caller
        if mayServe and Tables.isMethod(target) then return layer, target end
    end
end

---Hotdrop's JavaScript can return only one value, so it returns a list of them.
local function spread(values)
    local count = 0
    for position in pairs(values) do
        count = math.max(count, position)
    end
    return table.unpack(values, 1, count)
end

---What other resources get in place of a method. It outlives the resource that wrote it.
function Component:standIn(home, writer, written, path)
    local label = ('%s.%s'):format(self.name, table.concat(path, '.'))
    local key, namespace = path[#path], { table.unpack(path, 1, #path - 1) }

    local function call(...)
        local caller, layer, target = Compat.caller(), writer, written
        -- A resource can still call itself from its stop handler.
        if layer.run.hasEnded and layer.run.resource ~= caller then
            layer, target = self:successor(path, caller)
        end
        if not layer then
            return warn('%s, called by %s: %s has stopped', label, caller, writer.run.resource)
        end
        if layer.isOwn then return spread(target(caller, ...)) end

        local receiver = Tables.at(self:table() or home, namespace)
        local outcome = Runs.call(layer.run, target, receiver, ...)
        if not outcome then
            return warn('%s, called by %s: %s stopped meanwhile', label, caller, layer.run.resource)
        end
        if not outcome[1] then error(('%s of %s failed'):format(label, layer.run.resource), 0) end
        return table.unpack(outcome, 2, outcome.n)
    end

    return function(...)
        -- With a colon, the first argument is a table that has this method. JavaScript has none.
        local first = ...
        local hasSelf = Tables.hasFields(first) and Tables.isMethod(first[key])
        return call(select(hasSelf and 2 or 1, ...))
    end
end

---The layers as one table, or nil while nobody has registered it.
function Component:table()
    if self.built or not self:base() then return self.built end
    local built = {}
    for _, layer in ipairs(self:layers()) do
        Tables.overlay(built, layer.fields, function(method, path)
            return self:standIn(built, layer, method, path)
        end)
    end
    self.built = built
    return built
end

return Component
