-- qb-menu shows its texts as HTML, and scripts rely on that. Here they become plain text.
local Markup = {}

local BREAKS = { br = true, p = true, div = true, hr = true, li = true, tr = true }
-- stylua: ignore
local ENTITIES = {
    amp = '&', lt = '<', gt = '>', quot = '"', apos = "'", nbsp = ' ', ensp = ' ', emsp = ' ',
    bull = '•', middot = '·', ndash = '–', mdash = '—', times = '×', deg = '°', euro = '€',
    pound = '£', larr = '←', rarr = '→', laquo = '«', raquo = '»',
}

local function replaceTag(name)
    name = name:lower()
    return (BREAKS[name] or name:match('^h%d$')) and '\n' or ''
end

local function decodeEntity(name)
    local hex, decimal = name:match('^#[xX](%x+)$'), name:match('^#(%d+)$')
    local code = hex and tonumber(hex, 16) or tonumber(decimal)
    if not code then return ENTITIES[name] end
    local isCharacter = code >= 32 and code <= 0x10FFFF and (code < 0xD800 or code > 0xDFFF)
    return isCharacter and utf8.char(code) or nil
end

---Nil if no text is left. A `<` that starts no tag stays, as in "< Go back".
function Markup.text(html)
    local text = (html or ''):gsub('</?(%a%w*)[^<>]*>', replaceTag):gsub('&(#?%w+);', decodeEntity)
    local lines = {}
    for line in text:gmatch('[^\n]+') do
        lines[#lines + 1] = line:match('^%s*(.*%S)')
    end
    return lines[1] and table.concat(lines, '\n')
end

---The address of the first image.
function Markup.image(html)
    return html and html:match('<img[^<>]-%ssrc%s*=%s*["\']?([^%s"\'<>]+)')
end

return Markup
