-- Chat commands. Access is checked on each run, since granting ACEs would need the owner's leave.
local Compat = ...

local Commands = {}
local registry, isKnownToFiveM = Compat.import('shared/registry')(), {}

function Commands.reply(player, text)
    if player == 0 then return print(text) end
    Compat.callAs(Compat.caller(), 'Notify', player, text, 'error')
end

local function run(name, player, ...)
    local command = registry.entries[name]
    if not command or not Compat.isOn(command.framework) then return end
    if player == 0 or IsPlayerAceAllowed(player, 'command.' .. name) or command.allows(player) then
        return command.run(player, ...)
    end
    Commands.reply(player, 'You may not use this command')
end

---For a command that a client asks for by event. It takes the same rights as typing it.
function Commands.call(framework, name, player, words)
    local command = registry.entries[name:lower()]
    if command and command.framework == framework then run(name:lower(), player, words) end
end

---@param command { framework: string, allows: fun(player: integer): boolean, run: function }
function Commands.add(name, command)
    name = name:lower()
    registry.set(name, command)
    -- FiveM cannot remove a command, so each name is registered once and looked up when run.
    if isKnownToFiveM[name] then return end
    isKnownToFiveM[name] = true
    RegisterCommand(name, function(...)
        run(name, ...)
    end, false)
end

return Commands
