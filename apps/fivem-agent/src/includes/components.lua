-- For a Lua resource that registers or uses components. Put this before its own scripts:
--   shared_script '@hotdrop/includes/components.lua'
-- It changes only the resource that includes it: `self` becomes the very table that was registered,
-- which FiveM would otherwise copy for each call, and `COMPONENTS.Name` fetches a component.

local hotdrop = exports.hotdrop
local registered = {}

COMPONENTS = setmetatable({}, {
  __index = function(_, name) return hotdrop:FetchComponent(name) end,
})

local function isPlainTable(value)
  return type(value) == 'table' and not rawget(value, '__cfx_functionReference')
end

---By `self`: the keys that it has had, and the whole component as it was last seen.
local selves = setmetatable({}, { __mode = 'k' })

---Lets `self` reach the parts of the component that other tables have brought.
local function adopt(own, fetchWhole)
  local known = selves[own] or { keys = {} }
  selves[own] = known
  for key in pairs(own) do known.keys[key] = true end
  if getmetatable(own) then return end
  setmetatable(own, {
    __index = function(_, key)
      if known.keys[key] then return nil end
      known.whole = known.whole or fetchWhole() or {}
      return known.whole[key]
    end,
  })
end

---A copy of `fields` whose methods get `own` as `self`.
local function bind(fields, own, fetchWhole)
  local bound, hasMethods = {}, false
  for key, value in pairs(fields) do
    if type(value) == 'function' then
      hasMethods = true
      bound[key] = function(whole, ...)
        selves[own].whole = whole
        return value(own, ...)
      end
    else
      if rawget(own, key) == nil then rawset(own, key, value) end
      local hasParts = isPlainTable(value) and value[1] == nil
      local ownPart = hasParts and isPlainTable(own[key]) and own[key] or value
      bound[key] = hasParts and bind(value, ownPart, function() return (fetchWhole() or {})[key] end) or value
    end
  end
  if hasMethods then adopt(own, fetchWhole) end
  return bound
end

local function offer(real, exportName, name, fields, own)
  if not isPlainTable(fields) then return real[exportName](real, name, fields) end
  local bound = bind(fields, own, function() return real:FetchComponent(name) end)
  bound.__boundByHotdrop = true
  return real[exportName](real, name, bound)
end

for _, resource in ipairs({ 'hotdrop', 'mythic-base' }) do
  local real, binding = exports[resource], {}

  function binding:RegisterComponent(name, component)
    if name ~= nil then registered[name] = component end
    return offer(real, 'RegisterComponent', name, component, component)
  end

  -- A resource that extends its own component shares one `self` with it.
  function binding:ExtendComponent(name, extension)
    return offer(real, 'ExtendComponent', name, extension, registered[name] or extension)
  end

  rawset(exports, resource, setmetatable(binding, { __index = real }))
end
