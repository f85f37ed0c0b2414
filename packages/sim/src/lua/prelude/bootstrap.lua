-- Loads the rest of the prelude. Its modules share `runtime`, which scripts cannot reach.
local rawHost = ...
local error, load, assert, dump = error, load, assert, string.dump

local runtime = { rawHost = rawHost, entries = {} }

local function checked(succeeded, ...)
  if not succeeded then error((...), 0) end
  return ...
end

function runtime.host(...)
  return checked(rawHost(...))
end

function runtime.entries.compile(source, name)
  return dump(assert(load(source, '=citizen:/' .. name, 't')))
end

function runtime.entries.install(bytecode)
  assert(load(bytecode, nil, 'b'))(runtime)
end

function runtime.entries.configure(resource, isServer)
  runtime.resource = resource
  runtime.isServer = isServer
end

return function(entry, ...)
  return runtime.entries[entry](...)
end
