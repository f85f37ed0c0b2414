-- What both frameworks do with the game itself.
local Compat = ...

local HELP_ENTRY = 'HOTDROP_HELP'
local LOAD_DEADLINE_MS = 5000

local Game = {}

---Hotdrop's notices are plain text, so the game's `~r~` codes and HTML tags are left out.
function Game.notify(text)
    text = tostring(text)
        :gsub('~n~', ' ')
        :gsub('<br%s*/?>', ' ')
        :gsub('~[%w_]+~', '')
        :gsub('</?%a[^>]*>', '')
    Compat.ask('notice', text)
end

local function showHelp(text, isLooped, beeps, duration)
    AddTextEntry(HELP_ENTRY, tostring(text))
    BeginTextCommandDisplayHelp(HELP_ENTRY)
    EndTextCommandDisplayHelp(0, isLooped, beeps, duration)
end

function Game.showHelp(text, isThisFrame, beeps, duration)
    showHelp(
        text,
        false,
        not isThisFrame and beeps ~= false,
        isThisFrame and 1 or math.floor(duration or -1)
    )
end

local prompts = Compat.import('shared/registry')(function()
    ClearAllHelpMessages()
end)

---Stays until it is hidden, or its script stops.
function Game.showPrompt(text)
    prompts.set('shown', true)
    showHelp(tostring(text):gsub('</?%a[^>]*>', ' '), true, false, -1)
end

function Game.hidePrompt()
    if not prompts.entries.shown then return end
    prompts.remove('shown')
    ClearAllHelpMessages()
end

Compat.onSwitch(function()
    if not Compat.isAnyOn() then Game.hidePrompt() end
end)

local function loader(request, hasLoaded, release, what)
    return function(asset)
        local deadline = GetGameTimer() + LOAD_DEADLINE_MS
        request(asset)
        while not hasLoaded(asset) do
            if GetGameTimer() > deadline then
                release(asset)
                error(('The %s %s did not load'):format(what, asset), 0)
            end
            Wait(0)
        end
        return asset
    end
end

local loadModel = loader(RequestModel, HasModelLoaded, SetModelAsNoLongerNeeded, 'model')
Game.loadAnimations =
    loader(RequestAnimDict, HasAnimDictLoaded, RemoveAnimDict, 'animation dictionary')

function Game.loadModel(model)
    return loadModel(type(model) == 'string' and GetHashKey(model) or model)
end

---@return integer player, number distance Both -1 if nobody is near.
function Game.closestPlayer(coords)
    local from = coords and vector3(coords.x, coords.y, coords.z) or GetEntityCoords(PlayerPedId())
    local closest, least = -1, -1
    for _, player in ipairs(GetActivePlayers()) do
        local distance = #(GetEntityCoords(GetPlayerPed(player)) - from)
        if player ~= PlayerId() and (closest == -1 or distance < least) then
            closest, least = player, distance
        end
    end
    return closest, least
end

---Handles a net event for as long as the framework is provided.
function Game.onEvent(framework, event, handler)
    RegisterNetEvent(event, function(...)
        if Compat.isOn(framework) then handler(...) end
    end)
end

return Game
