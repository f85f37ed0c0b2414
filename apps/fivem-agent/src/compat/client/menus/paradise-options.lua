-- paradise-menu's options, and Hotdrop's menu model for them.
local Compat = ...
local Given = Compat.import('client/menus/given')
local Rows = Compat.import('client/menus/paradise-rows')
local Values = Compat.import('shared/values')

local Options = {}

local DEFAULTS = {
    x = 0.158,
    y = 0.336,
    w = 0.25,
    header = 'Menu',
    wrap = true,
    abortable = false,
    disabled = false,
    hovertrigger = false,
    repeatInterval = 200,
    maxitems = 10,
}
local COLORS = {
    header_text = 'bannerText',
    header_background = 'bannerBackground',
    title_text = 'titleText',
    title_background = 'titleBackground',
    background = 'background',
    background_active = 'activeBackground',
    item = 'text',
    item_active = 'activeText',
    item_value = 'valueText',
    item_value_active = 'activeValueText',
}
-- `y` is the middle of the original's header.
local HALF_HEADER = 0.05

local function cssColor(color, path)
    Given.table(color, path)
    local css = '#'
    for _, channel in ipairs({ 'r', 'g', 'b', 'a' }) do
        local channelPath = path .. '.' .. channel
        local value = Given.number(color[channel], channelPath) or (channel == 'a' and 255)
        if not value or value < 0 or value > 255 then Given.refuse(channelPath, 'from 0 to 255') end
        css = css .. ('%02x'):format(math.floor(value))
    end
    return css
end

---Without its entries. Scripts change options on the menu itself, so it checks them each time.
function Options.model(options)
    local function number(name)
        return Given.number(options[name], 'options.' .. name) or DEFAULTS[name]
    end
    local colors = {}
    for name, color in pairs(Given.table(options.color or {}, 'options.color')) do
        if COLORS[name] then colors[COLORS[name]] = cssColor(color, 'options.color.' .. name) end
    end
    for _, name in ipairs({ 'w', 'maxitems', 'repeatInterval' }) do
        if number(name) <= 0 then Given.refuse('options.' .. name, 'above 0') end
    end
    return {
        banner = Rows.text(options.header, 'options.header'),
        input = 'keyboard',
        position = { x = number('x'), y = number('y') - HALF_HEADER, width = number('w') },
        canClose = Given.flag(options.abortable),
        -- So that Backspace at the top level reaches the script.
        hasParent = Given.flag(options.backfunction and not options.abortable),
        wraps = Given.flag(options.wrap),
        repeatMs = number('repeatInterval'),
        visibleRows = math.ceil(number('maxitems')),
        colors = next(colors) and colors,
        isDisabled = Given.flag(options.disabled),
    }
end

function Options.read(given)
    local options = Values.merge(DEFAULTS, Given.table(given or {}, 'options'))
    for _, name in ipairs({ 'backfunction', 'forwardfunction', 'hidefunction' }) do
        Given.callback(options[name], 'options.' .. name)
    end
    Options.model(options)
    return options
end

function Options.scan(options, see)
    for name in pairs(DEFAULTS) do
        see(options[name])
    end
end

return Options
