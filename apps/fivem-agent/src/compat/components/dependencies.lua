-- Scripts that wait for components, and hear of changes to them afterwards.
local Compat = ...
local Registry = Compat.import('components/registry')
local Runs, Tables = Compat.import('components/runs'), Compat.import('components/tables')
local warn = Compat.import('components/log')

local DEFAULT_TIMEOUT_MS = 5000

local waiting = {}
---By run, then by component: the names under which it asked.
local followers = {}

local function missingFrom(request)
    local missing = {}
    for _, name in ipairs(request.needs) do
        if not Registry.has(name) then missing[#missing + 1] = name end
    end
    return missing
end

local function follow(request)
    local followed = followers[request.run] or {}
    followers[request.run] = followed
    for _, name in ipairs(request.needs) do
        followed[name] = followed[name] or {}
        followed[name][request.name] = true
    end
end

local function answer(request)
    waiting[request] = nil
    local resource, missing = request.run.resource, missingFrom(request)
    if #missing > 0 then
        warn('%s of %s waited in vain for: %s', request.name, resource, table.concat(missing, ', '))
    end
    follow(request)
    local outcome = Runs.call(request.run, request.callback, missing)
    if outcome and not outcome[1] then
        warn('The callback of %s in %s failed after RequestDependencies', request.name, resource)
    end
end

local function answerIn(delay, request)
    if request.timer then ClearTimeout(request.timer) end
    waiting[request] = true
    request.timer = SetTimeout(delay, function() answer(request) end)
end

Registry.onChange(function(name)
    for request in pairs(waiting) do
        if #missingFrom(request) == 0 then answerIn(0, request) end
    end

    local askers = {}
    for run, followed in pairs(followers) do
        for asker in pairs(not run.hasEnded and followed[name] or {}) do
            askers[asker] = true
        end
    end
    for asker in pairs(askers) do
        TriggerEvent(asker .. ':Shared:DependencyUpdate')
    end
end)

Runs.onStop(function(run)
    followers[run] = nil
    for request in pairs(waiting) do
        if request.run == run then
            waiting[request] = nil
            ClearTimeout(request.timer)
        end
    end
end)

local function check(isRight, message)
    if not isRight then error(message, 0) end
end

---Never answers at once, since the rest of the caller's files may not have run yet.
return function(caller, name, needs, callback, timeoutMs)
    timeoutMs = timeoutMs or DEFAULT_TIMEOUT_MS
    Registry.checkName(name)
    check(Tables.hasFields(needs) and (needs[1] or not next(needs)), '"components" must be a list of names')
    for _, need in ipairs(needs) do
        Registry.checkName(need)
    end
    check(Tables.isMethod(callback), '"callback" must be a function')
    check(
        type(timeoutMs) == 'number' and timeoutMs >= 0 and timeoutMs <= 600000,
        '"timeoutMs" must be a number from 0 to 600000'
    )

    local request = { run = Runs.of(caller), name = name, needs = needs, callback = callback }
    answerIn(#missingFrom(request) == 0 and 0 or math.floor(timeoutMs), request)
    return true
end
