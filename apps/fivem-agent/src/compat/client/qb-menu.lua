-- qb-menu's exports and events. Entries stay in Lua, so that their `args` arrive as they were.
local Compat = ...
local answer = Compat.import('client/menus/answering')
local readLegacy = Compat.import('client/menus/legacy')
local Session = Compat.import('client/menus/session')

local LEFT_ALT = 19
local ANNOUNCES = { dismissed = true }

local function offerCursor(session)
    while not session.ending and session.input == 'keyboard' do
        if IsControlJustPressed(0, LEFT_ALT) or IsDisabledControlJustPressed(0, LEFT_ALT) then
            session.input = 'mouse'
            session:redraw()
        end
        Wait(0)
    end
end

---Scripts show it as the player walks or drives into a zone, so it must not take the controls.
local function showHeader(caller, entries)
    local menu, session = readLegacy(entries), Session.current
    if not menu then return end
    -- Some call it in a loop.
    if session and session.isHeader and session.owner == caller then
        session.menu = menu
        return session:redraw()
    end
    local options = { input = 'keyboard', isHeader = true, announces = ANNOUNCES }
    session = Session.open(caller, menu, options)
    CreateThread(function()
        offerCursor(session)
    end)
end

answer('qb-menu', {
    openMenu = function(caller, entries, sort, skipFirst)
        local menu = readLegacy(entries, sort, skipFirst)
        if menu then Session.open(caller, menu, { announces = ANNOUNCES }) end
    end,
    closeMenu = function()
        Session.close()
    end,
    showHeader = showHeader,
}, { 'openMenu', 'closeMenu' })
