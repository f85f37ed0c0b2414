-- oxide-menu's exports and events: qb-menu's format, and a newer one.
local Compat = ...
local answer = Compat.import('client/menus/answering')
local Given = Compat.import('client/menus/given')
local readLegacy = Compat.import('client/menus/legacy')
local Modern = Compat.import('client/menus/modern')
local Session = Compat.import('client/menus/session')
local Values = Compat.import('shared/values')

local Oxide = {}

function Oxide.openMenu(caller, entries, sort, skipFirst, options)
    local menu = readLegacy(entries, sort, skipFirst)
    if not menu then return end
    menu.persist = Given.table(options or {}, 'options').persist
    Session.open(caller, menu, { announces = { dismissed = true, chosen = true } })
end

Oxide.showHeader = Oxide.openMenu

function Oxide.closeMenu()
    Session.close()
end

function Oxide.open(caller, given)
    local menu = Modern.readMenu(given, 'menu')
    if given.submenu then
        menu = Modern.registry.entries[Given.text(given.submenu, 'menu.submenu')]
            or Given.refuse('menu.submenu', 'the id of a registered menu')
    end
    Session.open(caller, menu, {})
    return true
end

function Oxide.close(_, id)
    Session.close(Given.text(id, 'id'))
end

function Oxide.isOpen(_, id)
    local session = Session.current
    return session ~= nil and (not id or Given.text(id, 'id') == session.menu.id)
end

function Oxide.register(caller, id, given)
    id = Given.text(id, 'id') or Given.refuse('id', 'a string')
    Modern.registry.set(id, Values.merge({ id = id }, Modern.readMenu(given, 'menu')), caller)
    Oxide.refresh()
    return true
end

function Oxide.update(_, changes)
    local session = Session.current
    if session then session:update(session:shownMenu(), changes, 'data') end
    return session ~= nil
end

function Oxide.updateItem(_, index, changes)
    local items = Session.current and Session.current:shownMenu().items
    if not items or not items[index] then return false end
    items[index] = Modern.readItem(Values.merge(items[index], Given.table(changes, 'item')), 'item')
    return Oxide.refresh()
end

function Oxide.refresh()
    local session = Session.current
    if session then session:redraw() end
    return session ~= nil
end

-- A submenu may have gone with its resource.
AddEventHandler('onClientResourceStop', Oxide.refresh)

answer('oxide-menu', Oxide, { 'open', 'close', 'update', 'updateItem' })
