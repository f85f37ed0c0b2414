-- One run of a resource, from its start to its stop. Its functions are good for that long.
local Runs = {}
local current, stopListeners = {}, {}

function Runs.of(resource)
    -- What a stop handler registers would never be taken away.
    if GetResourceState(resource) == 'stopping' then error('it is stopping', 0) end
    current[resource] = current[resource] or { resource = resource, waiters = {} }
    return current[resource]
end

function Runs.onStop(listener)
    stopListeners[#stopListeners + 1] = listener
end

---Gives what `pcall` would, packed, or nil if the run ends first: FiveM would wait for ever.
function Runs.call(run, target, ...)
    local arguments, outcome, waiter = table.pack(...), nil, nil
    Citizen.CreateThreadNow(function()
        outcome = table.pack(pcall(target, table.unpack(arguments, 1, arguments.n)))
        if waiter and run.waiters[waiter] then waiter:resolve() end
    end)
    if outcome or run.hasEnded then return outcome end

    waiter = promise.new()
    run.waiters[waiter] = true
    Citizen.Await(waiter)
    run.waiters[waiter] = nil
    return outcome
end

AddEventHandler('onResourceStop', function(resource)
    local run = current[resource]
    if not run then return end
    current[resource], run.hasEnded = nil, true
    for _, listener in ipairs(stopListeners) do
        listener(run)
    end
    for waiter in pairs(run.waiters) do
        waiter:resolve()
    end
end)

return Runs
