-- Turns the host's natives into globals.
local runtime = ...
local rawHost, vectors, type, select = runtime.rawHost, runtime.vectors, type, select

local SCALARS = { ['nil'] = true, boolean = true, number = true, string = true }

--- A vector stands for its components, and a function travels as a reference.
local function toScalars(name, ...)
  local values, scalars, count = { ... }, {}, 0
  for index = 1, select('#', ...) do
    local value = values[index]
    if SCALARS[type(value)] then
      count = count + 1
      scalars[count] = value
    elseif vectors.typeOf(value) then
      table.move(value, 1, rawlen(value), count + 1, scalars)
      count = count + rawlen(value)
    elseif runtime.isCallable(value) then
      count = count + 1
      scalars[count] = runtime.referenceTo(value)
    else
      error(('%s: argument %d cannot be a %s'):format(name, index, type(value)), 3)
    end
  end
  return table.unpack(scalars, 1, count)
end

--- Among several outputs, only the components of vectors are floats.
local function gatherVectors(...)
  if select('#', ...) == 0 then return end
  local x, y, z = ...
  if math.type(x) ~= 'float' then return x, gatherVectors(select(2, ...)) end
  return vectors.make('vector3', { x, y, z }), gatherVectors(select(4, ...))
end

local function toResults(resultType, succeeded, ...)
  -- Reached by a tail call, so level 2 is the script.
  if not succeeded then error((...), 2) end
  if resultType == 'vector' then return vectors.make('vector3', { ... }) end
  if resultType == 'object' then return runtime.unpack(...) end
  if resultType == 'outputs' then return gatherVectors(...) end
  return ...
end

runtime.natives = {}

function runtime.entries.defineNatives(resultTypes)
  for name, resultType in resultTypes:gmatch('(%S+)=(%S+)') do
    runtime.natives[name] = function(...)
      return toResults(resultType, rawHost('native', name, toScalars(name, ...)))
    end
    _G[name] = runtime.natives[name]
  end
end
