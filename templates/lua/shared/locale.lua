local function read(locale)
  local text = LoadResourceFile(GetCurrentResourceName(), ('locales/%s.json'):format(locale))
  return text and json.decode(text) or {}
end

local chosen, english = read(Config.locale), read('en')

---The text for a key, with each `{placeholder}` filled in.
---@param key string
---@param values? table<string, string|number>
---@return string
function Translate(key, values)
  local text = chosen[key] or english[key] or key
  return (text:gsub('{(%w+)}', values or {}))
end
