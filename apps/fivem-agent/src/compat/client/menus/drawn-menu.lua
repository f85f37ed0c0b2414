-- Keeps Hotdrop's menu open for as long as a script draws it, and queues what the player does.
local DrawnMenu = {}
DrawnMenu.__index = DrawnMenu

-- Threads take their turns in any order, so one frame would be too few.
local FRAMES_UNTIL_HIDDEN = 3

function DrawnMenu.new(owner)
    return setmetatable({ owner = owner, events = {}, seen = {}, idleFrames = 0 }, DrawnMenu)
end

---Whether `scan` gives other values than at the last call.
function DrawnMenu:hasChanged(scan)
    local seen, count, hasChanged = self.seen, 0, false
    scan(function(value)
        count = count + 1
        if seen[count] ~= value then
            seen[count], hasChanged = value, true
        end
    end)
    hasChanged = hasChanged or count ~= seen.count
    seen.count = count
    return hasChanged
end

---The next frame counts as changed.
function DrawnMenu:forget()
    self.seen = {}
end

---False while another menu has taken its place. It comes back when that one has closed.
function DrawnMenu:beginFrame()
    self.idleFrames = 0
    self.isDisplaced = self.isDisplaced and exports.hotdrop:__isMenuOpen()
    return not self.isDisplaced
end

function DrawnMenu:hideWhenIdle(screen)
    while self.screen == screen do
        self.idleFrames = self.idleFrames + 1
        if self.idleFrames > FRAMES_UNTIL_HIDDEN then self:close() end
        Wait(0)
    end
end

function DrawnMenu:hear(event)
    if not self.screen then return end
    self.events[#self.events + 1] = event
    if event.type ~= 'closed' then return end
    self.screen, self.isDisplaced = nil, event.reason == 'replaced'
    self:forget()
end

function DrawnMenu:show(menu, cursor)
    if self.screen then return self.screen.update(menu) end
    local screen = exports.hotdrop:__openMenu({
        owner = self.owner,
        menu = menu,
        cursor = cursor,
        onEvent = function(event)
            self:hear(event)
        end,
    })
    self.screen = screen
    CreateThread(function()
        self:hideWhenIdle(screen)
    end)
end

---The script is not told of this.
function DrawnMenu:close()
    local screen = self.screen
    self.screen, self.isDisplaced, self.events = nil, false, {}
    self:forget()
    if screen then screen.close() end
end

return DrawnMenu
