-- The one open menu of qb-menu and oxide-menu, and what its events mean to their scripts.
local Compat = ...
local Given = Compat.import('client/menus/given')
local Modern = Compat.import('client/menus/modern')
local Values = Compat.import('shared/values')

---@class Session
---@field owner string
---@field menu table As `Modern.readMenu` gives it
---@field input 'mouse' | 'keyboard'
---@field announces table<string, true> The endings that raise qb-menu's closed event
---@field path string[] The submenus that are open
---@field ending? 'chosen' | 'dismissed' | 'closed' | 'replaced' The last two are a script's doing
local Session = {}
Session.__index = Session

---@type Session?
Session.current = nil

local function trigger(item)
    if item.action then return item.action() end
    if item.event then return TriggerEvent(item.event, item.args) end
    if item.serverEvent then return TriggerServerEvent(item.serverEvent, item.args) end
    if item.command then return ExecuteCommand(item.command) end
    if item.qbCommand then TriggerServerEvent('QBCore:CallCommand', item.qbCommand, item.args) end
end

function Session.open(owner, menu, options)
    local fields = { owner = owner, menu = menu, path = {}, input = 'mouse', announces = {} }
    local session = setmetatable(Values.merge(fields, options), Session)
    if Session.current then Session.current:finish('replaced') end
    Session.current = session

    session.screen = exports.hotdrop:__openMenu({
        owner = owner,
        id = menu.id,
        menu = session:model(),
        onEvent = function(event)
            session:hear(event)
        end,
    })
    -- The script of the menu that it replaced has had a turn by now.
    if session.ending then session.screen.close() end
    return session
end

---Leaves any other script's menu alone, and with an id, any other of these.
function Session.close(id)
    local session = Session.current
    if not session or (id and id ~= session.menu.id) then return end
    session:finish('closed')
    if session.screen then session.screen.close() end
end

function Session:finish(ending)
    self.ending = self.ending or ending
    if Session.current == self then Session.current = nil end
end

function Session:model()
    return Modern.model(self.menu, self.path, self.input)
end

function Session:redraw()
    if self.screen and not self.ending then self.screen.update(self:model()) end
end

function Session:shownMenu()
    return table.remove(Modern.levels(self.menu, self.path))
end

function Session:update(menu, changes, path)
    local read = Modern.readMenu(changes, path)
    menu.title, menu.subtitle = read.title or menu.title, read.subtitle or menu.subtitle
    if changes.items then menu.items = read.items end
    self:redraw()
end

function Session:call(what, callback, ...)
    return callback and Given.attempt(('%s of %s failed'):format(what, self.owner), callback, ...)
end

---A callback may answer with new items, or with what `update` takes.
function Session:callAndUpdate(name, menu, ...)
    local answer = self:call(name, menu[name], ...)
    if self.ending or type(answer) ~= 'table' or not (answer[1] or answer.items) then return end
    local changes = answer.items and answer or { items = answer }
    self:call(name, self.update, self, menu, changes, 'result')
end

function Session:select(levels, item, index)
    local persists = Modern.persists(levels[#levels], item)
    if not persists then self:finish('chosen') end
    self:call('A menu entry', trigger, item)

    -- A submenu without callbacks of its own has those of the menu that leads to it.
    local menu = table.remove(levels)
    while levels[1] and not menu.onSelect and not menu.onRefresh do
        menu = table.remove(levels)
    end
    self:callAndUpdate('onSelect', menu, item, index, persists)
    if not self.ending then self:callAndUpdate('onRefresh', menu, item, index) end
end

function Session:use(event)
    local index = tonumber(table.remove(event.path))
    local levels = Modern.levels(self.menu, event.path)
    local item = levels[#event.path + 1] and levels[#levels].items[index]
    if not item then return end

    if event.type == 'choose' then
        if (item.type or 'button') == 'button' then return self:select(levels, item, index) end
        if item.type ~= 'input' then return end
        item.value = event.value
        return TriggerEvent('oxide-menu:client:inputSubmit', index, event.value, item)
    end
    item[item.type == 'checkbox' and 'checked' or 'value'] = event.value
    if item.type == 'input' then return end
    TriggerEvent(('oxide-menu:client:%sChange'):format(item.type), index, event.value, item)
end

function Session:announceEnd(reason)
    self:finish('dismissed')
    if self.ending == 'replaced' then return end
    if self.ending ~= 'chosen' and reason ~= 'stopped' then
        self:call('onClose', self.menu.onClose)
    end
    TriggerEvent('oxide-menu:client:closed')
    if self.announces[self.ending] then TriggerEvent('qb-menu:client:menuClosed') end
end

function Session:hear(event)
    if event.type == 'closed' then
        self:announceEnd(event.reason)
    elseif event.type == 'choose' or event.type == 'change' then
        self:use(event)
    elseif event.type == 'enter' or event.type == 'leave' then
        if event.type == 'leave' then table.remove(event.path) end
        self.path = event.path
        self:redraw()
    end
end

return Session
